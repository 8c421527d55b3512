import {
  type CatalogOptions,
  canonicalLocale,
  type DetectedCatalog,
  detectCatalogs,
  detectFiles,
  detectSource,
  findLocaleFiles,
  formatOf,
  type SyntaxName,
} from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { checkFallbackNamespaces, checkFallbacks } from './catalog-fallbacks.js';
import { detectSyntax } from './catalog-syntax.js';
import { listFiles } from './list-files.js';

export interface I18nSettings {
  options: CatalogOptions;
  /** Relative to the root. */
  output: string;
  /** What was found without the config's help, for the command to say. */
  found?: string;
}

const maxListedLocales = 12;

export function unsupportedFormatError({ files, format }: DetectedCatalog): UsageError {
  return new UsageError(
    `${format} catalogs are not supported: ${files.join(', ')}. Keyrail reads JSON files with a text for each key.`,
  );
}

function assertReadable(pattern: string): void {
  if (!pattern.includes('{locale}')) {
    throw new UsageError(
      `i18n.files is "${pattern}", but needs {locale}, as in locales/{locale}/{namespace}.json.`,
    );
  }
  const format = formatOf(pattern) ?? 'JSON';
  // A .json5 file is read if it goes no further than comments and trailing commas.
  if (format !== 'JSON' && format !== 'JSON5')
    throw unsupportedFormatError({ files: [pattern], format });
}

const localesOf = (files: { locale: string }[]): string[] =>
  [...new Set(files.map(({ locale }) => locale))].sort();

/** The config's source, or else the hint, or else English or the only locale. */
function chooseSource(
  given: string | undefined,
  hint: string | undefined,
  locales: string[],
  skipped: string[],
): string {
  const all = [...new Set([...locales, ...skipped])];
  const hinted = all.find((locale) => locale === canonicalLocale(hint ?? ''));
  const english = detectSource(locales.filter((locale) => /^en(-|$)/.test(locale)));
  const source = given ?? hinted ?? english ?? detectSource(all);
  const tag = source && (canonicalLocale(source) ?? source);
  if (source && tag && locales.includes(tag)) return source;
  if (tag && skipped.includes(tag)) {
    throw new UsageError(
      `i18n.exclude leaves out "${source}", which is the source locale. Take it off the list, or set another i18n.source.`,
    );
  }
  const problem =
    source === undefined
      ? 'It is not clear which locale is the source'
      : `There are no files for the source locale "${source}"`;
  throw new UsageError(
    `${problem}. Set i18n.source in keyrail.config.json to one of ${locales.join(', ')}.`,
  );
}

/**
 * The settings of the catalog that `patterns` name, completed from its files. `sourceHint`, such as
 * the app's `fallbackLng`, counts where the config names no source and the hint has files.
 * `syntaxHint`, the syntax of the library that the code calls, stands in for the package.json.
 */
export function settingsFor(
  { root, config }: Project,
  patterns: string[],
  sourceHint?: string,
  syntaxHint?: SyntaxName,
): I18nSettings {
  const {
    output = 'generated',
    format: _format,
    module: _module,
    declareI18next: _declareI18next,
    fallbackNS,
    ...given
  } = config.i18n ?? {};
  if (fallbackNS !== undefined) given.i18next = { fallbackNS, ...given.i18next };
  const [first] = patterns;
  if (first === undefined) throw new UsageError('i18n.files is an empty list. Name a pattern.');
  for (const pattern of patterns) assertReadable(pattern);

  const { locations, unread, skipped, diagnostics } = findLocaleFiles(root, patterns, '', given);
  const locales = localesOf([...locations, ...unread]);
  if (locales.length + skipped.length === 0) {
    const unreadable = diagnostics.find(({ code }) => code === 'file-unreadable');
    if (unreadable) throw new UsageError(`${unreadable.file}: ${unreadable.message}`);
    throw new UsageError(`No file matches i18n.files, "${patterns.join('", "')}", in ${root}.`);
  }

  const source = chooseSource(given.source, sourceHint, locales, localesOf(skipped));
  checkFallbacks(given.fallbacks, locales, localesOf(skipped));
  checkFallbackNamespaces(given.i18next, [...locations, ...unread]);
  const sourceTag = canonicalLocale(source) ?? source;
  const sourceLocations = locations.filter(({ locale }) => locale === sourceTag);
  const options: CatalogOptions = {
    ...given,
    ...detectSyntax(root, given, sourceLocations, syntaxHint),
    files: patterns.length > 1 ? patterns : first,
    source,
    ...(config.rules?.['locale-duplicate'] === 'off' && { allowsDuplicateLocales: true }),
  };
  if (given.files && given.source) return { options, output };
  const listed =
    locales.length > maxListedLocales ? `${locales.length} locales` : locales.join(', ');
  const syntax = options.syntax === 'icu' ? ', in ICU syntax' : '';
  const found = `Found ${patterns.join(' and ')}: ${listed}, with ${source} as the source${syntax}.`;
  return { options, output, found };
}

const searchCatalogs = ({ root }: Project): DetectedCatalog[] =>
  detectCatalogs(root, listFiles(root).files);

/** Completes the config's `i18n` from the files. Gives `undefined` for a project with no JSON catalog. */
export function findI18nSettings(project: Project): I18nSettings | undefined {
  const files =
    project.config.i18n?.files ??
    detectFiles(project.root) ??
    searchCatalogs(project).find(({ format }) => format === 'JSON')?.files;
  return files === undefined ? undefined : settingsFor(project, [files].flat());
}

/** For a project without a JSON catalog: says so if it has one in another format. */
export function assertNoUnsupportedCatalog(project: Project): void {
  const unsupported = searchCatalogs(project).find(({ format }) => format !== 'JSON');
  if (unsupported) throw unsupportedFormatError(unsupported);
}

export function requireI18nSettings(project: Project): I18nSettings {
  const settings = findI18nSettings(project);
  if (settings) return settings;
  assertNoUnsupportedCatalog(project);
  throw new UsageError(
    `Found no locale files in ${project.root}. Put them in locales/<locale>/<namespace>.json, or set i18n.files in keyrail.config.json.`,
  );
}
