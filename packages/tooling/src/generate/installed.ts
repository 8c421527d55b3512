import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readJsonFile } from '../files/json.js';

/** The file that `require(name)` would load in `folder`, if there is one. */
export function resolveFrom(folder: string, name: string): string | undefined {
  try {
    return createRequire(join(folder, 'index.js')).resolve(name);
  } catch {
    return undefined;
  }
}

/** Whether the package that `folder` finds is older than `version`. `undefined` if it finds none. */
export function isOlderThan(folder: string, name: string, version: string): boolean | undefined {
  const manifest = resolveFrom(folder, `${name}/package.json`);
  const installed = manifest && readJsonFile<{ version: string }>(manifest)?.version;
  if (!installed) return undefined;
  return String(installed).localeCompare(version, 'en', { numeric: true }) < 0;
}
