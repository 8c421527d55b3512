import type { Coverage } from '@keyrail/i18n/node';

export interface Totals {
  total: number;
  translated: number;
  missing: number;
  empty: number;
}

export function totalsOf(entries: Coverage[]): Totals {
  const sum = (count: (entry: Coverage) => number): number =>
    entries.reduce((all, entry) => all + count(entry), 0);
  const total = sum((entry) => entry.total);
  const missing = sum((entry) => entry.missing.length);
  const empty = sum((entry) => entry.empty.length);
  return { total, translated: total - missing - empty, missing, empty };
}

/** Rounded down, so that 100 means complete. */
export const percentOf = ({ total, translated }: Totals): number =>
  total === 0 ? 100 : Math.floor((translated * 100) / total);

export interface LocaleStatus extends Totals {
  locale: string;
  namespaces: (Totals & { namespace: string })[];
}

export function statusOf(coverage: Coverage[], locales: string[]): LocaleStatus[] {
  return locales.map((locale) => {
    const own = coverage.filter((entry) => entry.locale === locale);
    const namespaces = own.map((entry) => ({ namespace: entry.namespace, ...totalsOf([entry]) }));
    return { locale, ...totalsOf(own), namespaces };
  });
}
