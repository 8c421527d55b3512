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

/**
 * An i18next instance, for the `instance` option of `createI18n`. Only two methods are listed,
 * because importing i18next's own type would make every program parse its declarations.
 */
export interface I18nextInstance {
  /** Keyrail adds the catalog's texts with it, where the instance has no backend. */
  addResourceBundle(...args: never): unknown;
  /** Keyrail loads texts from the instance's backend with it. */
  reloadResources(...args: never): unknown;
}

/**
 * A format of your own, for the `formats` option of `createI18n`. Declare the type of `value`
 * yourself. `options` holds the call's parameters and the options in the message, as in
 * `{{name, upper(limit: 3)}}`. If the function throws, the value is shown unformatted.
 *
 * @example
 * const upper: Format = (value: string, locale) => value.toLocaleUpperCase(locale);
 */
export type Format = (value: never, locale: string, options: Record<string, unknown>) => unknown;

/** The options of `createI18n`. */
export interface I18nOptions<Tags = unknown> {
  /**
   * Your app's i18next instance, to keep using its backend, formats and plugins. Call its `init()`
   * before the first `load`. Keyrail never changes its language.
   */
  instance?: I18nextInstance | undefined;
  /**
   * The time zone in which dates are shown. Set it if you render on a server, so that the server
   * and the browser give the same text. With a name that `Intl` does not know, dates are shown
   * unformatted.
   *
   * @default the machine's time zone
   * @example
   * timeZone: 'Europe/Berlin'
   */
  timeZone?: string | undefined;
  /**
   * Called when a text comes from another language, or when no locale has it. It is called when
   * the text is first looked up, and not on every use.
   *
   * @example
   * onMissing: ({ key, locale }) => console.warn(`${locale} lacks ${key}`)
   */
  onMissing?: ((missing: MissingTranslation) => void) | undefined;
  /**
   * Your own formats by name, for placeholders such as `{{name, upper}}` in i18next's syntax. With
   * an `instance`, add them to the instance instead.
   *
   * @example
   * formats: { upper: (value: string, locale) => value.toLocaleUpperCase(locale) }
   */
  formats?: Record<string, Format> | undefined;
  /**
   * Default renderers for the tags in `t.rich`. A call may leave these tags out, or pass its own.
   *
   * @example
   * tags: { b: (inner) => <b>{inner}</b>, br: () => <br /> }
   */
  tags?: (Tags & TagRenderers) | undefined;
  /**
   * Your own number, date and time styles for ICU messages, as in `{total, number, price}`. A style
   * with a built-in name adds its options to the built-in style.
   *
   * @example
   * styles: { number: { price: { style: 'currency', currency: 'EUR' } } }
   */
  styles?: IcuStyles | undefined;
}

/** Chooses which keys a translator has and loads. With neither option, it has all of them. */
export interface ScopeOptions<Own, Join> {
  /**
   * A namespace, or a group of keys inside one. You then write keys relative to it.
   *
   * @example
   * const t = await i18n.load('de', { scope: 'shop.cart' });
   * t('title'); // shop.cart.title
   */
  scope?: Own;
  /**
   * Further namespaces or groups. You write their keys in full.
   *
   * @example
   * const t = await i18n.load('de', { scope: 'shop', join: ['common'] });
   * t('common.save');
   */
  join?: readonly Join[];
}

/** What `createI18n` returns: it loads translators for one catalog. */
export interface I18n<C extends Catalog, Tags = unknown> {
  /**
   * Loads the texts for a locale, and returns a translator that stays in that locale. If a download
   * fails, it rejects with an `I18nError` whose code is `load-failed`.
   *
   * @param locale Any language tag, or a list in order of preference. The nearest locale of the
   * catalog is chosen, or else the source locale.
   * @example
   * const t = await i18n.load(navigator.languages, { scope: 'shop' });
   */
  load<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    locale: Locale<C> | (string & {}) | readonly string[] | null | undefined,
    options?: ScopeOptions<Own, Join>,
  ): Promise<Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>>;
  /** The source locale, which the types come from and every other locale falls back to. */
  readonly source: C['source'];
  /** All the locales of the catalog, including the source locale. */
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
 * Creates the object that loads translators for a catalog. Call it once, at the top level of a
 * module, because it caches the texts that it has loaded.
 *
 * @example
 * import { catalog } from './generated/catalog.js';
 *
 * export const i18n = createI18n(catalog);
 * const t = await i18n.load('de', { scope: 'shop' });
 * t('cart.items', { count: 2 });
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
