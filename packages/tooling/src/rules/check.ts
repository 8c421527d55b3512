import {
  type CatalogContext,
  catalogRules,
  counted,
  createCatalogContext,
  type Finding,
  type RuleInfo,
} from '@keyrail/i18n/node';
import { openCatalog } from '../analysis/project.js';
import { scanSources } from '../analysis/scan.js';
import { findKeyUsage } from '../analysis/usage/usage.js';
import type { Project } from '../config/config.js';
import type { CheckEnvOptions, EnvCheck } from '../env/check.js';
import { envRules } from '../env/rules/rule.js';
import { hasSecretShape } from '../env/secrets.js';
import { findSchemaFile } from '../env/settings.js';
import { UsageError } from '../errors.js';
import { assertNoUnsupportedCatalog } from '../workspace/catalog-settings.js';
import { assertKnownRules, settle } from './severity.js';
import { checkSources, sourceRules } from './source/index.js';

export const allRules: RuleInfo[] = [...catalogRules, ...sourceRules, ...envRules];

export interface CheckOptions {
  /** `false` leaves the environment out. */
  env: CheckEnvOptions | false;
  step(text: string): void;
}

export interface CheckResult {
  findings: Finding[];
  /** Absent in a project without locale files. */
  catalog: CatalogContext | undefined;
  /** What was found without the config's help. */
  notes: string[];
  /** What was checked, such as `7 locales`. */
  checked: string[];
  /** The text of a file, unless a secret could be in it. */
  textOf(file: string): string | undefined;
}

async function checkEnvironment(
  project: Project,
  options: CheckEnvOptions | false,
): Promise<EnvCheck> {
  // Loading a schema takes a compiler, which a project without one should not wait for.
  if (options && findSchemaFile(project))
    return (await import('../env/check.js')).checkEnv(project, options);
  if (options !== false && options.buildDir)
    throw new UsageError('--build needs an env schema, which says what the secrets are.');
  return { diagnostics: [], declared: undefined };
}

export async function checkProject(
  project: Project,
  { env, step }: CheckOptions,
): Promise<CheckResult> {
  const { config } = project;
  assertKnownRules(config, allRules);
  const isOn = (code: string): boolean => config.rules?.[code] !== 'off';
  step('Reading the source files');
  const scan = scanSources(project);
  step('Reading the locale files');
  const opened = openCatalog(project, scan);
  step('Checking');
  const { diagnostics: envFindings, declared } = await checkEnvironment(project, env);
  if (!opened && !declared) {
    assertNoUnsupportedCatalog(project);
    throw new UsageError(
      `Found no locale files${env ? ' and no env schema' : ''} in ${project.root}. Set i18n.files${env ? ' or env.schema' : ''} in keyrail.config.json, or run \`keyrail init\`.`,
    );
  }
  const usage = opened && findKeyUsage(opened.model, scan, config.keep);
  const catalog = opened && usage && createCatalogContext(opened.model, opened.diagnostics, usage);
  const findings = [
    ...catalogRules
      .filter(({ code }) => isOn(code))
      .flatMap(({ code, severity, check }) =>
        Array.from(
          catalog ? check(catalog) : [],
          ({ isWarning, ...problem }): Finding => ({
            code,
            severity: isWarning ? 'warning' : severity,
            ...problem,
          }),
        ),
      ),
    ...checkSources({ config, scan, usage, declared }, isOn),
    ...envFindings,
  ];

  // A default beside `process.env.NAME`, or in a schema, may be a secret.
  const closed = new Set([
    declared?.file,
    ...findings.filter(({ code }) => /^(env|flag)-/.test(code)).map(({ file }) => file),
    ...envFindings.map(({ file }) => file),
  ]);
  const localeTexts = new Map(
    Array.from(catalog?.alignments.keys() ?? [], ({ file, text }) => [file, text]),
  );
  return {
    findings: settle(findings, config),
    catalog,
    notes: opened?.settings.found ? [opened.settings.found] : [],
    checked: [
      ...(opened ? [counted(opened.model.locales.size, 'locale')] : []),
      ...(declared ? [counted(declared.variables.length + declared.flags.length, 'variable')] : []),
      counted(scan.files.size, 'source file'),
    ],
    textOf(file) {
      const source = scan.files.get(file);
      if (closed.has(file) || [...(source?.strings.keys() ?? [])].some(hasSecretShape))
        return undefined;
      return source?.text ?? localeTexts.get(file);
    },
  };
}
