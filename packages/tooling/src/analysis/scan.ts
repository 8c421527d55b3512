import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLocator, type Position } from '@keyrail/core/internal';
import { generatedHeader } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { pageMark } from '../files/page-mark.js';
import { findSources } from './find-sources.js';
import { readSetup, type Setup } from './libraries/i18next/setup.js';
import { readModule } from './read-module.js';
import { createImportResolver } from './resolve-import.js';
import type { ModuleFacts } from './syntax/term.js';
import { findUses, type Uses } from './uses.js';
import { createEvaluator } from './values/evaluate.js';

export type SourceFile = Pick<
  ModuleFacts,
  'file' | 'text' | 'strings' | 'jsonReads' | 'constants' | 'envReads' | 'problem'
>;

/** What the source code says, before it is held against a catalog or a schema. */
export interface Scan {
  files: Map<string, SourceFile>;
  uses: Uses;
  setup: Setup;
  locate(file: string, offset: number): Position & { file: string };
}

/** Users never see what tests and stories show, and these often have catalogs of their own. */
export const isTestFile = (file: string): boolean =>
  /(^|\/)(__tests__|__mocks__|tests?|e2e|cypress)\/|\.(test|spec|stories|cy)\.|(^|\/)setupTests\./.test(
    file,
  );

export function scanSources(project: Project): Scan {
  const modules = new Map<string, ModuleFacts>();
  for (const file of findSources(project)) {
    const bytes = readFileSync(join(project.root, file));
    // Generated modules and status pages spell out every key.
    const start = bytes.subarray(0, 500);
    if (!start.includes(generatedHeader) && !start.includes(pageMark))
      modules.set(file, readModule(file, bytes));
  }
  const evaluate = createEvaluator(
    modules,
    createImportResolver(project.root, new Set(modules.keys())),
  );
  const uses = findUses([...modules.values()], evaluate);
  const setups = uses.setups.filter(({ file }) => !isTestFile(file)).map(({ options }) => options);
  const files = new Map<string, SourceFile>();
  for (const { file, text, strings, jsonReads, constants, envReads, problem } of modules.values()) {
    files.set(file, {
      file,
      text,
      strings,
      jsonReads,
      constants,
      envReads,
      ...(problem && { problem }),
    });
  }
  const locators = new Map<string, (offset: number) => Position>();
  return {
    files,
    uses,
    setup: readSetup(evaluate, setups),
    locate(file, offset) {
      const locator = locators.get(file) ?? createLocator(files.get(file)?.text ?? '');
      locators.set(file, locator);
      return { file, ...locator(offset) };
    },
  };
}
