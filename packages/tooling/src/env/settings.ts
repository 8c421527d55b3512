import { statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { EnvOrder } from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { readIfPresent } from '../files/write.js';
import { dependsOn, readManifest } from '../workspace/manifest.js';

export const schemaExtensions = ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'];

const usualPlaces = ['src/', '', 'src/lib/', 'lib/', 'app/', 'src/config/', 'config/'].flatMap(
  (folder) =>
    ['env', 'env.server', 'env/schema', 'env/server', 'env/index'].flatMap((name) =>
      schemaExtensions.map((extension) => `${folder}${name}.${extension}`),
    ),
);

export const exampleNames = ['.env.example', '.env.sample', '.env.template', '.env.local.example'];

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Also where a folder on the way is a file, as with a script named `env`.
    return false;
  }
}

/** A path as diagnostics give it. */
export const shownPath = ({ root }: Project, path: string): string =>
  relative(root, path).replaceAll(sep, '/');

/** The module with the env schema, as an absolute path. */
export function findSchemaFile({ root, config }: Project): string | undefined {
  const given = config.env?.schema;
  if (given !== undefined) {
    if (isFile(resolve(root, given))) return resolve(root, given);
    throw new UsageError(`env.schema is "${given}", but there is no such file in ${root}.`);
  }
  const present = usualPlaces.map((place) => join(root, place)).filter(isFile);
  const holding = (pattern: RegExp) =>
    present.find((path) => pattern.test(`${readIfPresent(path)}`));
  // Other libraries have a `defineEnv` too.
  return (
    holding(/^(?=.*\bdefineEnv\b).*['"]@?keyrail\/env['"]/s) ??
    holding(/^(?=.*\bcreateEnv\b).*['"]@?keyrail\/env['"]/s)
  );
}

/** The framework that reads the project's .env files, where that is known. */
export function findFramework({ root, config }: Project): EnvOrder | undefined {
  const manifest = readManifest(root);
  return config.env?.order ?? (['next', 'vite'] as const).find((name) => dependsOn(manifest, name));
}
