import { createLocator, type Position } from '@keyrail/core/internal';
import type { LocaleFile } from '../catalog/model.js';
import { type JsonEntry, scanJson } from '../catalog/scan-json.js';

/** A path that a file spells twice. */
export interface Repeat extends Position {
  path: string;
  firstLine: number;
  /** Twice in one object, as opposed to once flat and once nested. */
  inOneObject: boolean;
  /** The paths of the earlier one's texts that the file ends up without, or with another text for. */
  lost: string[];
}

/** No fewer than the keys that a text has: before a key's colon is a quote, a space or a comment's end. */
function mostKeysIn(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    const before = text.charAt(colon - 1);
    if (before === '"' || before === '/' || before.trim() === '') count++;
  }
  return count;
}

/** Counting clears nearly every file, at a fraction of the cost of a scan. */
function mayRepeat(file: LocaleFile): boolean {
  if (file.outline.hasCollisions) return true;
  if (mostKeysIn(file.text) === file.outline.keys) return false;
  let written = 0;
  // A quote after a lone backslash is inside a string.
  for (const keyEnd = /"(?<![^\\]\\")\s*(?::|\/[/*])/g; keyEnd.test(file.text); ) written++;
  return written !== file.outline.keys;
}

/** An entry and all that it holds, which follows it in the scan. */
function withContents(entries: JsonEntry[], index: number): JsonEntry[] {
  const start = entries[index]?.start ?? 0;
  let end = index + 1;
  while ((entries[end]?.parent ?? -1) >= start) end++;
  return entries.slice(index, end);
}

function findRepeats(file: LocaleFile): Repeat[] {
  const locate = createLocator(file.text);
  const entries = scanJson(file.text);
  const isLost = ({ path, start, end }: JsonEntry): boolean => {
    const text = end === undefined ? '' : String(JSON.parse(file.text.slice(start, end)) ?? '');
    return text !== '' && file.texts.get(path) !== text;
  };
  const byObject = new Map<string, number>();
  const byPath = new Map<string, number>();
  const repeats: Repeat[] = [];
  for (const [index, { path, parent, offset, end }] of entries.entries()) {
    const twin = byObject.get(`${parent} ${path}`);
    const firstIndex = twin ?? (end === undefined ? undefined : byPath.get(path));
    byObject.set(`${parent} ${path}`, index);
    if (end !== undefined) byPath.set(path, index);
    if (firstIndex === undefined) continue;
    const earlier = withContents(entries, firstIndex);
    // A repeated group is reported once, and its texts are not.
    for (const inner of earlier.slice(1)) byPath.delete(inner.path);
    repeats.push({
      path,
      ...locate(offset),
      firstLine: locate(earlier[0]?.offset ?? 0).line,
      inOneObject: twin !== undefined,
      lost: earlier.filter(isLost).map((each) => each.path),
    });
  }
  return repeats;
}

const found = new WeakMap<LocaleFile, Repeat[]>();

export function repeatsOf(file: LocaleFile): Repeat[] {
  const repeats = found.get(file) ?? (mayRepeat(file) ? findRepeats(file) : []);
  found.set(file, repeats);
  return repeats;
}
