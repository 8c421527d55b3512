// What npm, Yarn, pnpm and Lerna are told about a workspace.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { UsageError } from '../errors.js';
import { readJsonFile } from '../files/json.js';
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
  return [
    Array.isArray(workspaces) ? workspaces : workspaces?.packages,
    readPnpmWorkspace(dir)?.packages,
    readJsonFile<{ packages: unknown }>(join(dir, 'lerna.json'))?.packages,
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

/** The nearest workspace that has the package of `dir` as a member. */
export function declaringWorkspace(dir: string): string | undefined {
  if (dir === dirname(dir)) return undefined;
  if (!existsSync(join(dir, 'package.json'))) return declaringWorkspace(dirname(dir));
  for (let above = dirname(dir); ; above = dirname(above)) {
    const folder = relative(above, dir).replaceAll(sep, '/');
    if (membership(readableGlobs(above), folder) === 'member') return above;
    if (above === dirname(above)) return undefined;
  }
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
  const top = repositoryRoot(dir);
  if (top && inheritedIgnores(dir) === undefined) return declared ?? dir;
  if (declared) return findWorkspaceRoot(declared);
  return top && top !== homedir() ? top : dir;
}
