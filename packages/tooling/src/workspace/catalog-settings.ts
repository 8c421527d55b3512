import {
  type CatalogOptions,
  canonicalLocale,
  detectFiles,
  detectSource,
  findLocaleFiles,
} from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';

export interface I18nSettings {
  options: CatalogOptions;
  /** Relative to the root. */
  output: string;
  /** What was found without the config's help, for the command to say. */
  found?: string;
}

/** Completes the config's `i18n` from the files. Gives `undefined` for a project with no catalog. */
export function findI18nSettings({ root, config }: Project): I18nSettings | undefined {
  const { output = 'generated', format: _, ...given } = config.i18n ?? {};
  const files = given.files ?? detectFiles(root);
  if (files === undefined) return undefined;
  if (!files.includes('{locale}')) {
    throw new UsageError(
      `i18n.files is "${files}", but needs {locale}, as in locales/{locale}/{namespace}.json.`,
    );
  }
  const { locations } = findLocaleFiles(root, files, '');
  const locales = [...new Set(locations.map(({ locale }) => locale))].sort();
  if (locales.length === 0)
    throw new UsageError(`No file matches i18n.files, "${files}", in ${root}.`);

  const source = given.source ?? detectSource(locales);
  if (source === undefined || !locales.includes(canonicalLocale(source) ?? source)) {
    const problem =
      source === undefined
        ? 'It is not clear which locale is the source'
        : `There are no files for the source locale "${source}"`;
    throw new UsageError(
      `${problem}. Set i18n.source in keyrail.config.json to one of ${locales.join(', ')}.`,
    );
  }
  const settings = { options: { ...given, files, source }, output };
  if (given.files && given.source) return settings;
  return {
    ...settings,
    found: `Found ${files}: ${locales.join(', ')}, with ${source} as the source.`,
  };
}

export function requireI18nSettings(project: Project): I18nSettings {
  const settings = findI18nSettings(project);
  if (settings) return settings;
  throw new UsageError(
    `Found no locale files in ${project.root}. Put them in locales/<locale>/<namespace>.json, or set i18n.files in keyrail.config.json.`,
  );
}
