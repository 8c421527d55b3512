import type { Diagnostic } from '@keyrail/core';
import { allLinks, type CatalogModel, canonicalLocale, readCatalog } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { formatLine } from '../reports/plain.js';
import {
  findI18nSettings,
  type I18nSettings,
  requireI18nSettings,
} from '../workspace/catalog-settings.js';
import { type Scan, scanSources } from './scan.js';
import { defaultNamespaces } from './usage/readings.js';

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
      return findI18nSettings({
        ...project,
        config: { ...project.config, i18n: { ...project.config.i18n, source } },
      });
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

/** Reads the catalog, and lets each `$t()` look in the further namespaces that the app sets up. */
function read({ root }: Project, settings: I18nSettings, { setup }: Scan): OpenCatalog {
  const { model, diagnostics } = readCatalog(root, settings.options);
  const defaults = defaultNamespaces(model, setup).slice(1);
  if (defaults.length + setup.fallbackNamespaces.length > 0) {
    for (const { addresses } of allLinks(model)) {
      const further = (namespaces: string[], among: typeof addresses): typeof addresses =>
        namespaces.flatMap((name) => among.map(([, path]): [string, string] => [name, path]));
      const inDefault = addresses.filter(([name]) => name === model.syntax.defaultNS);
      addresses.push(
        ...further(defaults, inDefault),
        ...further(setup.fallbackNamespaces, addresses),
      );
    }
  }
  return { settings, model, diagnostics };
}

export function openCatalog(project: Project, scan: Scan): OpenCatalog | undefined {
  const settings = inferSettings(project, scan);
  return settings && read(project, settings, scan);
}

/** For the commands that have nothing to do without a catalog. */
export function requireCatalog(project: Project): OpenCatalog & { scan: Scan } {
  const scan = scanSources(project);
  const settings = inferSettings(project, scan) ?? requireI18nSettings(project);
  return { scan, ...read(project, settings, scan) };
}

/** Prints the errors of files that could not be read, and tells whether there are any. */
export function reportUnread({ diagnostics }: Pick<OpenCatalog, 'diagnostics'>): boolean {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const error of errors) console.error(formatLine(error));
  return errors.length > 0;
}
