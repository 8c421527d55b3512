import { join } from 'node:path';
import { createLocator, type Position } from '@keyrail/core/internal';
import { readIfPresent } from '../files/write.js';
import type { CatalogLocation } from '../workspace/catalogs.js';
import { createImportResolver, type ImportResolver } from '../workspace/resolve-import.js';
import { findSources, type Source } from '../workspace/sources.js';
import { unsupportedLibrary } from '../workspace/unsupported-libraries.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Directive, disables, findDirectives } from './directives.js';
import { createEvaluator } from './evaluate.js';
import { type FileGap, listingGaps } from './gaps.js';
import type { QuotedRange } from './languages/index.js';
import { isNextConfig } from './libraries/i18next/setup.js';
import type { KeyUse, Site, Uses } from './libraries/key-use.js';
import { readModule } from './read-module.js';
import type { ModuleFacts } from './syntax/facts.js';
import { applyDirectives, collectUses, siteAt } from './uses/collect.js';
import { handover } from './uses/handovers.js';
import { findLocaleReads, type LocaleRead } from './uses/locale-reads.js';
import { type Evaluate, unknownTranslator } from './values/value.js';

export interface SourceFile
  extends Source,
    Pick<
      ModuleFacts,
      'text' | 'imports' | 'strings' | 'styleTables' | 'constants' | 'envReads' | 'prose'
    > {
  directives: Directive[];
  quotedRanges: QuotedRange[];
}

/** What the source code of a workspace says, before it is held against a catalog or a schema. */
export interface Scan {
  files: Map<string, SourceFile>;
  /** The files that are only searched for keys. */
  dataFiles: string[];
  uses: Uses;
  localeReads: LocaleRead[];
  gaps: FileGap[];
  /** The files that call a `t` which the app has written itself. */
  ownTranslators: Set<string>;
  evaluate: Evaluate;
  resolve: ImportResolver;
  locate(file: string, offset: number): Position & { file: string };
}

/** Whether a comment silences a rule on the line where a call starts. */
export function isSilenced({ files }: Scan, { file, start }: Site, code: string): boolean {
  const directives = files.get(file)?.directives ?? [];
  return directives.some(
    (each) => disables(each, code) && start >= each.start && start <= each.end,
  );
}

/** Tests and stories by name. Readers never see what they show. */
export const isTestFile = (file: string): boolean =>
  /(^|\/)(__tests__|__mocks__)\/|\.(test|spec|stories|cy)\.|(^|\/)setupTests\./.test(file);

/** Those, and what lies in a folder that mostly holds tests. An app's route may have that name too. */
export const isLikelyTest = (file: string): boolean =>
  isTestFile(file) || /(^|\/)(tests?|e2e|cypress|\.storybook)\//.test(file);

/** Each import of another translation library, whose calls may ask for any key. */
function unsupportedUses(file: SourceFile, evaluate: Evaluate, resolve: ImportResolver): KeyUse[] {
  return file.imports.flatMap(({ from, offset }) => {
    const library = unsupportedLibrary(from);
    if (!library || resolve(file.file, from)) return [];
    const reason = `Keyrail does not understand the calls of ${library.name}`;
    const use = handover(evaluate, siteAt(file.file, offset), unknownTranslator, reason);
    return applyDirectives({ ...use, unsupported: library }, file.directives);
  });
}

export interface ScanOptions {
  /** Picks the files whose prose is wanted. It takes a second walk, so by default none is. */
  findsProse?(source: Source): boolean;
}

/** Reads and parses every source file of a workspace, once. */
export function scanSources(
  workspace: Workspace,
  catalogs: CatalogLocation[],
  { findsProse }: ScanOptions,
): Scan {
  const localeFiles = new Set(catalogs.flatMap(({ files }) => files));
  const jsonFiles = new Set(
    catalogs.flatMap(({ files, format }) => (format === 'JSON' ? files : [])),
  );
  // A catalog that is written as code is scanned like any other, in case it is none.
  const list = findSources(
    workspace,
    (file) => localeFiles.has(file) && !/\.[cm]?[jt]sx?$/.test(file),
  );
  const gaps = listingGaps(workspace, list).filter(({ file }) => !localeFiles.has(file));
  const modules = new Map<string, ModuleFacts>();
  const files = new Map<string, SourceFile>();
  for (const source of list.sources) {
    const { file, packages } = source;
    const module = readModule(workspace.root, file, findsProse?.(source) ?? false);
    if (!module) continue;
    const { text, imports, strings, styleTables, constants, envReads, prose } = module.facts;
    const [directives, { quotedRanges }] = [findDirectives(text), module];
    modules.set(file, module.facts);
    files.set(file, {
      ...source,
      text,
      imports,
      strings,
      styleTables,
      constants,
      envReads,
      prose,
      directives,
      quotedRanges,
    });
    gaps.push(...module.gaps.map((gap) => ({ ...gap, file, packages })));
  }

  const known = new Set([...workspace.files, ...localeFiles, ...files.keys()]);
  const resolve = createImportResolver(workspace, known);
  const evaluate = createEvaluator(modules, resolve);
  const directivesOf = (file: string): Directive[] => files.get(file)?.directives ?? [];
  const { ownTranslators, ...uses } = collectUses(modules, evaluate, directivesOf);
  const { reads, handovers } = findLocaleReads(modules.values(), {
    evaluate,
    resolve,
    localeFiles: jsonFiles,
  });
  for (const use of handovers) uses.keys.push(applyDirectives(use, directivesOf(use.file)));
  for (const file of files.values()) {
    uses.keys.push(...unsupportedUses(file, evaluate, resolve));
    const options = isNextConfig(file.file) && modules.get(file.file)?.exports.get('default');
    if (options) uses.setups.push({ file: file.file, name: 'init', options });
  }
  uses.setups = uses.setups.filter(({ file }) => !isLikelyTest(file) && files.get(file)?.isChecked);

  const locators = new Map<string, (offset: number) => Position>();
  function locate(file: string, offset: number): Position & { file: string } {
    if (offset === 0) return { file, line: 1, column: 1 };
    const text = files.get(file)?.text ?? `${readIfPresent(join(workspace.root, file)) ?? ''}`;
    const locator = locators.get(file) ?? createLocator(text);
    locators.set(file, locator);
    return { file, ...locator(offset) };
  }
  return {
    files,
    dataFiles: list.data,
    uses,
    localeReads: reads,
    gaps,
    ownTranslators,
    evaluate,
    resolve,
    locate,
  };
}
