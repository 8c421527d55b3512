import { createLocator, type Position } from '@keyrail/core/internal';
import type { LocaleFile } from '../catalog/model.js';
import { type JsonEntry, scanJson } from '../catalog/scan-json.js';

/** A path that a file spells twice. */
export interface Repeat extends Position {
  path: string;
  firstLine: number;
  /** Twice in one object, as opposed to once flat and once nested. */
  inOneObject: boolean;
  sameText: boolean;
}

/** Counting clears nearly every file, at a fraction of the cost of a scan. */
function mayRepeat(file: LocaleFile): boolean {
  let written = 0;
  // A quote after a lone backslash is inside a string.
  for (const keyEnd = /"(?<![^\\]\\")\s*(?::|\/[/*])/g; keyEnd.test(file.text); ) written++;
  return written !== file.outline.keys || file.outline.hasCollisions;
}

function findRepeats(file: LocaleFile): Repeat[] {
  const locate = createLocator(file.text);
  const written = ({ start, end }: JsonEntry): string => file.text.slice(start, end);
  const byObject = new Map<string, JsonEntry>();
  const byPath = new Map<string, JsonEntry>();
  const repeats: Repeat[] = [];
  for (const entry of scanJson(file.text)) {
    const { path, parent, offset, end } = entry;
    const twin = byObject.get(`${parent} ${path}`);
    const first = twin ?? (end === undefined ? undefined : byPath.get(path));
    byObject.set(`${parent} ${path}`, entry);
    if (end !== undefined) byPath.set(path, entry);
    // A repeated group is reported once, and its texts are not.
    if (twin && end === undefined) {
      for (const each of byPath.keys()) if (each.startsWith(`${path}.`)) byPath.delete(each);
    }
    if (!first) continue;
    repeats.push({
      path,
      ...locate(offset),
      firstLine: locate(first.offset).line,
      inOneObject: twin !== undefined,
      sameText: end !== undefined && written(first) === written(entry),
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
