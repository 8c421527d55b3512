import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The top of the Git repository that holds `dir`. */
export function repositoryRoot(dir: string): string | undefined {
  if (existsSync(join(dir, '.git'))) return dir;
  return dir === dirname(dir) ? undefined : repositoryRoot(dirname(dir));
}

/** Gives a function that takes a path from `root` and spells it from `base`, with forward slashes. */
export function pathsFrom(base: string, root: string): (file: string) => string {
  return (file) => relative(base, resolve(root, file)).replaceAll(sep, '/');
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(/[\\/]/)[0] !== '..' && !isAbsolute(way);
}
