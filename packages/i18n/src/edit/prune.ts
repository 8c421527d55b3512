import type { LocaleFile } from '../catalog/model.js';
import { JsonDocument } from './document.js';
import type { FileEdit } from './edit.js';
import { verified } from './verify.js';

/** Removes texts from a file. An array goes whole or not at all, since its items have positions. */
export function removeTexts(
  file: LocaleFile,
  paths: Set<string>,
): { edit: FileEdit; removed: string[] } | undefined {
  if (paths.size === 0) return undefined;
  const document = new JsonDocument(file.text);
  const expected = new Map(file.texts);
  const removed = new Set<string>();
  // From the end, where a long object is cheap to shorten.
  for (const entry of document.entries().reverse()) {
    const {
      path,
      member: { value },
    } = entry;
    if (typeof value !== 'string') continue;
    const inside = value.startsWith('[')
      ? [...file.texts.keys()].filter((each) => each.startsWith(`${path}.`))
      : [path];
    if (inside.length === 0 || !inside.every((each) => paths.has(each))) continue;
    document.remove(entry);
    removed.add(path);
    for (const each of inside) expected.delete(each);
  }
  if (removed.size === 0) return undefined;
  const edit = { file: file.file, before: file.text, after: document.print() };
  return { edit: verified(edit, expected), removed: [...removed].reverse() };
}
