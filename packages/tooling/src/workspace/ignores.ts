import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { repositoryRoot } from '../files/paths.js';

/** The .gitignore files that apply in a folder, nearest first. */
export type Ignores = { base: string; rules: Ignore }[];

/** Adds the rules of one file, which apply from the folder `base` down. */
export function withIgnoreFile(
  above: Ignores,
  base: string,
  file: string = join(base, '.gitignore'),
): Ignores {
  try {
    // Git on Linux tells `Build` from `build`, and scanning too much loses nothing.
    const rules = ignore({ ignorecase: false }).add(readFileSync(file, 'utf8'));
    return [{ base: base.endsWith(sep) ? base : base + sep, rules }, ...above];
  } catch {
    return above;
  }
}

/** `path` is absolute. */
export function isIgnored(ignores: Ignores, path: string, isFolder: boolean): boolean {
  for (const { base, rules } of ignores) {
    const inner = path.slice(base.length).replaceAll(sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = rules.test(inner);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules that `dir` inherits, or `undefined` if its repository ignores `dir` itself. */
export function inheritedIgnores(dir: string): Ignores | undefined {
  const top = repositoryRoot(dir);
  if (top === undefined) return [];
  if (top === dir) return withIgnoreFile([], top, join(top, '.git/info/exclude'));
  const above = inheritedIgnores(dirname(dir));
  const ignores = above && withIgnoreFile(above, dirname(dir));
  return ignores && !isIgnored(ignores, dir, true) ? ignores : undefined;
}

/** Files that Git tracks although a .gitignore names them. None where Git is not installed. */
export function trackedDespiteIgnores(root: string): string[] {
  // A repository's own config could name a program as its file-system monitor.
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--ignored'];
  const { status, stdout } = spawnSync('git', [...args, '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return status === 0 ? stdout.split('\0').filter(Boolean) : [];
}
