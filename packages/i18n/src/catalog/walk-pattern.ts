import { type Dirent, existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { patternToRegExp } from './file-patterns.js';
import { canonicalLocale } from './locale-code.js';

/** A folder on the way to a pattern's files, whose contents are not known. */
export interface UnreadableFolder {
  folder: string;
  error: unknown;
  /** What its path says of the files in it. */
  spelling: string | undefined;
  namespace: string | undefined;
}

export interface PatternMatches {
  /** Sorted. A link that leads nowhere is among them. */
  files: string[];
  unreadable: UnreadableFolder[];
}

/** What has the shape of a language tag, and beside a package.json is none. */
const projectNames = /^(src|lib|bin|app|api|out|doc|www|web|tmp|env|esm|cjs|nx|jsr)$/;

/** Follows a link. One that leads nowhere is `broken`. */
function kindOf(path: string, entry?: Dirent): 'file' | 'folder' | 'broken' | undefined {
  try {
    const own = entry ?? lstatSync(path, { throwIfNoEntry: false });
    const target = own?.isSymbolicLink() ? statSync(path) : own;
    if (target?.isDirectory()) return 'folder';
    return target?.isFile() ? 'file' : undefined;
  } catch {
    return 'broken';
  }
}

/**
 * Finds a pattern's files, and enters only the folders that can lead to one. It follows links, but
 * not back into a folder above, and skips hidden files and node_modules.
 */
export function walkPattern(root: string, pattern: string): PatternMatches {
  const segments = pattern.split('/');
  const matchers = segments.map(patternToRegExp);
  const whole = patternToRegExp(pattern);
  const files = new Set<string>();
  const unreadable = new Map<string, UnreadableFolder>();

  function noteUnreadable(folder: string, index: number, error: unknown): void {
    const known = patternToRegExp(segments.slice(0, index).join('/')).exec(folder)?.groups;
    const { locale: spelling, namespace } = known ?? {};
    if (spelling === undefined || canonicalLocale(spelling))
      unreadable.set(folder, { folder, error, spelling, namespace });
  }

  /** `isNested` says that `folder` is already a part of the namespace that the segment names. */
  function visit(folder: string, index: number, above: string[], isNested = false): void {
    const segment = segments[index] ?? '';
    const isLast = index === segments.length - 1;
    const spansFolders = segment.includes('{namespace}');
    let entries: Dirent[];
    let real: string;
    try {
      real = realpathSync.native(join(root, folder));
      entries = readdirSync(real, { withFileTypes: true });
    } catch (error) {
      // Far down among an app's source folders, nothing says that locale files were there.
      if (isLast || !isNested) noteUnreadable(folder, index, error);
      return;
    }
    if (above.includes(real)) return;
    const isPackage = entries.some(({ name }) => name === 'package.json');
    const isFixed = !segment.includes('{');

    for (const entry of entries) {
      const { name } = entry;
      const match = matchers[index]?.exec(name);
      if (!match && !spansFolders) continue;
      if (!isFixed && (name.startsWith('.') || name === 'node_modules')) continue;
      const spelling = match?.groups?.['locale'];
      if (isPackage && spelling && (projectNames.test(spelling) || !canonicalLocale(spelling)))
        continue;
      const path = folder === '.' ? name : `${folder}/${name}`;
      const kind = kindOf(`${real}/${name}`, entry);
      if (isLast && (kind === 'file' || kind === 'broken') && whole.test(path)) files.add(path);
      const mayBeFolder = kind === 'broken' && !files.has(path) && (isFixed || !name.includes('.'));
      if (kind !== 'folder' && !mayBeFolder) continue;
      if (!isLast && isNested && mayBeFolder) continue;
      const before = files.size;
      if (!isLast) visit(path, index + 1, [...above, real]);
      // A package with locale files of its own is one namespace. Below it lie its source and builds.
      const isWhole = files.size > before && existsSync(join(root, path, 'package.json'));
      if (spansFolders && !isWhole) visit(path, index, [...above, real], true);
    }
  }

  const firstOpen = segments.findIndex((segment) => segment.includes('{'));
  const baseSegments = segments.slice(0, Math.max(0, firstOpen));
  for (let length = 0; length <= baseSegments.length; length++) {
    const folder = baseSegments.slice(0, length).join('/') || '.';
    const kind = kindOf(join(root, folder));
    if (kind === 'broken' || (kind === 'folder' && length === baseSegments.length))
      visit(folder, length, []);
    if (kind !== 'folder') break;
  }
  return { files: [...files].sort(), unreadable: [...unreadable.values()] };
}

/** Why a file or folder could not be read, as the end of a sentence. */
export function describeReadError(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT' || code === 'ENOTDIR') return 'it is a link to something that is not there';
  if (code === 'ELOOP') return 'it is a link that leads back to itself';
  if (code === 'EACCES' || code === 'EPERM') return 'permission is denied';
  return String(code ?? error);
}
