import { dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import type { Project } from '../config/config.js';
import { isInside } from '../files/paths.js';
import { readIfPresent } from '../files/write.js';

interface TsConfig {
  extends?: string | string[];
  include?: string[];
  compilerOptions?: {
    outDir?: string;
    rootDir?: string;
    noEmit?: boolean;
    emitDeclarationOnly?: boolean;
  };
}

function readJson<Shape>(file: string): Partial<Shape> {
  return parse(readIfPresent(file)?.toString() ?? '') ?? {};
}

/** Follows relative `extends` only: a shared package rarely decides where a project emits. */
function readTsConfig(file: string, depth = 0): TsConfig {
  const own = readJson<TsConfig>(file);
  const bases = [own.extends ?? []]
    .flat()
    .filter((base) => base.startsWith('.') && depth < 8)
    .map((base) =>
      readTsConfig(resolve(dirname(file), base.replace(/(\.json)?$/, '.json')), depth + 1),
    );
  const layers = [...bases, own];
  const compilerOptions = Object.assign({}, ...layers.map((layer) => layer.compilerOptions));
  return Object.assign({}, ...layers, { compilerOptions });
}

/**
 * tsc copies no JavaScript or declarations to its `outDir`. So where it emits the folder that holds
 * the output, the output is TypeScript.
 */
export function outputFormat({ root, config }: Project, outputDir: string): 'js' | 'ts' {
  if (config.i18n?.format) return config.i18n.format;
  const { include = ['.'], compilerOptions = {} } = readTsConfig(join(root, 'tsconfig.json'));
  const { outDir, rootDir, noEmit, emitDeclarationOnly } = compilerOptions;
  if (!outDir || noEmit || emitDeclarationOnly) return 'js';
  const emitted = (rootDir ? [rootDir] : include).map((glob) =>
    resolve(root, glob.replace('${configDir}', '.').replace(/[^/]*\*.*/, '')),
  );
  return emitted.some((folder) => isInside(folder, outputDir)) ? 'ts' : 'js';
}

/** Whether Node and bundlers read a .js file in `folder` as an ES module. */
export function isModuleScope(folder: string): boolean {
  for (let dir = folder; dir !== dirname(dir); dir = dirname(dir)) {
    const manifest = join(dir, 'package.json');
    if (readIfPresent(manifest)) return readJson<{ type: string }>(manifest).type === 'module';
  }
  return false;
}
