import type { Diagnostic } from '@keyrail/core';
import {
  type CatalogModel,
  type CatalogOptions,
  readCatalog,
  type SyntaxName,
} from '@keyrail/i18n/node';
import { type I18nSettings, settingsFor } from '../workspace/catalog-settings.js';
import type { CatalogLocation } from '../workspace/catalogs.js';
import type { Setup } from './libraries/i18next/setup.js';
import { indexKeys, type KeyIndex, sourceMessages } from './usage/key-index.js';

/** A catalog that has been read as its app's i18next reads it. */
export interface OpenCatalog {
  location: CatalogLocation;
  settings: I18nSettings;
  /** Its paths start at the owner's folder. */
  model: CatalogModel;
  /** The reader's. */
  diagnostics: Diagnostic[];
  setup: Setup;
  index: KeyIndex;
  /** Those of any locale. */
  namespaces: Set<string>;
}

/** The config, completed from the files and from the app's own `i18next.init({ … })`. */
export function inferSettings(
  { owner, patterns }: Pick<CatalogLocation, 'owner' | 'patterns'>,
  setup: Setup,
  syntax?: SyntaxName,
): I18nSettings {
  const settings = settingsFor(owner, patterns, setup.fallbackLng, syntax);
  const given = settings.options.i18next ?? {};
  const inferred = Object.keys(setup.syntax).filter((name) => !(name in given));
  if (inferred.length === 0) return settings;
  const note = `Took ${inferred.join(', ')} from the app's i18next.init().`;
  return {
    ...settings,
    options: { ...settings.options, i18next: { ...setup.syntax, ...given } },
    found: settings.found ? `${settings.found} ${note}` : note,
  };
}

/** A `defaultNS` or a `fallbackNS` in the config outranks what the code seems to say. */
export function underConfig(found: Setup, { owner }: CatalogLocation): Setup {
  const { i18n } = owner.config;
  const fallbackNS = i18n?.i18next?.fallbackNS ?? i18n?.fallbackNS;
  const setup = fallbackNS ? { ...found, fallbackNamespaces: [fallbackNS].flat() } : found;
  const given = i18n?.i18next?.defaultNS;
  if (given === undefined) return setup;
  const isSame = setup.defaultNamespaces[0]?.includes(given);
  return {
    ...setup,
    changesDefault: false,
    defaultNamespaces: isSame ? setup.defaultNamespaces : [[given]],
  };
}

/** Throws a `UsageError` where the files cannot be taken as a catalog. */
export function openCatalog(
  location: CatalogLocation,
  found: Setup,
  syntax?: SyntaxName,
  defersTranslations = false,
): OpenCatalog {
  const setup = underConfig(found, location);
  const settings = inferSettings(location, found, syntax);
  const options: CatalogOptions = {
    ...settings.options,
    defaultNamespaces: setup.defaultNamespaces.flat(),
    fallbackNamespaces: setup.fallbackNamespaces,
    defersTranslations,
  };
  const { model, diagnostics } = readCatalog(location.owner.root, options);
  return {
    location,
    settings,
    model,
    diagnostics,
    setup,
    namespaces: new Set([...model.locales.values()].flatMap((files) => [...files.keys()])),
    index: indexKeys(model, sourceMessages(model)),
  };
}
