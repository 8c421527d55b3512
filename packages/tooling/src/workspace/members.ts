// What npm, Yarn, pnpm and Lerna are told about a workspace.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, posix, relative, sep } from 'node:path';
import { parse } from 'jsonc-parser';
import picomatch from 'picomatch';
import { UsageError } from '../errors.js';
import { repositoryRoot } from '../files/paths.js';
import { readIfPresent } from '../files/write.js';
import { inheritedIgnores } from './ignores.js';
import { readManifest } from './manifest.js';

export interface PnpmWorkspace {
  packages?: unknown;
  catalog?: Record<string, string>;
  catalogs?: Record<string, Record<string, string>>;
}

export function readPnpmWorkspace(dir: string): PnpmWorkspace | undefined {
  const file = join(dir, 'pnpm-workspace.yaml');
  const text = readIfPresent(file)?.toString();
  if (text === undefined) return undefined;
  // Loaded late, since only pnpm's users need it.
  const yaml: typeof import('yaml') = createRequire(import.meta.url)('yaml');
  try {
    return Object(yaml.parse(text, { logLevel: 'error' }));
  } catch (error) {
    const [reason] = String(Object(error).message).split(/:?\n/);
    throw new UsageError(`${relative('', file)} is not valid YAML: ${reason}.`);
  }
}

/** The globs that name the members of a workspace at `dir`, with `!` before those that exclude. */
export function memberGlobs(dir: string): string[] {
  const { workspaces } = readManifest(dir);
  const lerna = readIfPresent(join(dir, 'lerna.json'))?.toString();
  return [
    Array.isArray(workspaces) ? workspaces : workspaces?.packages,
    readPnpmWorkspace(dir)?.packages,
    lerna && Object(parse(lerna)).packages,
  ]
    .flatMap((globs): unknown[] => (Array.isArray(globs) ? globs : []))
    .filter((glob): glob is string => typeof glob === 'string' && /[^!]/.test(glob))
    .map((glob) => glob.replace(/^(!?)(.*?)\/*$/, (_, not, path) => not + posix.normalize(path)));
}

/** Whether the globs name a folder, exclude it, or say nothing of it. */
export function membership(globs: string[], folder: string): 'member' | 'excluded' | undefined {
  const matches = (glob: string): boolean => picomatch.isMatch(folder, glob, { dot: true });
  if (globs.some((glob) => glob.startsWith('!') && matches(glob.slice(1)))) return 'excluded';
  return globs.some((glob) => !glob.startsWith('!') && matches(glob)) ? 'member' : undefined;
}

/** The nearest workspace above `dir` that has `dir`, or a package above it, as a member. */
export function declaringWorkspace(dir: string): string | undefined {
  const below: string[] = [];
  for (let inner = dir; inner !== dirname(inner); inner = dirname(inner)) {
    if (existsSync(join(inner, 'package.json'))) below.push(inner);
    const above = dirname(inner);
    const globs = readableGlobs(above);
    const isMember = (each: string): boolean =>
      membership(globs, relative(above, each).replaceAll(sep, '/')) === 'member';
    if (below.slice(0, 1).some(isMember)) return above;
  }
  return undefined;
}

/** The folders above an app need not be the user's to read. */
function readableGlobs(dir: string): string[] {
  try {
    return memberGlobs(dir);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return [];
  }
}

/**
 * The folder that holds all code that may use the package at `dir`: its workspace or its repository,
 * whichever is wider. A repository that ignores `dir`, or that is a home folder, does not count.
 */
export function findWorkspaceRoot(dir: string): string {
  const declared = declaringWorkspace(dir);
  if (declared) return findWorkspaceRoot(declared);
  const top = repositoryRoot(dir);
  return top && top !== homedir() && inheritedIgnores(dir) ? top : dir;
}
