import fs from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { errorCode, errorMessage, UsageError } from '../errors.js';
import { editFolderName, hasJournal, keptCopies, readJournal, removeJournal } from './journal.js';
import { type Lock, lockFolder } from './lock.js';
import { isFinished, type Rollback, rollBack } from './roll-back.js';

const shownFolder = (root: string): string => relative('', join(root, editFolderName));

/** In a shared folder such as /tmp, anyone could leave a journal about another user's files. */
export function isOwnEditFolder(root: string): boolean {
  const stats = fs.lstatSync(join(root, editFolderName), { throwIfNoEntry: false });
  const owners = [0, process.geteuid?.(), fs.statSync(root).uid];
  return !stats || (stats.isDirectory() && owners.includes(stats.uid));
}

export function describeRollback({ left, failed }: Rollback): string {
  const sentences = [
    left.length > 0 &&
      `These have changed since or are out of reach, and were left as they are: ${left.join(', ')}.`,
    failed.length > 0 &&
      `These are changed and could not be put back: ${failed.join(', ')}. The next keyrail command will try again.`,
  ].filter(Boolean);
  return sentences.join(' ') || 'Every file is as it was.';
}

function recoverJournal(root: string, lock: Lock): string | undefined {
  const wasBegun = hasJournal(root);
  const journal = readJournal(root);
  if (journal && !isFinished(root, journal)) {
    const rollback = rollBack(root, journal, journal.done + 1, lock);
    if (rollback.left.length + rollback.failed.length > 0)
      return `An interrupted edit was rolled back in part. ${describeRollback(rollback)}`;
    return 'An interrupted edit was rolled back. Run it again if you still want it.';
  }
  removeJournal(root);
  if (journal) return 'An interrupted edit had written all of its files, so it need not run again.';
  return wasBegun ? 'An edit was interrupted before it changed any file.' : undefined;
}

/** A file with half of a rename looks as if it had obsolete keys, which `prune` would delete. */
function remindOfCopies(root: string): string | undefined {
  const copies = keptCopies(root);
  if (copies.length === 0) return undefined;
  const folder = shownFolder(root);
  return `Some files may hold part of an interrupted edit. Their earlier text is in ${folder}: ${copies.join(', ')}. Compare and mend them, then delete ${folder}. Until then keyrail makes no edit.`;
}

function describeFailure(root: string, error: unknown): string {
  const cause = errorCode(error) ?? errorMessage(error);
  return `An interrupted edit could not be rolled back (${cause}), so some files may hold part of it. Its record is in ${shownFolder(root)}. Run keyrail as a user who can write there, or restore the files and delete that folder.`;
}

/** With the lock held, deals with whatever an earlier edit has left in `root`, and says what. */
export function recoverLocked(root: string, lock: Lock): string | undefined {
  try {
    const sentences = [recoverJournal(root, lock), remindOfCopies(root)];
    return sentences.filter(Boolean).join(' ') || undefined;
  } catch (error) {
    return describeFailure(root, error);
  }
}

function recoverIn(root: string): string | undefined {
  let lock: Lock;
  try {
    lock = lockFolder(join(root, editFolderName));
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    return hasJournal(root) ? describeFailure(root, error) : remindOfCopies(root);
  }
  try {
    return recoverLocked(root, lock);
  } finally {
    lock.release();
  }
}

/**
 * Rolls back an edit that was killed in `dir` or a folder above it, and waits for one that is still
 * running. Gives what to tell the user, if anything.
 *
 * It goes back and not forward because the user may have restored the files meanwhile, and because
 * the command that was killed can then simply be run again.
 */
export function recoverEdit(dir: string): string | undefined {
  const sentences: (string | undefined)[] = [];
  for (let folder = resolve(dir); ; folder = dirname(folder)) {
    if (fs.existsSync(join(folder, editFolderName)) && isOwnEditFolder(folder))
      sentences.push(recoverIn(fs.realpathSync(folder)));
    if (folder === dirname(folder)) return sentences.filter(Boolean).join(' ') || undefined;
  }
}
