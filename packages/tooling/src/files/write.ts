import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../errors.js';

/** The file's bytes, or `undefined` when there is no such file. */
export function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Replaces a file in one step, so that no reader sees half of it. Keeps its mode and any link. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const target = stats ? fs.realpathSync(file) : file;
  const draft = join(
    dirname(target),
    `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`,
  );
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, content);
    if (stats) fs.chmodSync(draft, stats.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
