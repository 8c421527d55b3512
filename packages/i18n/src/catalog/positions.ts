import { createLocator, type Position } from '@keyrail/core/internal';
import type { LocaleFile } from './model.js';
import { scanJson } from './scan-json.js';

interface Index {
  offsets: Map<string, number>;
  locate: (offset: number) => Position;
}

const indexes = new WeakMap<LocaleFile, Index>();

function buildIndex({ text }: LocaleFile): Index {
  const offsets = new Map<string, number>();
  for (const { path, offset } of scanJson(text)) offsets.set(path, offset);
  return { offsets, locate: createLocator(text) };
}

/**
 * Where the key of a text or group is written. A file is scanned for positions only when one is
 * asked for, because that takes several times as long as `JSON.parse`.
 */
export function positionOf(file: LocaleFile, path: string): Position | undefined {
  const index = indexes.get(file) ?? buildIndex(file);
  indexes.set(file, index);
  const offset = index.offsets.get(path);
  return offset === undefined ? undefined : index.locate(offset);
}
