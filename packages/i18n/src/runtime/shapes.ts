import type { i18n as Instance } from 'i18next';
import type { InterpolationOptions, SyntaxOptions } from '../options.js';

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

/** A locale that has texts, and the tag to format with, which keeps the reader's region. */
export type Choice = [locale: string, tag: string];

/** What a `Snapshot` hides. */
export type SnapshotData = [choice: Choice, bundles: [code: string, name: string, json: string][]];

export interface Resolved {
  res: unknown;
  exactUsedKey: string;
  usedLng: string;
  usedNS: string;
}

/** i18next's `Translator`, which its types leave out. Tests run it in both supported versions. */
export interface Resolver {
  resolve(key: string, options: Params): Resolved;
  translate(key: string, options: Params): string;
  extendTranslation(text: string, keys: string[], options: Params, resolved: Resolved): string;
}

/** An initialised instance, as far as Keyrail reaches into it. */
export type Engine = Pick<Instance, 'addResourceBundle' | 'reloadResources' | 'changeLanguage' | 'language' | 'dir' | 'on' | 'off'> & {
  translator: Resolver;
  modules: { backend?: unknown; i18nFormat?: unknown };
  store: {
    data: Record<string, Record<string, object> | undefined>;
    on(events: string, listener: (locale: string, namespace: string) => void): void;
  };
  options: SyntaxOptions & {
    supportedLngs: string[] | false;
    postProcess: unknown;
    missingInterpolationHandler: unknown;
    interpolation: InterpolationOptions & {
      defaultVariables?: Params;
      alwaysFormat?: boolean;
      skipOnVariables?: boolean;
    };
  };
  services: {
    languageUtils: { toResolveHierarchy(locale: string): string[] };
    pluralResolver: { getRule(locale: string, options: Params): Intl.PluralRules };
    interpolator: { escape(text: string): string };
    formatter: {
      format(value: unknown, format: string, locale: string, options: Params): unknown;
    };
  };
};
