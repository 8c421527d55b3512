/** What CLDR knows about the languages of one catalog. `localeHints` works it out. */
export interface LocaleHints {
  /** Other codes for a language of the catalog: `{ nb: 'no' }`. */
  aliases?: Readonly<Record<string, string>>;
  /** The script of a tag that names none: `{ zh: 'Hans', 'zh-TW': 'Hant' }`. */
  scripts?: Readonly<Record<string, string>>;
  /** For a language, regions that are nearer to each other than to the rest. `''` is no region. */
  clusters?: Readonly<Record<string, readonly string[]>>;
  /** Locales that win a tie, as `de-DE` does against `de-CH` for a reader in Austria. */
  preferred?: readonly string[];
}

export interface LocaleMatch {
  /** The locale whose texts are shown. */
  locale: string;
  /** The tag to format numbers and dates with. Matching it again gives the same locale. */
  tag: string;
}

/** A tag's parts. Each is `''` where it is absent or not known. */
export interface ParsedTag {
  tag: string;
  language: string;
  script: string;
  /** The script that is named, or else the one that the hints imply. */
  likelyScript: string;
  region: string;
  /** Variants and extensions. */
  rest: string;
}

/** Each of these outweighs all that follow it. */
const sameScript = 400;
const sameRegion = 200;
const sameCluster = 100;

/** The parts of a tag, or nothing for what is no tag. */
export function parseTag(text: string, hints: LocaleHints): ParsedTag | undefined {
  let tag = `${text}`.replace(/_/g, '-');
  try {
    // Hermes has this, though it has no `Intl.Locale`.
    tag = globalThis.Intl?.getCanonicalLocales?.(tag)[0] ?? tag;
  } catch {
    return undefined;
  }
  const [, code, script = '', region = '', rest = ''] =
    /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-(.+))?$/i.exec(tag) ?? [];
  if (!code) return undefined;
  const language = hints.aliases?.[code] ?? code;
  const likelyScript =
    script || (hints.scripts?.[`${language}-${region}`] ?? hints.scripts?.[language] ?? '');
  return { tag, language, script, likelyScript, region, rest };
}

/** How well a locale suits a reader of its language. More is better. */
function nearness(reader: ParsedTag, locale: ParsedTag, hints: LocaleHints): number {
  const cluster = hints.clusters?.[reader.language] ?? [];
  const scriptsDiffer =
    reader.likelyScript && locale.likelyScript && reader.likelyScript !== locale.likelyScript;
  const isParent = `${reader.tag}-`.startsWith(`${locale.tag}-`);
  return (
    (scriptsDiffer ? 0 : sameScript) +
    (reader.region === locale.region ? sameRegion : 0) +
    (cluster.includes(reader.region) === cluster.includes(locale.region) ? sameCluster : 0) +
    (isParent ? locale.tag.length : 0)
  );
}

/** The locale's language and script, with the reader's region and extensions. */
function formatTag(reader: ParsedTag, locale: ParsedTag): string {
  const script = locale.script || (locale.likelyScript && reader.script);
  return [locale.language, script, reader.region || locale.region, reader.rest || locale.rest]
    .filter(Boolean)
    .join('-');
}

/**
 * The nearest of `locales` for the first wanted tag whose language and script they have. Failing
 * that, a wanted language in another script, and then the source, which is the first of `locales`.
 */
export function matchLocale(
  locales: readonly string[],
  wanted: readonly string[],
  hints: LocaleHints = {},
): LocaleMatch {
  const [source = ''] = locales;
  const [firstWanted = source] = wanted;
  if (locales.includes(firstWanted)) return { locale: firstWanted, tag: firstWanted };

  // Each wanted tag with its nearest locales, of which the first is its choice.
  const matches = wanted.flatMap((text) => {
    const reader = parseTag(text, hints);
    let best = 0;
    let nearest: LocaleMatch[] = [];
    for (const locale of locales) {
      const parsed = parseTag(locale, hints);
      if (!reader || parsed?.language !== reader.language) continue;
      const score = nearness(reader, parsed, hints);
      if (score < best) continue;
      if (score > best) nearest = [];
      best = score;
      const tag = score < sameScript ? locale : formatTag(reader, parsed);
      // A catalog may have one locale under two names, as `zh-TW` and `zh-Hant-TW`.
      const match = { locale: locales.includes(tag) ? tag : locale, tag };
      nearest = hints.preferred?.includes(locale) ? [match, ...nearest] : [...nearest, match];
    }
    const [choice] = nearest;
    // Serbian is the one language whose readers CLDR expects to read both of its scripts.
    const isReadable = best >= sameScript || reader?.language === 'sr';
    return choice ? { choice, nearest, isReadable, isNamed: best >= sameScript + sameRegion } : [];
  });

  const first = matches.find((match) => match.isReadable) ?? matches[0];
  if (!first) return { locale: source, tag: source };
  // Of locales that are equally near, the one that the reader goes on to name wins.
  const named = matches.find(
    ({ choice, isNamed }) =>
      isNamed && first.nearest.some(({ locale }) => locale === choice.locale),
  );
  return named && named.choice.locale !== first.choice.locale ? named.choice : first.choice;
}
