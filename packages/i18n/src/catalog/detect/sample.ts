import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { maxFileBytes, parseLocaleFile } from '../parse-file.js';

/** What one JSON file turns out to hold. `unknown` is a file that is empty or cannot be read. */
export type Sample =
  { kind: 'texts'; paths: Set<string> } | { kind: 'data' | 'described messages' | 'unknown' };

/** A country, currency or character code. */
const isCode = (path: string): boolean => /(^|\.)([A-Z]{2,3}|\d+)$/.test(path);

function countStrings(value: unknown): number {
  if (typeof value !== 'object' || value === null) return Number(typeof value === 'string');
  return Object.values(value).reduce((sum: number, each) => sum + countStrings(each), 0);
}

export function sampleFile(root: string, file: string): Sample {
  let bytes: Buffer;
  try {
    if (statSync(join(root, file)).size > maxFileBytes) return { kind: 'unknown' };
    bytes = readFileSync(join(root, file));
  } catch {
    return { kind: 'unknown' };
  }
  if (/^\s*\[/.test(bytes.toString('utf8', 0, 100))) return { kind: 'data' };
  const location = { file, pattern: '', locale: '', spelling: '', namespace: '' };
  const parsed = parseLocaleFile(location, bytes);
  if ('code' in parsed) return { kind: 'unknown' };
  const paths = [...parsed.texts].flatMap(([path, text]) => (text ? path : []));
  if (paths.length === 0) return { kind: 'unknown' };

  const isDescribed = Object.keys(parsed.data).every((key) => parsed.texts.has(`${key}.message`));
  if (isDescribed && /(^|\/)messages\.json$/.test(file)) return { kind: 'described messages' };
  const isCodeTable = paths.length >= 20 && paths.filter(isCode).length >= paths.length * 0.9;
  if (isCodeTable || countStrings(parsed.data) < paths.length * 0.8) return { kind: 'data' };
  return { kind: 'texts', paths: new Set(paths) };
}
