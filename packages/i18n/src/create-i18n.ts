import type { CatalogData, CompiledCatalog } from './runtime/compiled.js';
import { createCompiledSource } from './runtime/compiled-source.js';
import { lazy } from './runtime/lazy.js';
import { createRuntime, type SourceFactory, type Wanted } from './runtime/runtime.js';
import type { View } from './runtime/scopes.js';
import type { Features } from './runtime/source.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { IcuStyles } from './types/icu-styles.js';
import type { MissingTranslation } from './types/missing.js';
import type { TagRenderers } from './types/rich.js';
import type { Translator } from './types/translator.js';

/** An i18next instance. Naming i18next's own type would make every program parse all of them. */
export interface I18nextInstance {
  addResourceBundle(...args: never): unknown;
  reloadResources(...args: never): unknown;
}

/** Formats a value. `options` holds those in the message, and the call's parameters. */
export type Format = (value: never, locale: string, options: Record<string, unknown>) => unknown;

export interface I18nOptions<Tags = unknown> {
  /** An i18next instance of the app's, with its backends, formatters and post-processors. */
  instance?: I18nextInstance | undefined;
  /** For `datetime`, such as `Europe/Berlin`. Without it, a server and a browser may disagree. */
  timeZone?: string | undefined;
  /** Hears of a text that comes from another language or from nowhere, when it is first used. */
  onMissing?: ((missing: MissingTranslation) => void) | undefined;
  /**
   * The app's own formats, for `{{name, upper}}`. With an `instance`, add them to that instead.
   * @example
   * formats: { upper: (value: string, locale) => value.toLocaleUpperCase(locale) }
   */
  formats?: Record<string, Format> | undefined;
  /**
   * Default renderers for `t.rich`. A call may leave these tags out, or give its own.
   * @example
   * tags: { b: (inner) => <b>{inner}</b>, br: () => <br /> }
   */
  tags?: (Tags & TagRenderers) | undefined;
  /**
   * The app's own styles for ICU messages, as in `{total, number, price}`. One that has the name of a
   * built-in style adds to that.
   * @example
   * styles: { number: { price: { style: 'currency', currency: 'EUR' } } }
   */
  styles?: IcuStyles | undefined;
}

/** Which keys a translator has. With neither option, it has all. */
export interface ScopeOptions<Own, Join> {
  /** A namespace or a group, whose keys are then written without it. */
  scope?: Own;
  /** Further namespaces or groups, whose keys are written in full. */
  join?: readonly Join[];
}

export interface I18n<C extends Catalog, Tags = unknown> {
  /**
   * Loads what a translator needs. Takes any tag, or tags in order of preference, and chooses the
   * nearest locale of the catalog, or else the source.
   */
  load<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    locale: Locale<C> | (string & {}) | readonly string[] | null | undefined,
    options?: ScopeOptions<Own, Join>,
  ): Promise<Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>>;
  readonly source: C['source'];
  readonly locales: readonly Locale<C>[];
}

const i18nextSource = /* @__PURE__ */ lazy(() => import('./i18next/source.js'));
const everyFeature = /* @__PURE__ */ lazy(() => import('./runtime/features/all.js'));

const isCompiled = (catalog: CatalogData): catalog is CompiledCatalog<Features> =>
  catalog.version === 2;

/** Chooses where messages come from. Code that few apps need is fetched only by those. */
function sourceFor(catalog: CatalogData, { instance }: I18nOptions): SourceFactory {
  if (instance || !isCompiled(catalog))
    return {
      prepare: i18nextSource.load,
      create: () => i18nextSource.get().createI18nextSource(catalog, instance),
    };
  const { features } = catalog;
  return {
    prepare: () => (features ? undefined : everyFeature.load()),
    create: () => createCompiledSource(catalog, features ?? everyFeature.get().allFeatures),
  };
}

/**
 * Makes translators for a catalog. Call it once.
 * @example
 * const i18n = createI18n(catalog);
 * const t = await i18n.load('de', { scope: 'shop' });
 */
export function createI18n<C extends Catalog, Tags = unknown>(
  catalog: C,
  options: I18nOptions<Tags> = {},
): I18n<C, Tags> {
  // `Catalog` shows only a part of the data.
  const data = catalog as Catalog as CatalogData;
  const runtime = createRuntime(data, sourceFor(data, options), options);
  const i18n = {
    ...catalog,
    '~runtime': runtime,
    async load(locale: Wanted, view?: View): Promise<unknown> {
      await runtime.prepare();
      const binding = runtime.bind(locale, view);
      await binding.load();
      return binding.t;
    },
  };
  // A translator's type comes from the catalog's types, which the runtime does not have.
  return i18n as I18n<C, Tags>;
}
