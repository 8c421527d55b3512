import type { Choice } from './shapes.js';

function parse(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/**
 * The best of `locales` in the language of `wanted`. From most to least weighty: the very tag, the
 * same script, the same region, no region. Of equals, the first wins.
 */
export function matchLocale(locales: readonly string[], wanted: string): Choice | undefined {
  const given = parse(wanted);
  const full = given?.maximize();
  let best: Choice | undefined;
  let most = 0;
  for (const locale of locales) {
    const own = parse(locale);
    const other = own?.maximize();
    if (!other || other.language !== full?.language) continue;
    const score =
      9 * +(own?.baseName === given?.baseName) +
      4 * +(other.script === full.script) +
      2 * +(other.region === full.region) +
      (own?.region ? 1 : 2);
    if (score <= most) continue;
    most = score;
    best = [locale, given?.region && !locale.includes('-') ? `${locale}-${given.region}` : locale];
  }
  return best;
}
