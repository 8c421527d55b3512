import { createLocator, type Position } from '@keyrail/core/internal';
import type { LocaleFile } from './model.js';
import { type JsonEntry, scanJson } from './scan-json.js';

interface Index {
  entries: Map<string, JsonEntry>;
  locate: (offset: number) => Position;
}

const indexes = new WeakMap<LocaleFile, Index>();

function indexOf(file: LocaleFile): Index {
  let index = indexes.get(file);
  if (!index) {
    const entries = new Map<string, JsonEntry>();
    for (const entry of scanJson(file.text)) entries.set(entry.path, entry);
    index = { entries, locate: createLocator(file.text) };
    indexes.set(file, index);
  }
  return index;
}

/**
 * Where the key of a text or group is written. A file is scanned for positions only when one is
 * asked for, because that takes several times as long as `JSON.parse`.
 */
export function positionOf(file: LocaleFile, path: string): Position | undefined {
  const { entries, locate } = indexOf(file);
  const entry = entries.get(path);
  return entry && locate(entry.offset);
}

/** Where the character at `offset` of a text is written. An escape such as `\n` is one character. */
export function positionInText(
  file: LocaleFile,
  path: string,
  offset: number,
): Position | undefined {
  const { entries, locate } = indexOf(file);
  const { start, end } = entries.get(path) ?? {};
  if (start === undefined || end === undefined) return undefined;
  let at = start + 1;
  for (let passed = 0; passed < offset && at < end - 1; passed++) {
    if (file.text[at] !== '\\') at += 1;
    else at += file.text[at + 1] === 'u' ? 6 : 2;
  }
  return locate(at);
}
