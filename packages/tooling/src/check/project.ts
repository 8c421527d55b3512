import type { Diagnostic } from '@keyrail/core';
import { type CatalogModel, canonicalLocale, readCatalog } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { findI18nSettings, type I18nSettings, requireI18nSettings } from '../i18n/settings.js';
import { formatLine } from '../report/plain.js';
import { type Scan, scanSources } from '../scan/scan.js';

export interface OpenCatalog {
  settings: I18nSettings;
  model: CatalogModel;
  /** The reader's. */
  diagnostics: Diagnostic[];
}

function withSource(project: Project, { setup }: Scan): I18nSettings | undefined {
  const source = canonicalLocale(setup.fallbackLng ?? '');
  if (source && !project.config.i18n?.source) {
    try {
      return findI18nSettings({ ...project, config: { i18n: { ...project.config.i18n, source } } });
    } catch (error) {
      // A fallback language need not have files. Any other fault shows again below.
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return findI18nSettings(project);
}

/** The config, completed from the files and from the app's own `i18next.init({ … })`. */
export function inferSettings(project: Project, scan: Scan): I18nSettings | undefined {
  const settings = withSource(project, scan);
  if (!settings) return undefined;
  const given = settings.options.i18next ?? {};
  const inferred = Object.keys(scan.setup.syntax).filter((name) => !(name in given));
  if (inferred.length === 0) return settings;
  const note = `Took ${inferred.join(', ')} from the app's i18next.init().`;
  return {
    ...settings,
    options: { ...settings.options, i18next: { ...scan.setup.syntax, ...given } },
    found: settings.found ? `${settings.found} ${note}` : note,
  };
}

export function openCatalog(project: Project, scan: Scan): OpenCatalog | undefined {
  const settings = inferSettings(project, scan);
  return settings && { settings, ...readCatalog(project.root, settings.options) };
}

/** For the commands that have nothing to do without a catalog. */
export function requireCatalog(project: Project): OpenCatalog & { scan: Scan } {
  const scan = scanSources(project);
  const settings = inferSettings(project, scan) ?? requireI18nSettings(project);
  return { scan, settings, ...readCatalog(project.root, settings.options) };
}

/** Prints the errors of files that could not be read, and tells whether there are any. */
export function reportUnread({ diagnostics }: Pick<OpenCatalog, 'diagnostics'>): boolean {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const error of errors) console.error(formatLine(error));
  return errors.length > 0;
}
