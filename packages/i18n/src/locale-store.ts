// The current locale of a browser app, for code outside React and for several catalogs at once.
import type { I18n, ScopeOptions } from './create-i18n.js';
import { i18nError } from './runtime/errors.js';
import { forwardTo, type UntypedTranslator, untyped } from './runtime/forward.js';
import { runtimeOf } from './runtime/runtime.js';
import type { View } from './runtime/scopes.js';
import type { Catalog, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

/** A tag, or tags in order of preference. Each catalog chooses its nearest locale. */
type Tags = string | readonly string[];

/** The options of `createLocaleStore`. */
export interface LocaleStoreOptions {
  /**
   * The initial language tag, or a list in order of preference such as `navigator.languages`.
   * @default each catalog's source locale
   */
  locale?: Tags | undefined;
  /**
   * Allows the store to work outside a browser, in a process that has one user: a test, a
   * command-line tool or a desktop app. Do not set it on a server, where all requests would share
   * the locale.
   * @default false
   */
  singleUser?: boolean | undefined;
}

/** The current locale of a browser app, from `createLocaleStore`. It is also a Svelte store. */
export interface LocaleStore {
  /**
   * Returns the tag or tags that were last set. For the locale that a catalog chose from them, read
   * its translator's `locale`.
   */
  get(): Tags;
  /**
   * Loads the texts that are in use, and then switches every translator and provider at once. If a
   * download fails, it rejects and nothing changes. If calls overlap, the last one wins.
   */
  set(locale: Tags): Promise<void>;
  /** Calls the listener now and after each switch. Returns a function that unsubscribes. */
  subscribe(listener: (locale: Tags) => void): () => void;
  /**
   * Returns a synchronous translator that is always in the store's locale. Create it once, at the
   * top level of a module. Calling it before its texts have loaded throws `not-loaded`.
   *
   * @example
   * export const t = locale.translator(i18n, { scope: 'errors' });
   * await locale.ready();
   * t('offline');
   */
  translator<
    C extends Catalog,
    Own extends Scope<C> = never,
    Join extends Scope<C> = never,
    Tags = unknown,
  >(
    i18n: I18n<C, Tags>,
    options?: ScopeOptions<Own, Join>,
  ): Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>;
  /**
   * Resolves when the texts of all the store's translators have loaded. Await it at startup, and
   * again after a lazy-loaded module has created a translator.
   */
  ready(): Promise<void>;
}

/** Loads what one user of the store needs for a locale. */
type Load = (locale: Tags) => Promise<unknown>;

/** What `I18nProvider` uses of a store. */
export interface FollowedStore extends LocaleStore {
  /** Has each switch wait for `load` and then call `show`. A provider's `own` locale is set first. */
  '~follow'(load: Load, show: (locale: Tags) => void, own: Tags | undefined): () => void;
}

/** React Native has a `window` too, and a web worker has `importScripts`. */
const isBrowser = (): boolean => 'window' in globalThis || 'importScripts' in globalThis;

/**
 * Creates a store for the current locale of a browser app. Use it to translate outside components,
 * such as in validators and HTTP clients. `<I18nProvider store={…}>` follows it too. On a server,
 * use `i18n.load` for each request instead.
 *
 * @example
 * export const locale = createLocaleStore({ locale: navigator.languages });
 * export const t = locale.translator(i18n, { scope: 'errors' });
 * await locale.ready();
 */
export function createLocaleStore(options: LocaleStoreOptions = {}): LocaleStore {
  const loads = new Set<Load>();
  const listeners = new Set<(locale: Tags) => void>();
  let current = options.locale ?? [];
  let lastSwitch: Promise<void> | undefined;

  function assertSingleUser(): void {
    if (options.singleUser || isBrowser()) return;
    throw i18nError(
      'store-on-server',
      'Requests would share this locale store. On a server, use i18n.load(locale). In a test or a command, create the store with singleUser: true.',
    );
  }

  /** A translator may be added while the others load, and is then waited for too. */
  async function loadAll(locale: Tags, done = new Set<Load>()): Promise<void> {
    const pending = [...loads].filter((load) => !done.has(load));
    if (pending.length === 0) return;
    await Promise.all(pending.map((load) => load(locale)));
    await loadAll(locale, new Set([...done, ...pending]));
  }

  async function set(locale: Tags): Promise<void> {
    assertSingleUser();
    const loading = loadAll(locale);
    lastSwitch = loading;
    await loading;
    if (lastSwitch !== loading || `${locale}` === `${current}`) return;
    current = locale;
    for (const listener of [...listeners]) listener(locale);
  }

  function listen(listener: (locale: Tags) => void): () => void {
    // The same function may be given twice, and each stops on its own.
    const own = (locale: Tags): void => listener(locale);
    listeners.add(own);
    return () => void listeners.delete(own);
  }

  function subscribe(listener: (locale: Tags) => void): () => void {
    listener(current);
    return listen(listener);
  }

  function translator(i18n: object, view?: View): UntypedTranslator {
    const runtime = runtimeOf(i18n);
    const load: Load = async (locale) => {
      await runtime.prepare();
      await runtime.bind(locale, view).load();
    };
    loads.add(load);
    // `ready` tries again, and reports.
    if (options.singleUser || isBrowser()) load(current).catch(() => {});

    let loaded: { locale: Tags; t: UntypedTranslator } | undefined;
    return forwardTo(() => {
      if (loaded?.locale === current) return loaded.t;
      assertSingleUser();
      const loading = runtime.prepare() ?? runtime.bind(current, view).load();
      if (loading) {
        loading.catch(() => {});
        throw i18nError(
          'not-loaded',
          "This translator's texts have not loaded yet. Await the store's ready() first.",
        );
      }
      loaded = { locale: current, t: untyped(runtime.bind(current, view).t) };
      return loaded.t;
    });
  }

  const follow: FollowedStore['~follow'] = (load, show, own) => {
    loads.add(load);
    const stop = own ? listen(show) : subscribe(show);
    if (own) void set(own);
    return () => {
      loads.delete(load);
      stop();
    };
  };

  const ready = (): Promise<void> => loadAll(current);
  const store = { get: () => current, set, subscribe, translator, ready, '~follow': follow };
  // A translator's type comes from the catalog's types, which the runtime does not have.
  return store as unknown as LocaleStore;
}
