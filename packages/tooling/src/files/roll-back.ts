import fs from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { errorCode, UsageError } from '../errors.js';
import { type FileChange, type Journal, keepCopy, removeJournal } from './journal.js';
import type { Lock } from './lock.js';
import { isInside } from './paths.js';
import { findDrafts, overwrite, removeIfEmpty, resolveTarget } from './write.js';

/** How a file stands to its change. `torn` is half written, and `other` is someone else's work. */
type State = 'before' | 'after' | 'torn' | 'other';

export interface Rollback {
  /** The files that someone else has changed, or that a copied journal has no right to. */
  left: string[];
  /** Those that could not be written. The journal stays, so that the next command tries again. */
  failed: string[];
}

export const isSameContent = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a && b ? Buffer.compare(a, b) === 0 : a === b;

/** Where a name in the journal leads, or `undefined` if it must not be followed. */
function locate(root: string, { isOriginal }: Journal, name: string): string | undefined {
  try {
    const path = resolveTarget(resolve(root, name));
    const isInGit = relative(root, path).toLowerCase().split(sep).includes('.git');
    return isOriginal || (isInside(root, path) && !isInGit) ? path : undefined;
  } catch (error) {
    // A link to nowhere, or a file in the place of a folder, has come since.
    if (error instanceof UsageError || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

function isMixture(bytes: Uint8Array, before: Uint8Array, after: Uint8Array): boolean {
  return (
    bytes.length >= Math.min(before.length, after.length) &&
    bytes.every((byte, index) => byte === before[index] || byte === after[index])
  );
}

function stateOf(path: string | undefined, { before, after }: FileChange): State {
  if (path === undefined) return 'other';
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) return 'other';
  const bytes = stats && fs.readFileSync(path);
  if (isSameContent(bytes, before)) return 'before';
  if (isSameContent(bytes, after)) return 'after';
  const isTorn = bytes && before && isMixture(bytes, before, after) && findDrafts(path).length > 0;
  return isTorn ? 'torn' : 'other';
}

/** Whether the edit got to its end, so that only its journal is left to remove. */
export function isFinished(root: string, journal: Journal): boolean {
  const { changes, done } = journal;
  if (done >= changes.length) return true;
  const isWritten = (change: FileChange): boolean => {
    const path = locate(root, journal, change.file);
    return path !== undefined && stateOf(path, change) === 'after' && findDrafts(path).length === 0;
  };
  return changes.every(isWritten);
}

/** Puts one file back, unless it is someone else's work by now. Gives the state that it found. */
function restore(path: string | undefined, change: FileChange): State {
  const state = stateOf(path, change);
  if (path === undefined) return state;
  if (state === 'after' || state === 'torn') {
    if (change.before) overwrite(path, change.before);
    else fs.rmSync(path);
  }
  for (const draft of findDrafts(path)) fs.rmSync(draft, { force: true });
  return state;
}

/**
 * Undoes the first `started` changes, last first. It goes by what the files hold, so it can be
 * killed and run again. Of a file that it has to leave, it keeps the earlier text.
 */
export function rollBack(root: string, journal: Journal, started: number, lock: Lock): Rollback {
  const left: string[] = [];
  const failed: string[] = [];
  for (const change of journal.changes.slice(0, started).reverse()) {
    try {
      lock.renew();
      if (restore(locate(root, journal, change.file), change) !== 'other') continue;
      if (change.before) keepCopy(root, change.file, change.before);
      left.unshift(change.file);
    } catch (error) {
      failed.unshift(`${change.file} (${errorCode(error) ?? error})`);
    }
  }
  if (failed.length > 0) return { left, failed };
  for (const name of journal.folders.toSorted().reverse()) {
    const folder = locate(root, journal, name);
    if (folder) removeIfEmpty(folder);
  }
  removeJournal(root);
  return { left, failed };
}
