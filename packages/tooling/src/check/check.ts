import {
  catalogRules,
  checkCatalog,
  counted,
  createRuleContext,
  type Finding,
  noCode,
  type RuleInfo,
  readCatalog,
} from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { requireI18nSettings } from '../i18n/settings.js';
import { assertKnownRules, settle } from './severity.js';

export const allRules: RuleInfo[] = catalogRules;

export interface CheckOptions {
  step(text: string): void;
}

export interface CheckResult {
  findings: Finding[];
  /** What was found without the config's help. */
  notes: string[];
  /** What was checked, such as `7 locales`. */
  checked: string[];
  /** The text of a file, unless a secret could be in it. */
  textOf(file: string): string | undefined;
}

export async function checkProject(project: Project, { step }: CheckOptions): Promise<CheckResult> {
  const { config } = project;
  assertKnownRules(config, allRules);
  const settings = requireI18nSettings(project);
  step('Reading the locale files');
  const { model, diagnostics } = readCatalog(project.root, settings.options);
  const context = createRuleContext(model, noCode);
  const findings = checkCatalog(context, (code) => config.rules?.[code] !== 'off');
  const texts = new Map(Array.from(context.alignments.keys(), ({ file, text }) => [file, text]));
  return {
    findings: settle([...diagnostics, ...findings], config),
    notes: settings.found ? [settings.found] : [],
    checked: [counted(model.locales.size, 'locale')],
    textOf: (file) => texts.get(file),
  };
}
