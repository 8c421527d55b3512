import type { ResourceCatalog } from './i18next/resources.js';
import { localeHints } from './locale/hints.js';
import type { SyntaxOptions } from './options.js';
import { i18nError } from './runtime/errors.js';
import type { ResourceTypes } from './types/resources.js';

/** The catalog that `defineCatalog` returns. Pass it to `createI18n`. */
export interface DefinedCatalog<Resources, Source extends keyof Resources & string> {
  /** The format of the catalog's data. */
  readonly version: 1;
  /** The source locale, which the types come from and every other locale falls back to. */
  readonly source: Source;
  /** All the locales of the catalog, including the source locale. */
  readonly locales: readonly (keyof Resources & string)[];
  /** Exists only for the compiler. */
  readonly '~types'?: ResourceTypes<Resources[Source]>;
}

/** The argument of `defineCatalog`. */
export interface CatalogDefinition<Resources, Source> {
  /** The locale that the types come from, and that every other locale falls back to. */
  source: Source;
  /**
   * The texts in i18next's JSON format, by locale and then by namespace.
   *
   * @example
   * resources: { en: { mail: { hello: 'Hello' } }, de: { mail: { hello: 'Hallo' } } }
   */
  resources: Resources;
  /**
   * The i18next options that decide how keys and `$t()` references are read. The types assume
   * i18next's default placeholder delimiters and suffixes. If yours differ, use the generator.
   */
  i18next?: Pick<SyntaxOptions, 'keySeparator' | 'nsSeparator' | 'defaultNS'>;
}

/** i18next would never find the texts of `pt-br` or `en_US`. */
function checkLocale(locale: string): void {
  let proper = locale.toLowerCase();
  try {
    const tag = new Intl.Locale(locale.replaceAll('_', '-'));
    if (/[-_]/.test(locale)) proper = `${tag}`;
  } catch {
    throw i18nError(
      'catalog-invalid',
      `The locale "${locale}" is not a language tag, such as de or pt-BR.`,
    );
  }
  if (proper !== locale)
    throw i18nError('catalog-invalid', `Write the locale "${locale}" as "${proper}".`);
}

/**
 * Creates a catalog from objects or imported JSON, without `keyrail generate`. It suits small
 * catalogs: every locale ends up in your bundle, and the first `load` downloads i18next. Parameters
 * are typed only if the text is a constant. It does not read ICU messages.
 *
 * @throws An `I18nError` with the code `catalog-invalid`, if a locale is not a well-formed tag or
 * the source locale has no resources.
 * @example
 * const catalog = defineCatalog({
 *   source: 'en',
 *   resources: { en: { mail: { hello: 'Hello {{name}}' } } },
 * });
 */
export function defineCatalog<
  const Resources extends Record<string, Record<string, object>>,
  Source extends keyof Resources & string,
>({
  source,
  resources,
  i18next = {},
}: CatalogDefinition<Resources, Source>): DefinedCatalog<Resources, Source> {
  const own = resources[source];
  if (!own)
    throw i18nError(
      'catalog-invalid',
      `There are no resources for the source locale "${source}". Add them.`,
    );
  const locales = Object.keys(resources);
  for (const locale of locales) checkLocale(locale);
  const names = Object.keys(own).sort();
  const hasReferences = (name: string): boolean =>
    locales.some((locale) => JSON.stringify(resources[locale]?.[name] ?? {}).includes('$t('));
  const data: Omit<ResourceCatalog, 'version' | 'source' | 'locales'> = {
    prefixed: true,
    options: i18next,
    hints: localeHints([source, ...locales]),
    namespaces: names.map((name) => [name, ...(hasReferences(name) ? names : [])]),
    loaders: Object.fromEntries(
      Object.entries(resources).flatMap(([locale, namespaces]) =>
        Object.entries(namespaces).map(([name, texts]) => [
          `${locale}/${name}`,
          async () => ({ default: texts }),
        ]),
      ),
    ),
  };
  return { version: 1, source, locales, ...data };
}
