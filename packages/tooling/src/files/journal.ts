import fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { copyOwner, ifPresent } from './write.js';

/** In the root of an edit while it runs. It holds the lock, the journal and any kept copies. */
export const editFolderName = '.keyrail-edit';

export interface FileChange {
  /** The real path from the real root, with forward slashes. */
  file: string;
  /** Absent for a new file. */
  before: Uint8Array | undefined;
  after: Uint8Array;
}

/**
 * What an edit is about to do. On disk it is lines of JSON: a header, each change, and then an
 * empty line for each file that has been written.
 */
export interface Journal {
  changes: FileChange[];
  /** The folders that the edit makes, from the root. */
  folders: string[];
  /** How many of the changes are known to be made. The next one may be under way. */
  done: number;
  /** False for a journal that was copied here, as by a clone, and so may say anything. */
  isOriginal: boolean;
}

const journalPath = (root: string): string => join(root, editFolderName, 'journal');
const ignorePath = (root: string): string => join(root, editFolderName, '.gitignore');

export const hasJournal = (root: string): boolean => fs.existsSync(journalPath(root));

export const journalName = (root: string, path: string): string =>
  relative(root, path).replaceAll(sep, '/');

/** What no copy of a file shares with it, and nobody can know beforehand. */
function identityOf(path: string): string | undefined {
  const { ino, birthtimeNs } = fs.lstatSync(path, { bigint: true });
  return birthtimeNs > 0n ? `${ino}:${birthtimeNs}` : undefined;
}

const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

export function writeJournal(root: string, { changes, folders }: Journal): void {
  fs.rmSync(ignorePath(root), { force: true });
  fs.writeFileSync(ignorePath(root), '*\n', { flag: 'wx' });
  const path = journalPath(root);
  // Private, since it holds the text of files that may be.
  const descriptor = fs.openSync(path, 'wx', 0o600);
  const writeLine = (value: object): void => fs.appendFileSync(path, `${JSON.stringify(value)}\n`);
  try {
    copyOwner(path, fs.statSync(dirname(path)));
    writeLine({ version: 1, identity: identityOf(path), count: changes.length, folders });
    for (const { file, before, after } of changes)
      writeLine({ file, before: before && toBase64(before), after: toBase64(after) });
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function markWritten(root: string): void {
  fs.appendFileSync(journalPath(root), '\n');
}

/** The lines that were written to their end. Together they may be too long for one string. */
function wholeLines(bytes: Buffer): string[] {
  const lines: string[] = [];
  let start = 0;
  for (let end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n', start)) {
    lines.push(bytes.toString('utf8', start, end));
    start = end + 1;
  }
  return lines;
}

const unreadable = (): Error => new Error('its journal is damaged, or from a newer keyrail');
const isText = (value: unknown): value is string => typeof value === 'string';

function parseLine(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    throw unreadable();
  }
}

function parseChange(line: string): FileChange {
  const { file, before, after } = parseLine(line);
  if (!isText(file) || !isText(after) || !(before === undefined || isText(before)))
    throw unreadable();
  return {
    file,
    before: before === undefined ? undefined : Buffer.from(before, 'base64'),
    after: Buffer.from(after, 'base64'),
  };
}

/** Gives `undefined` where there is none, or it was cut off: then no file has been touched. */
export function readJournal(root: string): Journal | undefined {
  const path = journalPath(root);
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw unreadable();
  const [header, ...lines] = wholeLines(fs.readFileSync(path));
  if (header === undefined) return undefined;
  const { version, identity, count, folders } = parseLine(header);
  const hasFolders = Array.isArray(folders) && folders.every(isText);
  if (version !== 1 || typeof count !== 'number' || !hasFolders) throw unreadable();
  if (lines.length < count) return undefined;
  return {
    changes: lines.slice(0, count).map(parseChange),
    folders,
    done: lines.length - count,
    isOriginal: identity !== undefined && identity === identityOf(path),
  };
}

const copySuffix = '.before';

/** Saves a file's text from before the edit, where the user can get it. */
export function keepCopy(root: string, file: string, bytes: Uint8Array): void {
  const name = file.split('/').map(encodeURIComponent).join('+');
  const path = join(root, editFolderName, `${name.slice(-200)}${copySuffix}`);
  fs.rmSync(path, { force: true });
  fs.writeFileSync(path, bytes, { flag: 'wx', mode: 0o600 });
  copyOwner(path, fs.statSync(dirname(path)));
}

/** The names of the copies that `keepCopy` has made, and the user has not yet deleted. */
export function keptCopies(root: string): string[] {
  const names = ifPresent(() => fs.readdirSync(join(root, editFolderName))) ?? [];
  return names.filter((name) => name.endsWith(copySuffix));
}

export function removeJournal(root: string): void {
  fs.rmSync(journalPath(root), { force: true });
  if (keptCopies(root).length === 0) fs.rmSync(ignorePath(root), { force: true });
}
