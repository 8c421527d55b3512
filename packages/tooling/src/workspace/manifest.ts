import { dirname, join } from 'node:path';
import { readJsonFile } from '../files/json.js';

type Dependencies = Record<string, string>;

/** The parts of a package.json that Keyrail reads. Nothing has checked their types. */
export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  scripts?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
  exports?: unknown;
  source?: string;
  module?: string;
  main?: string;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  peerDependencies?: Dependencies;
  optionalDependencies?: Dependencies;
}

export function readManifest(folder: string): Manifest {
  return readJsonFile<Manifest>(join(folder, 'package.json')) ?? {};
}

/** The version of the nearest copy of a package, from a folder upwards. */
export function installedVersion(dir: string, name: string): string | undefined {
  const { version } = readManifest(join(dir, 'node_modules', name));
  return version ?? (dirname(dir) === dir ? undefined : installedVersion(dirname(dir), name));
}

/** The range of each dependency, of whatever kind. */
export function dependenciesOf(manifest: Manifest): Map<string, string> {
  const { peerDependencies, optionalDependencies, devDependencies, dependencies } = manifest;
  const all = { ...peerDependencies, ...optionalDependencies, ...devDependencies, ...dependencies };
  return new Map(Object.entries(all).map(([name, range]) => [name, String(range)]));
}

export function dependsOn({ dependencies, devDependencies }: Manifest, name: string): boolean {
  return Object.hasOwn({ ...dependencies, ...devDependencies }, name);
}

/** `@scope/name` for `@scope/name/deep/file.js`. */
export const packageNameOf = (specifier: string): string =>
  /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
