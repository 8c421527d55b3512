import fs from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { errorCode, UsageError } from '../errors.js';

type Content = string | Uint8Array;

/** Gives `undefined` where `read` finds that its file or folder is not there, or no longer. */
export function ifPresent<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The file's bytes, or `undefined` when there is no such file. */
export function readIfPresent(file: string): Buffer | undefined {
  return ifPresent(() => fs.readFileSync(file));
}

/** The real path that a write to `file` reaches. Refuses a link whose target is missing. */
export function resolveTarget(file: string): string {
  const real = ifPresent(() => fs.realpathSync(file));
  if (real !== undefined) return real;
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new UsageError(
      `${relative('', file)} is a link to ${fs.readlinkSync(file)}, which does not exist.`,
    );
  return dirname(file) === file ? file : join(resolveTarget(dirname(file)), basename(file));
}

/** Removes a folder if it is there and empty, and says whether it is gone. */
export function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(folder);
    return true;
  } catch (error) {
    return errorCode(error) === 'ENOENT';
  }
}

/** Gives `path` the owner and group of `stats`, and says whether this process was allowed to. */
export function copyOwner(path: string, { uid, gid }: fs.Stats): boolean {
  const present = fs.lstatSync(path);
  if (present.uid === uid && present.gid === gid) return true;
  try {
    fs.lchownSync(path, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Cut short, since the file's own name may be as long as a name can be. */
const draftPrefix = (target: string): string => `.${[...basename(target)].slice(0, 50).join('')}.`;
const draftSuffix = '.keyrail.tmp';

/** The drafts that unfinished writes have left beside `target`. */
export function findDrafts(target: string): string[] {
  const prefix = draftPrefix(target);
  return (ifPresent(() => fs.readdirSync(dirname(target))) ?? [])
    .filter((name) => name.startsWith(prefix) && name.endsWith(draftSuffix))
    .map((name) => join(dirname(target), name));
}

interface Draft {
  path: string;
  /** Whether it can take the target's place with no loss of an owner or a hard link. */
  isEquivalent: boolean;
}

function writeDraft(target: string, content: Content): Draft {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  const name = `${draftPrefix(target)}${Math.random().toString(36).slice(2)}${draftSuffix}`;
  const path = join(dirname(target), name);
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(path, content, { flag: 'wx', mode: stats ? 0o600 : 0o666 });
    if (!stats) return { path, isEquivalent: true };
    // In this order, because a change of owner clears the setuid and setgid bits.
    const hasOwner = copyOwner(path, stats);
    fs.chmodSync(path, stats.mode);
    return { path, isEquivalent: hasOwner && stats.nlink <= 1 };
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

function replaceWith(draft: Draft, target: string): void {
  try {
    fs.renameSync(draft.path, target);
  } catch (error) {
    fs.rmSync(draft.path, { force: true });
    throw error;
  }
}

const maxAttempts = 5;

/**
 * Replaces a file in one step, so that no reader sees half of it. Keeps its mode, any symbolic link
 * to it, and its owner where that is allowed.
 */
export function writeAtomically(file: string, content: Content): void {
  for (let attempt = 1; ; attempt++) {
    try {
      const target = resolveTarget(file);
      replaceWith(writeDraft(target, content), target);
      return;
    } catch (error) {
      // Another process may remove the folder between any two steps.
      if (errorCode(error) !== 'ENOENT' || attempt === maxAttempts) throw error;
    }
  }
}

/**
 * Writes a file of the user's, and keeps its owner and hard links too. Where that takes a write in
 * place, the draft stays beside the file for as long as the file may be half written. Only a
 * journal can mend that, so use this under one.
 */
export function overwrite(target: string, bytes: Uint8Array): void {
  const draft = writeDraft(target, bytes);
  if (draft.isEquivalent) {
    replaceWith(draft, target);
    return;
  }
  // Cut to length afterwards, so that at each moment every byte is either the old or the new one.
  fs.writeFileSync(target, bytes, { flag: 'r+' });
  fs.truncateSync(target, bytes.length);
  fs.rmSync(draft.path);
}
