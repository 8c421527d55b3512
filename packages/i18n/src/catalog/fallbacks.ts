import { canonicalLocale } from './locale-code.js';
import type { CatalogModel } from './model.js';

const languageOf = (locale: string): string => locale.split('-')[0] ?? locale;

/** `zh-Hant` and `zh` for `zh-Hant-TW`. */
function parentsOf(locale: string): string[] {
  const subtags = locale.split('-');
  return subtags.slice(1).map((_, index) => subtags.slice(0, -1 - index).join('-'));
}

function configuredFor({ options }: CatalogModel, locale: string): string[] {
  return Object.entries(options.fallbacks ?? {})
    .filter(([name]) => canonicalLocale(name) === locale)
    .flatMap(([, targets]) => targets)
    .map((target) => canonicalLocale(target) ?? target);
}

/** The catalog's locales that `i18n.fallbacks` and the parents lead to, directly or not. */
function reachedFrom(model: CatalogModel, locale: string): string[] {
  const reached = new Set<string>();
  const visit = (each: string): void => {
    if (reached.has(each)) return;
    reached.add(each);
    for (const next of [...configuredFor(model, each), ...parentsOf(each)]) visit(next);
  };
  visit(locale);
  reached.delete(locale);
  return [...reached].filter((each) => model.locales.has(each));
}

/**
 * The locales of its own language that a locale builds on, nearest first: `de` for `de-CH`, and
 * `de-DE` for `de-AT` if `i18n.fallbacks` says so. A text that they have counts as translated.
 */
export function baseLocales(model: CatalogModel, locale: string): string[] {
  return reachedFrom(model, locale).filter((each) => languageOf(each) === languageOf(locale));
}

/**
 * The locales that a reader of `locale` is served from, in order: itself, those of its language that
 * it builds on, other languages that `i18n.fallbacks` names, and the source. `locale` need not have
 * files.
 */
export function fallbackChain(model: CatalogModel, locale: string): string[] {
  const fallbacks = [...baseLocales(model, locale), ...reachedFrom(model, locale)];
  return [...new Set([locale, ...fallbacks, model.source])];
}
