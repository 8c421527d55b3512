import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Project } from '../config/config.js';
import { readJsonFile } from '../files/json.js';
import { isInside } from '../files/paths.js';
import { dependenciesOf, readManifest } from '../workspace/manifest.js';

/** Its values are as the user wrote them, which may be wrong. */
interface TsConfig {
  extends?: unknown;
  include?: unknown;
  compilerOptions?: Record<string, unknown>;
}

const stringsIn = (value: unknown): string[] =>
  [value].flat().filter((each) => typeof each === 'string');

/** Follows relative `extends` only: a shared package rarely decides where a project emits. */
function readTsConfig(file: string, known = new Map<string, TsConfig>()): TsConfig {
  const earlier = known.get(file);
  if (earlier) return earlier;
  // Ends a circle of files that extend each other.
  known.set(file, {});
  const own = readJsonFile<TsConfig>(file) ?? {};
  const bases = [...new Set(stringsIn(own.extends))]
    .filter((base) => base.startsWith('.'))
    .map((base) =>
      readTsConfig(resolve(dirname(file), base.replace(/(\.json)?$/, '.json')), known),
    );
  const layers = [...bases, own];
  const compilerOptions = Object.assign({}, ...layers.map((layer) => layer.compilerOptions));
  const merged: TsConfig = Object.assign({}, ...layers, { compilerOptions });
  known.set(file, merged);
  return merged;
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
  const emitted = stringsIn(rootDir || include).map((glob) =>
    resolve(root, glob.replace('${configDir}', '.').replace(/[^/]*\*.*/, '')),
  );
  return emitted.some((folder) => isInside(folder, outputDir)) ? 'ts' : 'js';
}

/** Whether Node and bundlers read a .js file in `folder` as an ES module. */
export function isModuleScope(folder: string): boolean {
  for (let dir = folder; dir !== dirname(dir); dir = dirname(dir)) {
    const manifest = readJsonFile<{ type: string }>(join(dir, 'package.json'));
    if (manifest) return manifest.type === 'module';
  }
  return false;
}

/** Packages with which an app or its tests can load ES modules from a CommonJS package. */
const moduleTransformer =
  /^(@babel\/|babel-|@swc\/|esbuild|vite|webpack|next$|react-scripts$|react-native$|expo$)/;

function emitsCommonJs(root: string): boolean {
  const file = join(root, 'tsconfig.json');
  if (!existsSync(file)) return true;
  // Outside a `"type": "module"` package, node16 and later emit CommonJS.
  return /^(commonjs|node)/i.test(String(readTsConfig(file).compilerOptions?.['module']));
}

/**
 * Bundlers need ES modules to split messages, and Node can require those. Jest cannot, unless
 * something transforms them, so only there is the output CommonJS.
 */
export function outputModule({ root, config }: Project, outputDir: string): 'esm' | 'commonjs' {
  if (config.i18n?.module) return config.i18n.module;
  const names = [...dependenciesOf(readManifest(root)).keys()];
  const hasPlainJest =
    names.some((name) => name === 'jest' || name === 'ts-jest') &&
    !names.some((name) => moduleTransformer.test(name));
  return hasPlainJest && !isModuleScope(dirname(outputDir)) && emitsCommonJs(root)
    ? 'commonjs'
    : 'esm';
}
