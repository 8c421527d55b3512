import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText, encodeText } from '@keyrail/core/internal';
import type { FileEdit } from '@keyrail/i18n/node';
import { UsageError } from '../errors.js';
import { readIfPresent, writeAtomically } from '../files/write.js';

interface Write {
  file: string;
  path: string;
  old: Buffer | undefined;
  bytes: Uint8Array;
}

/** Everything that can be known to go wrong is found here, before any file is written. */
function prepare(root: string, edits: FileEdit[]): Write[] {
  const writes = new Map<string, Write>();
  const refuse = (problem: string): UsageError => new UsageError(`${problem} Nothing was written.`);
  for (const { file, before, after } of edits) {
    const old = readIfPresent(join(root, file));
    const decoded = old && decodeText(old);
    if (decoded?.problem !== undefined) throw refuse(`${file}: ${decoded.problem}`);
    if (decoded?.text !== before) throw refuse(`${file} has changed since it was read.`);
    const path = old ? fs.realpathSync(join(root, file)) : join(root, file);
    // Replacing a file asks only for leave to write to its folder.
    if (old && !(fs.statSync(path).mode & 0o222)) throw refuse(`${file} is read-only.`);
    const bytes = encodeText(after, decoded?.encoding ?? { name: 'utf-8', bom: false });
    const twin = writes.get(path);
    if (twin && Buffer.compare(twin.bytes, bytes) !== 0)
      throw refuse(`${file} and ${twin.file} are one file, and need different edits.`);
    writes.set(path, { file, path, old, bytes });
  }
  // What gains text is written first, so that a kill leaves a moved key twice and not nowhere.
  const growth = ({ old, bytes }: Write): number => Math.sign(bytes.length - (old?.length ?? 0));
  return [...writes.values()].sort((a, b) => growth(b) - growth(a));
}

/** Gives the files that could not be put back. */
function undo(done: Write[], folders: string[]): string[] {
  const lost = done.flatMap(({ file, path, old }) => {
    try {
      if (old) writeAtomically(path, old);
      else fs.rmSync(path);
      return [];
    } catch {
      return file;
    }
  });
  if (lost.length === 0)
    for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
  return lost;
}

/** Writes all of the edits or none, each file in one step and in the encoding that it had. */
export function applyEdits(root: string, edits: FileEdit[]): void {
  const writes = prepare(root, edits);
  const done: Write[] = [];
  const folders: string[] = [];
  // While a signal has a listener, it cannot end the process between two files.
  const wait = (): void => {};
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, wait);
  try {
    for (const write of writes) {
      const made = fs.mkdirSync(dirname(write.path), { recursive: true });
      if (made) folders.push(made);
      writeAtomically(write.path, write.bytes);
      done.push(write);
    }
  } catch (error) {
    const lost = undo(done, folders);
    const outcome =
      lost.length > 0
        ? `These are changed and could not be put back: ${lost.join(', ')}.`
        : 'Every file is as it was.';
    const cause = error instanceof Error ? error.message : error;
    throw new UsageError(`Could not write ${writes[done.length]?.file} (${cause}). ${outcome}`);
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}
