import { createInstance } from 'i18next';
import { createRuntime, type Runtime, runtimeOf } from './runtime/runtime.js';
import type { CatalogData, Engine, View } from './runtime/shapes.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { MissingTranslation } from './types/missing.js';
import type { Translator } from './types/translator.js';

/** An i18next instance. Naming i18next's own type would make every program parse all of them. */
export interface I18nextInstance {
  addResourceBundle(...args: never): unknown;
  reloadResources(...args: never): unknown;
}

export interface I18nOptions {
  /** An i18next instance of the app's, with its backends, formatters and post-processors. */
  instance?: I18nextInstance | undefined;
  /** For `datetime`, such as `Europe/Berlin`. Without it, a server and a browser may disagree. */
  timeZone?: string | undefined;
  /** Hears of a text that comes from another language or from nowhere, when it is first used. */
  onMissing?: ((missing: MissingTranslation) => void) | undefined;
}

/** Which keys a translator has. With neither option, it has all. */
export interface ScopeOptions<Own, Join> {
  /** A namespace or a group, whose keys are then written without it. */
  scope?: Own;
  /** Further namespaces or groups, whose keys are written in full. */
  join?: readonly Join[];
}

export interface I18n<C extends Catalog> {
  /**
   * Loads what a translator needs. Takes any tag, or tags in order of preference, and chooses the
   * nearest locale of the catalog, or else the source.
   */
  load<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    locale: Locale<C> | (string & {}) | readonly string[] | null | undefined,
    options?: ScopeOptions<Own, Join>,
  ): Promise<Translator<C, NoInfer<Own>, NoInfer<Join>>>;
  readonly source: C['source'];
  readonly locales: readonly Locale<C>[];
}

export function createI18n<C extends Catalog>(catalog: C, options: I18nOptions = {}): I18n<C> {
  // `Catalog` shows only a part of the data.
  const data = catalog as Catalog as unknown as CatalogData;
  // i18next's types leave out most of what `Engine` lists.
  const engine = (options.instance ??
    // Given a callback, `createInstance` also initialises.
    createInstance(
      { ...data.options, initAsync: false, fallbackLng: data.source },
      () => {},
    )) as Engine;
  let runtime: Runtime | undefined;
  const i18n = {
    ...catalog,
    _: () => (runtime ??= createRuntime(data, engine, options)),
    async load(locale: unknown, view?: View): Promise<unknown> {
      const [open, load] = runtimeOf(i18n);
      const [t, bundles] = open(locale, view);
      await load(bundles);
      return t;
    },
  };
  // A translator's type comes from the catalog's types, which the runtime does not have.
  return i18n as I18n<C>;
}
