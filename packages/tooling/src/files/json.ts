import fs from 'node:fs';
import { relative } from 'node:path';
import { createLocator, decodeText } from '@keyrail/core/internal';
import { createScanner, parse } from 'jsonc-parser';
import { UsageError } from '../errors.js';
import { readIfPresent } from './write.js';

/** For the config and other tools' settings. Real ones have a few kB and under ten levels. */
const maxMebibytes = 4;
const maxDepth = 64;

/** The file's bytes, or `undefined` when there is no such file. Refuses one above the limit. */
export function readWithinLimit(
  path: string,
  shown: string,
  mebibytes: number = maxMebibytes,
): Buffer | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new UsageError(`${shown} is a folder, not a file.`);
  if (stats && stats.size > mebibytes * 1024 * 1024)
    throw new UsageError(`${shown} is larger than ${mebibytes} MiB, which is the limit.`);
  return readIfPresent(path);
}

/** Refuses JSON that is nested too deeply for a parser that calls itself. */
export function checkDepth(text: string, shown: string): void {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const char = text[scanner.getTokenOffset()];
    // The parser passes over a bracket of the wrong kind, so that closes nothing.
    if (char === closers.at(-1)) closers.pop();
    else if (char === '[' || char === '{') closers.push(char === '[' ? ']' : '}');
    if (closers.length <= maxDepth) continue;
    const { line, column } = createLocator(text)(scanner.getTokenOffset());
    throw new UsageError(
      `${shown}:${line}:${column}: The file is nested more than ${maxDepth} levels deep.`,
    );
  }
}

/**
 * Reads another tool's settings, such as a package.json or a tsconfig, as far as they make sense:
 * their faults are for that tool to report. Gives `undefined` when there is no such file, and throws
 * only past the limits. Nothing checks that the values fit `Shape`.
 */
export function readJsonFile<Shape = Record<string, unknown>>(
  path: string,
): Partial<Shape> | undefined {
  if (!fs.existsSync(path) || !fs.statSync(path, { throwIfNoEntry: false })?.isFile())
    return undefined;
  const shown = relative('', path);
  const bytes = readWithinLimit(path, shown);
  if (!bytes) return undefined;
  const decoded = decodeText(bytes);
  const text = decoded.problem === undefined ? decoded.text : bytes.toString();
  checkDepth(text, shown);
  const value = parse(text);
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {};
}
