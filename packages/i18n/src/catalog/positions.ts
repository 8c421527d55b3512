import { createLocator, type Position } from '@keyrail/core/internal';
import { visit } from 'jsonc-parser';
import type { LocaleFile } from './model.js';

interface Index {
  offsets: Map<string, number>;
  locate: (offset: number) => Position;
}

const indexes = new WeakMap<LocaleFile, Index>();

function buildIndex({ text }: LocaleFile): Index {
  const offsets = new Map<string, number>();
  const frames: { prefix: string; item: number | undefined }[] = [];
  let path = '';
  const onValue = (offset: number): void => {
    const frame = frames.at(-1);
    if (frame?.item === undefined) return;
    path = frame.prefix + frame.item++;
    offsets.set(path, offset);
  };
  const open = (offset: number, item?: number): void => {
    onValue(offset);
    frames.push({ prefix: frames.length ? `${path}.` : '', item });
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => open(offset),
      onArrayBegin: (offset) => open(offset, 0),
      onObjectEnd: () => frames.pop(),
      onArrayEnd: () => frames.pop(),
      onLiteralValue: (_, offset) => onValue(offset),
      onObjectProperty: (name, offset) => {
        path = (frames.at(-1)?.prefix ?? '') + name;
        offsets.set(path, offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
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
