import type { Finding, Rule } from '@keyrail/core/internal';
import { nearest } from '@keyrail/core/internal';
import { type CatalogContext, catalogRules, syntaxRuleCodes } from '@keyrail/i18n/node';
import type { EnvContext } from '../env/inspect.js';
import { UsageError } from '../errors.js';
import { inWorkspace } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { PackageContext } from './context.js';
import { envUndeclared } from './env/env-undeclared.js';
import { envUnused } from './env/env-unused.js';
import { expiredFlags } from './env/expired.js';
import { envFileRules } from './env/files.js';
import { flagUnused } from './env/flag-unused.js';
import { leakedSecrets } from './env/leaks.js';
import { publicSecrets } from './env/public-secret.js';
import { turboStripped, turboUnhashed } from './env/turbo.js';
import { invalidValues, unknownVariables } from './env/values.js';
import { callUnresolved } from './source/call-unresolved.js';
import { catalogUnsupported } from './source/catalog-unsupported.js';
import { defaultConflict } from './source/default-conflict.js';
import { keyUnknown } from './source/key-unknown.js';
import { keyUnused } from './source/key-unused.js';
import { parameterMissing } from './source/parameter-missing.js';
import { sourceInvalid } from './source/source-invalid.js';
import { sourceUnreadable } from './source/source-unreadable.js';
import { textUntranslated } from './source/text-untranslated.js';

/** Runs a rule on each of a package's catalogs whose library it holds for. */
const forEachCatalog = (rule: Rule<CatalogContext>): Rule<PackageContext> => ({
  ...rule,
  *check({ catalogs }) {
    const isAboutTexts = syntaxRuleCodes.has(rule.code);
    for (const { context, model, support, usage, pathOf } of catalogs) {
      const isForeign =
        (support.unsupported || support.hasIcuPlugin) && model.syntax.name !== 'icu';
      if (isAboutTexts && isForeign) continue;
      for (const problem of rule.check(context)) {
        const isError = rule.severity === 'error' && !problem.isWarning;
        const isUnseen = isError && isAboutTexts && usage.seemsDead(problem.key ?? '');
        yield { ...problem, file: pathOf(problem.file), ...(isUnseen && { isWarning: true }) };
      }
    }
  },
});

const forSchema = (rule: Rule<EnvContext>): Rule<PackageContext> => ({
  ...rule,
  *check({ env, home }) {
    for (const problem of env ? rule.check(env) : [])
      yield { ...problem, file: inWorkspace(home, problem.file) };
  },
});

export const schemaRules: Rule<EnvContext>[] = [
  ...envFileRules,
  invalidValues,
  unknownVariables,
  publicSecrets,
  leakedSecrets,
  expiredFlags,
];

/** Every rule. A new one is a file, a line here, a test, and a row in docs/rules.md. */
export const rules: Rule<PackageContext>[] = [
  ...catalogRules.map(forEachCatalog),
  catalogUnsupported,
  keyUnknown,
  keyUnused,
  parameterMissing,
  defaultConflict,
  callUnresolved,
  sourceInvalid,
  sourceUnreadable,
  textUntranslated,
  envUnused,
  flagUnused,
  envUndeclared,
  ...schemaRules.map(forSchema),
  turboStripped,
  turboUnhashed,
];

/** A misspelt code in the config would silently change nothing. */
export function assertKnownRules({ config }: Package): void {
  const codes = rules.map(({ code }) => code);
  const unknown = Object.keys(config.rules ?? {}).find((code) => !codes.includes(code));
  if (unknown === undefined) return;
  const meant = nearest(unknown, codes);
  throw new UsageError(
    `"${unknown}" in the config's rules is not a rule.${meant ? ` Did you mean "${meant}"?` : ''}`,
  );
}

/** Runs the rules that a package's config leaves on, and gives each finding its severity. */
export function runRules(context: PackageContext, some: Rule<PackageContext>[] = rules): Finding[] {
  return some.flatMap(({ code, severity: byDefault, isOptIn, check }) => {
    const setting = context.home.config.rules?.[code];
    if (setting === 'off' || (isOptIn && !setting)) return [];
    return Array.from(check(context), ({ isWarning, ...problem }): Finding => {
      const severity = setting ?? (isWarning ? 'warning' : byDefault);
      return { code, severity, ...problem };
    });
  });
}
