import type { LocaleFile } from '../catalog/model.js';
import { type Entry, JsonDocument } from './document.js';
import type { FileEdit } from './edit.js';
import { verified } from './verify.js';

/** The paths of the texts in each array, by the array's path. */
function textsInside(file: LocaleFile, arrays: Entry[]): Map<string, string[]> {
  const inside = new Map(arrays.map(({ path }): [string, string[]] => [path, []]));
  for (const path of arrays.length > 0 ? file.texts.keys() : []) {
    for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1))
      inside.get(path.slice(0, dot))?.push(path);
  }
  return inside;
}

/** Removes texts from a file. An array goes whole or not at all, since its items have positions. */
export function removeTexts(
  file: LocaleFile,
  paths: Set<string>,
): { edit: FileEdit; removed: string[] } | undefined {
  if (paths.size === 0) return undefined;
  const document = new JsonDocument(file.text);
  const expected = new Map(file.texts);
  const values = document.entries().filter(({ member }) => typeof member.value === 'string');
  const isArray = ({ member }: Entry): boolean => String(member.value).startsWith('[');
  const items = textsInside(file, values.filter(isArray));
  const leaving = values.filter((entry) => {
    const inside = isArray(entry) ? (items.get(entry.path) ?? []) : [entry.path];
    if (inside.length === 0 || !inside.every((each) => paths.has(each))) return false;
    for (const each of inside) expected.delete(each);
    return true;
  });
  if (leaving.length === 0) return undefined;
  document.remove(leaving);
  const removed = [...new Set(leaving.map(({ path }) => path))];
  const edit = { file: file.file, before: file.text, after: document.print() };
  return { edit: verified(edit, expected), removed };
}
