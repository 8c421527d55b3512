import { directionOf } from '../runtime/direction.js';
import { type LocaleHints, type ParsedTag, parseTag } from '../runtime/match-locale.js';
import * as cldr from './cldr.js';

/** Likely subtags, from the engine's own CLDR. Without them only ties and rare scripts suffer. */
function maximize(...subtags: string[]): Intl.Locale | undefined {
  const Locale = globalThis.Intl?.Locale;
  return Locale && new Locale(subtags.filter(Boolean).join('-')).maximize();
}

interface CatalogLocale extends ParsedTag {
  /** As the catalog spells it, which `tag` may not. */
  name: string;
}

const parseAll = (locales: readonly string[], hints: LocaleHints): CatalogLocale[] =>
  [...new Set(locales)].flatMap((name) => {
    const parsed = parseTag(name, hints);
    return parsed ? { ...parsed, name } : [];
  });

function aliasesFor(locales: CatalogLocale[]): Record<string, string> {
  const has = (code: string): boolean => locales.some(({ language }) => language === code);
  const aliases: Record<string, string> = {};
  for (const [code, languages] of Object.entries(cldr.aliases)) {
    const language = languages.find(has);
    if (language && !has(code)) aliases[code] = language;
  }
  return aliases;
}

function scriptsFor(locales: CatalogLocale[]): Record<string, string> {
  const scripts: Record<string, string> = {};
  for (const { name, tag, language, script } of locales) {
    const [usual = script && maximize(language)?.script, others = {}] =
      cldr.scripts[language] ?? [];
    if (usual) scripts[language] = usual;
    for (const [other, regions] of Object.entries(others))
      for (const region of regions.split(' ')) scripts[`${language}-${region}`] = other;

    // `directionOf` knows no rare language, and all of those have codes of three letters.
    const likely = /^[a-z]{3}\b/i.test(name) && !script && maximize(tag)?.script;
    if (likely && directionOf(`und-${likely}`) !== directionOf(name)) scripts[name] = likely;
  }
  return scripts;
}

/** A cluster matters only where the catalog has locales both in it and outside it. */
function clustersFor(locales: CatalogLocale[]): Record<string, string[]> {
  const divides = ([language, cluster]: [string, string[]]): boolean => {
    const own = locales.filter((locale) => locale.language === language);
    return new Set(own.map(({ region }) => cluster.includes(region))).size > 1;
  };
  return Object.fromEntries(Object.entries(cldr.clusters).filter(divides));
}

/** How well a locale stands for others of its language. Less is better. */
function rank({ language, likelyScript, region, rest }: ParsedTag): number {
  const paradigms = cldr.paradigms;
  if (rest) return paradigms.length + 2;
  if (!region) return -1;
  const paradigm = paradigms.indexOf(`${language}-${region}`);
  if (paradigm >= 0) return paradigm;
  return paradigms.length + (maximize(language, likelyScript)?.region === region ? 0 : 1);
}

/** The best locale of each language, script and cluster, where it is not the first anyway. */
function preferredOf(locales: CatalogLocale[]): string[] {
  const groups = new Map<string, CatalogLocale[]>();
  for (const locale of locales) {
    const { language, likelyScript, region } = locale;
    const id = [language, likelyScript, cldr.clusters[language]?.includes(region)].join();
    groups.set(id, [...(groups.get(id) ?? []), locale]);
  }
  return [...groups.values()].flatMap((group) => {
    const best = group.reduce((a, b) => (rank(b) < rank(a) ? b : a));
    return best === group[0] ? [] : best.name;
  });
}

/**
 * What `matchLocale` and `directionOf` need of CLDR for these locales, as plain JSON. For most
 * catalogs it is `{}`. Pass the locales in the order that `matchLocale` gets, the source first.
 */
export function localeHints(locales: readonly string[]): LocaleHints {
  const written = parseAll(locales, {});
  const scripts = scriptsFor(written);
  const hints = {
    aliases: aliasesFor(written),
    scripts,
    clusters: clustersFor(written),
    preferred: preferredOf(parseAll(locales, { scripts })),
  };
  return Object.fromEntries(Object.entries(hints).filter(([, hint]) => Object.keys(hint).length));
}
