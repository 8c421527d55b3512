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
