import { i18nError } from './errors.js';

export type IntlName =
  'PluralRules' | 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'ListFormat';

/** One of Intl's classes. Engines such as Hermes lack some. */
export function requireIntl<Name extends IntlName>(name: Name): (typeof Intl)[Name] {
  const found = globalThis.Intl?.[name];
  if (found) return found;
  const polyfill = `@formatjs/intl-${name.toLowerCase()}`;
  throw i18nError('intl-missing', `Intl.${name} is missing. Add the polyfill ${polyfill}.`);
}

const pluralRules: Record<string, Intl.PluralRules> = {};

export function pluralCategory(locale: string, count: number, type: Intl.PluralRuleType): string {
  const id = locale + type;
  pluralRules[id] ??= new (requireIntl('PluralRules'))(locale, { type });
  return pluralRules[id].select(count);
}
