/** `en_us` gives `en-US`. A name that is no language tag gives `undefined`. */
export function canonicalLocale(name: string): string | undefined {
  // Like i18next, leave a bare code alone: Intl would turn `tl` into `fil`.
  if (/^[a-z]{2,3}$/i.test(name)) return name.toLowerCase();
  if (!/^[a-z]{2,3}[-_]/i.test(name)) return undefined;
  try {
    return Intl.getCanonicalLocales(name.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const knownLanguages = new Map<string, boolean>();

/** Whether a name is the tag of a language in real use: `de` and `pt_BR`, but not `ui` or `db`. */
export function isKnownLanguage(name: string): boolean {
  let isKnown = knownLanguages.get(name);
  if (isKnown === undefined) {
    const locale = canonicalLocale(name);
    isKnown = locale !== undefined && Intl.PluralRules.supportedLocalesOf(locale).length > 0;
    knownLanguages.set(name, isKnown);
  }
  return isKnown;
}
