import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { readJsonFile } from '../files/json.js';
import { isInside } from '../files/paths.js';
import { dependenciesOf, readManifest } from '../workspace/manifest.js';
import { isOlderThan, resolveFrom } from './installed.js';

/** Its values are as the user wrote them, which may be wrong. */
interface TsConfig {
  extends?: unknown;
  include?: unknown;
  compilerOptions?: Record<string, unknown>;
}

const stringsIn = (value: unknown): string[] =>
  [value].flat().filter((each) => typeof each === 'string');

type FindBase = (folder: string, base: string) => string | undefined;

const relativeBase: FindBase = (folder, base) =>
  base.startsWith('.') ? resolve(folder, base.replace(/(\.json)?$/, '.json')) : undefined;

const anyBase: FindBase = (folder, base) =>
  relativeBase(folder, base) ??
  [`${base}/tsconfig.json`, base.replace(/(\.json)?$/, '.json'), base]
    .map((name) => resolveFrom(folder, name))
    .find((file) => file?.endsWith('.json'));

function readTsConfig(
  file: string,
  findBase: FindBase,
  known = new Map<string, TsConfig>(),
): TsConfig {
  const earlier = known.get(file);
  if (earlier) return earlier;
  // Ends a circle of files that extend each other.
  known.set(file, {});
  const own = readJsonFile<TsConfig>(file) ?? {};
  const bases = [...new Set(stringsIn(own.extends))]
    .flatMap((base) => findBase(dirname(file), base) ?? [])
    .map((base) => readTsConfig(base, findBase, known));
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
  // A shared package rarely decides where a project emits.
  const { include = ['.'], compilerOptions = {} } = readTsConfig(
    join(root, 'tsconfig.json'),
    relativeBase,
  );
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

/** tsconfig's `module`. JavaScript that nothing compiles runs as `commonjs`. */
function compilerModule(root: string): string {
  const file = join(root, 'tsconfig.json');
  if (!existsSync(file)) return 'commonjs';
  return String(readTsConfig(file, anyBase).compilerOptions?.['module']).toLowerCase();
}

/** Whether the package's own code runs as CommonJS, with nothing between but tsc. */
export function isPlainCommonJs(root: string): boolean {
  const names = [...dependenciesOf(readManifest(root)).keys()];
  return (
    !isModuleScope(root) &&
    !names.some((name) => moduleTransformer.test(name)) &&
    /^(commonjs|node)/.test(compilerModule(root))
  );
}

/** Whether the compiler refuses to let CommonJS import an ES module, with TS1479. */
function refusesEsModules(root: string): boolean {
  const module = compilerModule(root);
  if (module === 'nodenext') return isOlderThan(root, 'typescript', '5.8') ?? false;
  return module === 'node16' || module === 'node18';
}

/**
 * Bundlers need ES modules to split messages, and Node can require those. So the output is CommonJS
 * only where Jest or the compiler could not load it otherwise.
 */
export function outputModule(project: Project, outputDir: string): 'esm' | 'commonjs' {
  const { root, config } = project;
  const isTypeScript = outputFormat(project, outputDir) === 'ts';
  const isInModuleScope = isModuleScope(dirname(outputDir));
  if (config.i18n?.module === 'commonjs' && isInModuleScope && isTypeScript)
    throw new UsageError(
      'i18n.module is "commonjs", but tsc compiles the output to ES modules, since package.json has "type": "module". Remove either.',
    );
  if (config.i18n?.module) return config.i18n.module;
  if (isInModuleScope || !isPlainCommonJs(root)) return 'esm';
  const dependencies = dependenciesOf(readManifest(root));
  const hasJest = dependencies.has('jest') || dependencies.has('ts-jest');
  return hasJest || (!isTypeScript && refusesEsModules(root)) ? 'commonjs' : 'esm';
}
