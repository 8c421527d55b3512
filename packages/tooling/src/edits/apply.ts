import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText, encodeText } from '@keyrail/core/internal';
import type { FileEdit } from '@keyrail/i18n/node';
import { errorMessage, UsageError } from '../errors.js';
import {
  editFolderName,
  type FileChange,
  hasJournal,
  type Journal,
  journalName,
  markWritten,
  removeJournal,
  writeJournal,
} from '../files/journal.js';
import { type Lock, lockFolder } from '../files/lock.js';
import { describeRollback, isOwnEditFolder, recoverLocked } from '../files/recover.js';
import { isSameContent, rollBack } from '../files/roll-back.js';
import { overwrite, readIfPresent, resolveTarget } from '../files/write.js';

const refuse = (problem: string): UsageError => new UsageError(`${problem} Nothing was written.`);

function isWritable(path: string): boolean {
  // Replacing a file asks only for leave to write to its folder, and root may write to anything.
  if (!(fs.statSync(path).mode & 0o222)) return false;
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function planChange(root: string, { file, before, after }: FileEdit): FileChange {
  let path: string;
  try {
    path = resolveTarget(join(root, file));
  } catch (error) {
    throw error instanceof UsageError ? refuse(error.message) : error;
  }
  const old = readIfPresent(path);
  const decoded = old && decodeText(old);
  if (decoded?.problem !== undefined) throw refuse(`${file}: ${decoded.problem}`);
  if (decoded?.text !== before) throw refuse(`${file} has changed since it was read.`);
  if (old && !isWritable(path)) throw refuse(`${file} is read-only.`);
  const bytes = encodeText(after, decoded?.encoding ?? { name: 'utf-8', bom: false });
  return { file: journalName(root, path), before: old, after: bytes };
}

/** The same for all names of a file, hard links too. */
function fileIdentity(path: string): string {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : path;
}

function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return fs.existsSync(folder) ? [] : [folder, ...missingFolders(folder)];
}

/** Everything that can be known to go wrong is found here, before any file is written. */
function planJournal(root: string, edits: FileEdit[]): Journal {
  const planned = new Map<string, { name: string; change: FileChange }>();
  for (const edit of edits) {
    const change = planChange(root, edit);
    const identity = fileIdentity(resolve(root, change.file));
    const twin = planned.get(identity);
    if (twin && !isSameContent(twin.change.after, change.after))
      throw refuse(`${edit.file} and ${twin.name} are one file, and need different edits.`);
    planned.set(identity, { name: edit.file, change });
  }
  // What gains text is written first, so that a moved key is for a moment twice and not nowhere.
  const growth = ({ before, after }: FileChange): number =>
    Math.sign(after.length - (before?.length ?? 0));
  const changes = [...planned.values()].map(({ change }) => change);
  changes.sort((a, b) => growth(b) - growth(a));
  const folders = new Set(changes.flatMap(({ file }) => missingFolders(resolve(root, file))));
  const names = Array.from(folders, (folder) => journalName(root, folder));
  return { changes, folders: names, done: 0, isOriginal: true };
}

function writeAll(root: string, journal: Journal, lock: Lock): void {
  let current = editFolderName;
  let started = 0;
  try {
    writeJournal(root, journal);
    for (const { file, before, after } of journal.changes) {
      current = file;
      lock.renew();
      const path = resolve(root, file);
      if (!isSameContent(readIfPresent(path), before))
        throw new Error('it has changed since it was read');
      started++;
      overwrite(path, after);
      markWritten(root);
    }
  } catch (error) {
    const outcome = describeRollback(rollBack(root, journal, started, lock));
    throw new UsageError(`Could not write ${current} (${errorMessage(error)}). ${outcome}`);
  }
  removeJournal(root);
}

/** Refuses where another edit was under way, since ours may be planned on half of its work. */
function lockForEdit(root: string): Lock {
  const folder = join(root, editFolderName);
  if (!isOwnEditFolder(root)) throw refuse(`${folder} is in the way of the edit's journal.`);
  let hasOverlapped = false;
  let lock: Lock;
  try {
    lock = lockFolder(folder, () => {
      hasOverlapped ||= hasJournal(root);
    });
  } catch (error) {
    if (error instanceof UsageError) throw refuse(error.message);
    throw refuse(`Could not begin the edit's journal (${errorMessage(error)}).`);
  }
  const problem =
    recoverLocked(root, lock) ??
    (hasOverlapped ? 'Another edit changed the files meanwhile, so run this again.' : undefined);
  if (problem === undefined) return lock;
  lock.release();
  throw refuse(problem);
}

/**
 * Writes all of the edits or none, each file in the encoding that it had. If the process is killed,
 * `recoverEdit` rolls them back from the journal in `root`.
 */
export function applyEdits(root: string, edits: FileEdit[]): void {
  if (edits.length === 0) return;
  const realRoot = fs.realpathSync(root);
  const lock = lockForEdit(realRoot);
  // While a signal has a listener, it cannot end the process between two files.
  const wait = (): void => {};
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, wait);
  try {
    writeAll(realRoot, planJournal(realRoot, edits), lock);
  } finally {
    lock.release();
    for (const signal of signals) process.off(signal, wait);
  }
}
