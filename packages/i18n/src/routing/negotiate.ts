import { type LocaleHints, matchLocale, parseTag } from '../runtime/match-locale.js';
import { type LanguageRange, parseAcceptLanguage } from './accept-language.js';

interface Negotiation {
  /** The source first. */
  locales: readonly string[];
  hints: LocaleHints;
  /** The cookie's value. */
  stored: string | undefined;
  /** `Accept-Language`. */
  header: string;
}

const normalize = (tag: string): string => `${tag.toLowerCase().replaceAll('_', '-')}-`;

/** RFC 4647's basic filtering: `en` covers `en-GB`, but `en-GB` does not cover `en`. */
const covers = (range: string, tag: string): boolean => normalize(tag).startsWith(normalize(range));

/** The most specific range that covers a locale decides, so `en;q=0, en-GB` allows `en-GB`. */
function isRefused(locale: string, ranges: LanguageRange[]): boolean {
  const [closest] = ranges
    .filter(({ range }) => covers(range, locale))
    .sort((a, b) => b.range.length - a.range.length);
  return closest?.weight === 0;
}

/** The locale for a stored choice, or else for `Accept-Language`, or else the source. */
export function negotiateLocale({ locales, hints, stored, header }: Negotiation): string {
  const languageOf = (tag: string): string | undefined => parseTag(tag, hints)?.language;
  // A reader's own choice holds, even where the header refuses that language.
  const storedLanguage = stored && languageOf(stored);
  if (storedLanguage && locales.some((locale) => languageOf(locale) === storedLanguage))
    return matchLocale(locales, [stored], hints).locale;

  const ranges = parseAcceptLanguage(header);
  const allowed = locales.filter((locale) => !isRefused(locale, ranges));
  const accepted = ranges.filter(({ weight }) => weight > 0).map(({ range }) => range);
  const wanted = accepted.flatMap((range) => {
    if (range !== '*') return range;
    const named = accepted.map(languageOf);
    return allowed.find((locale) => !named.includes(languageOf(locale))) ?? [];
  });
  // A page in a refused language is better than none.
  return matchLocale(allowed.length ? allowed : locales, wanted, hints).locale;
}
