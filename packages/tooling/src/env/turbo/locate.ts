import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { readJsonFile } from '../../files/json.js';
import { isFile } from '../settings.js';

interface TurboJson {
  extends?: unknown;
  tasks?: object;
  futureFlags?: { experimentalObservability?: boolean };
}

export function readTurboJson(folder: string): TurboJson | undefined {
  const path = ['turbo.json', 'turbo.jsonc'].map((name) => join(folder, name)).find(isFile);
  return path === undefined ? undefined : readJsonFile<TurboJson>(path);
}

/** The folder at or above this one in which turbo runs. */
export function findTurboRoot(folder: string): string | undefined {
  const config = readTurboJson(folder);
  if (config && !config.extends) return folder;
  const isTop = folder === dirname(folder) || existsSync(join(folder, '.git'));
  return isTop ? undefined : findTurboRoot(dirname(folder));
}

function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}

/**
 * The workspace's turbo, or else one that npm has installed globally. It is the native program,
 * since the script in front of it runs `npm install` where that is missing.
 */
export function findTurboBinary(root: string): string | undefined {
  const isWindows = process.platform === 'win32';
  const target = `${isWindows ? 'windows' : process.platform}-${process.arch.replace('x64', '64')}`;
  const program = `${target}/bin/turbo${isWindows ? '.exe' : ''}`;
  const onPath = (process.env['PATH'] ?? '').split(delimiter).map((each) => join(each, 'turbo'));
  const starts = [join(root, 'package.json'), ...onPath.filter(isFile)];
  for (const start of starts) {
    const manifest = resolveFrom(
      realpathSync(existsSync(start) ? start : root),
      'turbo/package.json',
    );
    if (manifest)
      return (
        resolveFrom(manifest, `@turbo/${program}`) ?? resolveFrom(manifest, `turbo-${program}`)
      );
  }
  return undefined;
}
