import { type Call, callsOf } from './calls.js';
import type { CodeFacts } from './code-facts.js';
import { type Message, showsCount } from './messages.js';
import type { CatalogModel } from './model.js';
import {
  pluralCategories,
  pluralPath,
  pluralRulesOf,
  splitPluralForm,
  wholeNumberCategories,
} from './plurals.js';

/** Whether a count chooses among a message's suffixes, such as `_one` and `_other`. */
export type PluralUse = 'certain' | 'possible' | 'never';

/** Whether the code or a `$t()` names this very form, as in `t('pots_other')`. */
export function isNamedForm(
  model: CatalogModel,
  code: CodeFacts,
  message: Message,
  path: string,
): boolean {
  return (
    code.names(message.file.namespace, path) ||
    callsOf(model, code, message).some((call) => call.path === path)
  );
}

/** Whether the source's texts can be nothing but a plural. `step_one` beside `step_two` can. */
function isPlainlyPlural(model: CatalogModel, message: Message): boolean {
  const { file, forms: paths } = message;
  const forms = paths.flatMap((path) => splitPluralForm(path, model.syntax.pluralSeparator) ?? []);
  const hasCount = showsCount(model, file, paths);
  if (!message.cardinal) return message.ordinal || hasCount;
  if (!forms.some(({ category }) => category === 'other')) return hasCount && forms.length > 1;
  const { all } = pluralRulesOf(file.locale);
  return (
    hasCount ||
    forms.every(({ category, ordinal }) => ordinal || category === 'zero' || all.includes(category))
  );
}

/** How the app uses the cardinal or the ordinal forms of a source message, in any locale. */
export function pluralUse(
  model: CatalogModel,
  code: CodeFacts,
  message: Message,
  ordinal: boolean,
): PluralUse {
  if (code.hasLegacyPlurals) return 'never';
  const separator = model.syntax.pluralSeparator;
  const base = message.path;
  const calls = callsOf(model, code, message);
  const baseCalls = calls.filter(({ path }) => splitPluralForm(path, separator)?.base !== base);
  const selects = ({ passed }: Call): boolean =>
    passed.has('count') && passed.has('ordinal') === ordinal;
  if (baseCalls.some(selects)) return 'certain';

  const byCatalog = isPlainlyPlural(model, message) ? 'certain' : 'possible';
  const isNamed = pluralCategories.some((category) =>
    isNamedForm(model, code, message, pluralPath({ base, category, ordinal }, separator)),
  );
  if (baseCalls.some(({ isOpen }) => isOpen)) return isNamed ? 'possible' : byCatalog;
  if (!isNamed && calls.every(({ kind }) => kind === 'unseen')) return byCatalog;
  const hasUnseenCalls =
    !code.hasCalls || code.isMentioned(message) || baseCalls.some(({ kind }) => kind === 'unseen');
  return hasUnseenCalls ? 'possible' : 'never';
}

/**
 * Whether a message is the `_plural` of an app on JSON v3, and a locale has no use for it: there a
 * language with one form or with more than two numbers its forms, from `_0`.
 */
export function isForeignLegacyForm(
  model: CatalogModel,
  code: CodeFacts,
  { file, path }: Message,
  locale: string,
): boolean {
  const suffix = `${model.syntax.pluralSeparator}plural`;
  return (
    code.hasLegacyPlurals &&
    path.endsWith(suffix) &&
    file.texts.has(path.slice(0, -suffix.length)) &&
    wholeNumberCategories(locale).length !== 2 &&
    !code.names(file.namespace, path)
  );
}
