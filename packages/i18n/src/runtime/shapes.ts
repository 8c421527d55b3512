import type { i18n as Instance } from 'i18next';
import type { Patterns } from '../message/syntaxes/i18next.js';
import type { SyntaxOptions } from '../options.js';
import type { MissingTranslation } from '../types/missing.js';

export type Params = Record<string, unknown>;

/** What a catalog holds at run time. Its public type shows less, so that this can change. */
export interface CatalogData {
  source: string;
  locales: readonly string[];
  /** Whether keys begin with their namespace. */
  prefixed: boolean;
  options: SyntaxOptions;
  /** Each namespace, sorted, followed by those that its references reach. */
  namespaces: [name: string, ...requires: string[]][];
  /** By `locale/namespace`. */
  loaders: Record<string, () => Promise<{ default: object }>>;
}

/** The part of a catalog that a translator sees. */
export interface View {
  scope?: string | undefined;
  join?: readonly string[] | undefined;
}

/** The texts of one namespace in one locale. A snapshot adds their JSON. */
export type Bundle = [locale: string, namespace: string, json?: string];

/** What a `Snapshot` hides. */
export type SnapshotData = [tag: string, ...bundles: Bundle[]];

export interface Resolved {
  /** Never empty. An array, where the look-up asked for one. */
  res: string | undefined;
  exactUsedKey: string;
  usedKey: string;
  usedLng: string;
  usedNS: string;
}

/** i18next's `Translator`, which its types leave out. Tests run it in both supported versions. */
export interface Resolver {
  resolve(key: string, options: Params): Resolved;
  translate(key: string, options: Params): string;
  extendTranslation(text: string, keys: string[], options: Params, resolved: Resolved): string;
  i18nFormat?: unknown;
  languageUtils: {
    toResolveHierarchy(locale: string): string[];
    getFallbackCodes(fallbacks: unknown, locale: string): string[];
  };
  pluralResolver: { getRule(locale: string): Intl.PluralRules };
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
    interpolation: { defaultVariables?: Params };
  };
}

/** An initialised instance, as far as Keyrail reaches into it. */
export type Engine = Pick<
  Instance,
  | 'addResourceBundle'
  | 'removeResourceBundle'
  | 'hasResourceBundle'
  | 'getResourceBundle'
  | 'reloadResources'
  | 'dir'
> & {
  translator: Resolver;
  modules: { backend?: unknown };
  store: {
    data: Record<string, Record<string, object> | undefined>;
    hasLanguageSomeTranslations(locale: string): boolean;
    on(events: string, listener: (locale: string, namespace: string) => void): void;
  };
};

/** What all translators of one `createI18n` share. */
export interface Context extends Resolver {
  /** Counts the changes to the instance's resources. */
  version: number;
  /** The app's own instance, which may have replaced any format. */
  instance?: unknown;
  timeZone?: string | undefined;
  onMissing?: ((missing: MissingTranslation) => void) | undefined;
}
