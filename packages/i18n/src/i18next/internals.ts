// All that Keyrail reaches for in i18next beyond its public API.
import { find } from '@keyrail/core/internal';
import type { i18n as Instance } from 'i18next';
import { isText } from '../message/is-text.js';
import type { Patterns } from '../message/syntaxes/i18next.js';
import type { SyntaxOptions } from '../options.js';
import type { Params } from '../runtime/source.js';

export interface Resolution {
  /** Never empty. An array, where the look-up asked for one. */
  res: string | undefined;
  exactUsedKey: string;
  usedKey: string;
  usedLng: string;
  usedNS: string;
}

/** i18next's `Translator`, which its types leave out. */
export interface Resolver {
  resolve(key: string, options: Params): Resolution;
  translate(key: string, options: Params): string;
  extendTranslation(text: string, keys: string[], options: Params, resolved: Resolution): string;
  i18nFormat?: unknown;
  languageUtils: {
    toResolveHierarchy(locale: string): string[];
    getFallbackCodes(fallbacks: unknown, locale: string): string[];
  };
  interpolator: Patterns & {
    alwaysFormat: boolean;
    escape(text: string): string;
    format(value: unknown, format: string, locale: string, options: Params): unknown;
  };
  options: SyntaxOptions & {
    supportedLngs: string[] | false;
    fallbackLng: unknown;
    postProcess: unknown;
    missingInterpolationHandler:
      | false
      | ((text: unknown, match: string[], params: Params) => unknown);
  };
}

/** An initialised instance. */
export type Engine = Pick<
  Instance,
  | 'addResourceBundle'
  | 'removeResourceBundle'
  | 'hasResourceBundle'
  | 'getResourceBundle'
  | 'reloadResources'
> & {
  translator: Resolver;
  modules: { backend?: unknown };
  store?: Store;
};

export interface Store {
  data: Record<string, Record<string, object> | undefined>;
  hasLanguageSomeTranslations(locale: string): boolean;
  on(events: string, listener: (locale: string, namespace: string) => void): void;
}

/**
 * The instance's translator with Keyrail's walk to a path, because i18next's own cannot reach every
 * key of a file that mixes flat and nested keys. `substitute` names a path to try for a missing one.
 */
export function createResolver(
  engine: Engine,
  store: Store,
  substitute: (locale: string, path: string) => string | undefined,
): Resolver {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;
  function getResource(locale: string, namespace: string, path: string, options: Params): unknown {
    const tree = store.data[locale]?.[namespace];
    if (options['returnObjects']) return find(tree, path, isList);
    const text = find(tree, path, isText) ?? find(tree, substitute(locale, path) ?? path, isText);
    return text?.toString();
  }
  return Object.assign(Object.create(engine.translator), { resourceStore: { getResource } });
}
