import { nearest } from '@keyrail/core/internal';
import { type CatalogConfig, canonicalLocale, type FileLocation, listed } from '@keyrail/i18n/node';
import { UsageError } from '../errors.js';

function choices(name: string, known: string[]): string {
  const meant = nearest(name, known);
  return meant ? `Did you mean "${meant}"?` : `The catalog has ${listed(known, 12)}.`;
}

/** A locale that falls back need not have files. Each that it falls back to must. */
export function checkFallbacks(
  fallbacks: CatalogConfig['fallbacks'],
  locales: string[],
  excluded: string[],
): void {
  for (const [name, targets] of Object.entries(fallbacks ?? {})) {
    const locale = canonicalLocale(name);
    if (!locale) {
      throw new UsageError(
        `${JSON.stringify(name)} in i18n.fallbacks is not a language tag. Write it like { "de-AT": ["de-DE"] }. Every locale falls back to the source last.`,
      );
    }
    for (const target of [targets].flat()) {
      const tag = canonicalLocale(target) ?? target;
      const sends = `i18n.fallbacks sends "${name}" to`;
      if (tag === locale) throw new UsageError(`${sends} itself. Name another locale.`);
      if (locales.includes(tag)) continue;
      const problem = excluded.includes(tag)
        ? 'which i18n.exclude leaves out.'
        : `which has no files. ${choices(tag, locales)}`;
      throw new UsageError(`${sends} ${JSON.stringify(target)}, ${problem}`);
    }
  }
}

/** `files` were found without a default namespace, so one that is in that has the namespace `''`. */
export function checkFallbackNamespaces(
  { fallbackNS = [], defaultNS = 'translation' }: CatalogConfig['i18next'] = {},
  files: FileLocation[],
): void {
  const known = [...new Set(files.map(({ namespace }) => namespace || defaultNS))].sort();
  const unknown = [fallbackNS].flat().find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new UsageError(
    `fallbackNS in the config names ${JSON.stringify(unknown)}, which has no files. ${choices(unknown, known)}`,
  );
}
