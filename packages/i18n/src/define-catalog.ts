import type { ResourceCatalog } from './i18next/resources.js';
import { localeHints } from './locale/hints.js';
import type { SyntaxOptions } from './options.js';
import { i18nError } from './runtime/errors.js';
import type { ResourceTypes } from './types/resources.js';

export interface DefinedCatalog<Resources, Source extends keyof Resources & string> {
  readonly version: 1;
  readonly source: Source;
  readonly locales: readonly (keyof Resources & string)[];
  readonly '~types'?: ResourceTypes<Resources[Source]>;
}

export interface CatalogDefinition<Resources, Source> {
  source: Source;
  /** By locale, then namespace. */
  resources: Resources;
  /** The types assume i18next's default delimiters and suffixes. With others, use the generator. */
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

/** A catalog from imported JSON, with no generator. All of it is in the bundle. */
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
