import { dirname, relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import {
  type FileCache,
  generateFiles,
  messagesOf,
  readCatalog,
  sourceFiles,
} from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import type { I18nSettings } from '../workspace/catalog-settings.js';
import { i18nextOutput } from './i18next.js';
import { isOlderThan, resolveFrom } from './installed.js';
import {
  applyOutput,
  isOwnFolder,
  moduleManifest,
  type OutputCache,
  type OutputPlan,
  planOutput,
} from './output.js';
import { isModuleScope, outputFormat, outputModule } from './output-format.js';

export interface Generation {
  diagnostics: Diagnostic[];
  /** Absent when an error stopped the run, which leaves the earlier output as it was. */
  result?: OutputPlan & { files: string[]; keys: number; locales: number; notes: string[] };
}

/** Reads the catalog and brings the output up to date, or with `dryRun` says what that would take. */
export type Generator = (options?: { dryRun?: boolean }) => Generation;

const hasErrors = (diagnostics: Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** The app's own i18next, unless that is older than Keyrail's. Its choice of forms is compiled in. */
const appI18next = (root: string): string | undefined =>
  isOlderThan(root, 'i18next', '26') === false ? resolveFrom(root, 'i18next') : undefined;

/** The package.json that makes Node read the output's .js files as what they are, if it takes one. */
function manifestFor(dir: string, module: 'esm' | 'commonjs'): [path: string, text: string][] {
  const isEsm = module === 'esm';
  if (isEsm === isModuleScope(dirname(dir))) return [];
  if (isOwnFolder(dir)) return [['package.json', moduleManifest(isEsm ? 'module' : 'commonjs')]];
  if (isEsm || !isModuleScope(dir)) return [];
  throw new UsageError(
    `CommonJS output in a "type": "module" package needs a folder of its own, and ${dir} has other files. Set i18n.output to another folder.`,
  );
}

/** A generator that is called again redoes only the files that changed. */
export function createGenerator(project: Project, settings: I18nSettings): Generator {
  const dir = resolve(project.root, settings.output);
  const format = outputFormat(project, dir);
  const module = outputModule(project, dir);
  const root = relative(dir, project.root).replaceAll(sep, '/');
  // A package that holds only a catalog may not depend on Keyrail.
  const canImportKeyrail = resolveFrom(dir, 'keyrail/i18n/features') !== undefined;
  const i18nextFile = appI18next(project.root);
  const cache: FileCache = new Map();
  const outputCache: OutputCache = new Map();

  return ({ dryRun = false } = {}) => {
    const { model, diagnostics } = readCatalog(project.root, settings.options, cache);
    if (hasErrors(diagnostics)) return { diagnostics };
    if (sourceFiles(model).size === 0)
      throw new UsageError(`There are no files for the source locale "${model.source}".`);
    const generated = generateFiles(model, { format, module, root, canImportKeyrail, i18nextFile });
    diagnostics.push(...generated.diagnostics);
    if (hasErrors(diagnostics)) return { diagnostics };
    const declared = i18nextOutput(project, model, { format, module }, settings.output);
    for (const [path, text] of declared.files) generated.files.set(path, text);

    const files = new Map([
      ...(format === 'js' ? manifestFor(dir, module) : []),
      ...generated.files,
    ]);
    const plan = planOutput(dir, files, outputCache);
    if (!dryRun) applyOutput(dir, plan, outputCache);
    const keys = [...sourceFiles(model).values()].reduce(
      (sum, file) => sum + messagesOf(model, file).size,
      0,
    );
    return {
      diagnostics,
      result: {
        ...plan,
        files: [...files.keys()],
        keys,
        locales: model.locales.size,
        notes: declared.notes,
      },
    };
  };
}
