/** The likely language, script and region of a tag, or nothing for what is no tag. */
function partsOf(tag: string): string[] {
  try {
    return `${new Intl.Locale(tag.replaceAll('_', '-')).maximize()}`.split('-');
  } catch {
    return [];
  }
}

/**
 * The best of `locales` for the first wanted tag whose language they have, or else the first of
 * them. From most to least weighty: the very tag, the same script, the same region, no region.
 * The second item is the tag to format with, which keeps the reader's region.
 */
export function matchLocale(
  locales: readonly [string, ...string[]],
  wanted: unknown[],
): [locale: string, tag: string] {
  let best: [string, string] = [locales[0], locales[0]];
  let most = 0;
  for (const tag of wanted) {
    const [language, script, region] = partsOf(`${tag}`);
    for (const locale of language && !most ? locales : []) {
      const parts = partsOf(locale);
      const isBare = !locale.includes('-');
      const score =
        (locale.toLowerCase() === `${tag}`.toLowerCase() ? 9 : 1) +
        4 * +(parts[1] === script) +
        2 * +(parts[2] === region) +
        +isBare;
      if (parts[0] !== language || score <= most) continue;
      most = score;
      best = [locale, isBare && parts[2] !== region ? `${locale}-${region}` : locale];
    }
  }
  return best;
}
