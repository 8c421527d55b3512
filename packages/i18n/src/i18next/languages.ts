// Which locale a reader gets from an instance, and which others it falls back to.
import type { i18n as Instance } from 'i18next';
import { localeHints } from '../locale/hints.js';
import type { CompiledCatalog } from '../runtime/compiled.js';
import { type LocaleMatch, matchLocale, parseTag } from '../runtime/match-locale.js';
import { languagesOf, ownLanguagesOf } from './internals.js';
import type { ResourceCatalog } from './resources.js';

type Catalog = ResourceCatalog | CompiledCatalog;

/** What `fallbackLng` gives for a tag, be it a list, a map or a function. */
function fallbacksOf(instance: Instance, tag: string): string[] {
  // A map is written without extensions, such as `-u-nu-latn`.
  const code = tag.replace(/-u-.*/, '');
  const own = ownLanguagesOf(instance, code);
  return languagesOf(instance, code).filter((each) => !own.includes(each));
}

/** The locales that a reader is served from, in order. */
export function chainOf(catalog: Catalog, instance: Instance, match: LocaleMatch): string[] {
  const { locale, tag } = match;
  const own = ownLanguagesOf(instance, locale);
  // Whether parents are used is for the instance's `load` option to say.
  const configured = ((catalog.version === 2 && catalog.fallbacks?.[locale]) || []).filter(
    (each) => each !== catalog.source && !locale.startsWith(`${each}-`),
  );
  const fallbacks = [...fallbacksOf(instance, tag), catalog.source];
  return [...new Set([...own.slice(0, 1), ...configured, ...own, ...fallbacks])];
}

/** The catalog's locales, and those that the instance supports or has texts for. */
function localesOf(catalog: Catalog, instance: Instance): string[] {
  const { supportedLngs } = instance.options;
  const named = [catalog.source, ...catalog.locales, ...(supportedLngs || [])];
  const stored = Object.entries(instance.store.data)
    .filter(([locale]) => !named.includes(locale))
    .filter(([, bundles]) => Object.values(bundles ?? {}).some((each) => !isEmpty(each)))
    .map(([locale]) => locale)
    .filter((locale) => ownLanguagesOf(instance, locale).includes(locale));
  return [...new Set([...named, ...stored])];
}

const isEmpty = (bundle: unknown): boolean => Object.keys(bundle ?? {}).length === 0;

/** The nearest locale. A reader whose languages have none gets the instance's fallbacks. */
export function matchOn(catalog: Catalog, instance: Instance, wanted: string[]): LocaleMatch {
  const locales = localesOf(catalog, instance);
  const hints = localeHints(locales);
  const nearest = matchLocale(locales, wanted, hints);
  const languageOf = (tag: string): string | undefined => parseTag(tag, hints)?.language;
  if (wanted.map(languageOf).includes(languageOf(nearest.locale))) return nearest;

  const tag = parseTag(wanted[0] ?? '', hints)?.tag;
  const fallbacks = fallbacksOf(instance, tag ?? 'und');
  const match = matchLocale(locales, fallbacks, hints);
  // The tag decides the fallbacks, so a reader who has a list of their own keeps theirs.
  const own = fallbacks.filter((each) => locales.includes(each));
  const served = chainOf(catalog, instance, match).filter((each) => own.includes(each));
  return tag && `${served}` !== `${own}` ? { locale: match.locale, tag } : match;
}
