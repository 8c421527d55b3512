import type { CatalogData } from './compiled.js';
import { type LocaleMatch, matchLocale } from './match-locale.js';

/** The nearest of the catalog's own locales. */
export const matchInCatalog = (catalog: CatalogData, wanted: readonly string[]): LocaleMatch =>
  matchLocale([catalog.source, ...catalog.locales], wanted, catalog.hints);
