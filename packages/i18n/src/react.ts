// A named import of what React 17 lacks would be a syntax error, before we could say so plainly.
import * as React from 'react';
import {
  createContext,
  createElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { I18n, ScopeOptions } from './create-i18n.js';
import type { FollowedStore, LocaleStore } from './locale-store.js';
import { directionOf } from './runtime/direction.js';
import { i18nError } from './runtime/errors.js';
import { matchInCatalog } from './runtime/match-in-catalog.js';
import { runtimeOf, type Wanted } from './runtime/runtime.js';
import type { View } from './runtime/scopes.js';
import type { SnapshotData } from './runtime/source.js';
import type { Snapshot } from './snapshot.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

export { createTestWrapper } from './test-wrapper.js';

/**
 * The props of `I18nProvider`. With no `snapshot`, `locale` or `store`, it shows the source locale.
 */
export interface I18nProviderProps<C extends Catalog> {
  /**
   * The locale and texts from the server, so that hydration needs no download. Create it with
   * `createSnapshot`, or with `getSnapshot` in Next. Its locale wins over the `locale` prop.
   */
  snapshot?: Snapshot | undefined;
  /**
   * Any language tag, or a list in order of preference such as `navigator.languages`. The nearest
   * locale of the catalog is chosen. A new value overrides an earlier `setLocale`.
   */
  locale?: Locale<C> | (string & {}) | readonly string[] | undefined;
  /**
   * A store from `createLocaleStore` for the provider to follow. `setLocale` then sets the store.
   * If you also pass `snapshot` or `locale`, the provider sets the store to that locale.
   */
  store?: LocaleStore | undefined;
  /**
   * Called after each switch by `setLocale`, so that you can save the choice.
   *
   * @example
   * onLocaleChange={(locale) => localStorage.setItem('locale', locale)}
   */
  onLocaleChange?: ((locale: Locale<C>) => unknown) | undefined;
  /** The components that may use `useT` and `useLocale`. */
  children?: ReactNode;
}

/** What `useLocale` returns. */
export interface LocaleState<C extends Catalog> {
  /** The locale that is being shown. */
  locale: Locale<C>;
  /** Its writing direction, for the `dir` attribute. */
  dir: 'ltr' | 'rtl';
  /**
   * Loads the texts that are in use, and then switches the locale. If loading fails, it rejects and
   * nothing changes. In Next, link to the other locale's URL instead, because this switches only
   * client components.
   */
  setLocale(locale: Locale<C>): Promise<void>;
}

/** The provider and hooks that `createReactI18n` returns. */
export interface ReactI18n<C extends Catalog, Tags = unknown> {
  /**
   * Provides the locale to the components below it.
   *
   * @example
   * <I18nProvider locale={navigator.languages}>
   *   <Suspense>
   *     <App />
   *   </Suspense>
   * </I18nProvider>
   */
  I18nProvider(props: I18nProviderProps<C>): ReactNode;
  /**
   * Returns a translator in the provider's locale. It suspends while its namespaces load. If
   * loading fails, it throws to the nearest error boundary.
   *
   * @example
   * const t = useT({ scope: 'cart' });
   * return <p>{t('items', { count })}</p>;
   */
  useT<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    options?: ScopeOptions<Own, Join>,
  ): Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>;
  /**
   * Returns the current locale, its direction and a function to switch it. It never suspends.
   *
   * @example
   * const { locale, dir, setLocale } = useLocale();
   */
  useLocale(): LocaleState<C>;
}

interface ProviderValue {
  /** The locale on show, before negotiation. */
  wanted: Wanted;
  setLocale(locale: string): Promise<void>;
  /** A new one may hold new texts, so it renders the components again. */
  snapshot: Snapshot | undefined;
}

/** How long a failed load is thrown to the components that waited for it, before one tries again. */
const failureLifetimeMs = 250;

/**
 * Creates a React provider and hooks that are typed for one catalog. Call it once, at the top level
 * of a module. In Next, that module needs `'use client'`.
 *
 * @example
 * export const { I18nProvider, useT, useLocale } = createReactI18n(i18n);
 */
export function createReactI18n<C extends Catalog, Tags = unknown>(
  i18n: I18n<C, Tags>,
): ReactI18n<C, Tags> {
  if (!React.useDeferredValue)
    throw i18nError(
      'version-unsupported',
      `keyrail/i18n/react needs React 18 or later, and this app has ${React.version}.`,
    );
  const runtime = runtimeOf(i18n);
  const Context = createContext<ProviderValue | undefined>(undefined);
  /** The views that components have used, which a switch loads before it shows anything. */
  const views = new Map<string | undefined, View | undefined>();
  const failures = new Map<unknown, unknown>();

  /** Suspends while a load is under way, and throws its error if it has just failed. */
  function waitFor(load: () => Promise<unknown> | undefined): void {
    if (failures.has(load)) throw failures.get(load);
    const loading = load();
    // Not `use`, which React 18 lacks, and which wants the same promise again once it has settled.
    if (loading)
      throw loading.catch((error) => {
        failures.set(load, error);
        setTimeout(() => failures.delete(load), failureLifetimeMs);
      });
  }

  async function loadViews(locale: Wanted): Promise<void> {
    await runtime.prepare();
    await Promise.all(Array.from(views.values(), (view) => runtime.bind(locale, view).load()));
  }

  function I18nProvider(props: I18nProviderProps<C>): ReactNode {
    const { snapshot, locale, onLocaleChange, children } = props;
    // `Snapshot` hides its data.
    const data = snapshot?.['~snapshot'] as SnapshotData | undefined;
    if (data) runtime.restore(data);

    // `LocaleStore` leaves out what only a provider needs.
    const store = props.store as FollowedStore | undefined;
    const own = data?.tag ?? locale;
    const given: Wanted = own ?? store?.get();
    // A list is a new array in each render.
    const givenId = `${given}`;
    const [choice, setChoice] = useState({ givenId, wanted: given });
    const pendingSwitch = useRef<Promise<void> | undefined>(undefined);
    // A new prop overrules an earlier switch, even one that is still loading.
    if (choice.givenId !== givenId) {
      pendingSwitch.current = undefined;
      setChoice({ givenId, wanted: given });
    }
    // The old texts stay on show while the new ones load.
    const wanted = React.useDeferredValue(choice.wanted);

    // `givenId` stands for `own`.
    useEffect(
      () => store?.['~follow'](loadViews, (next) => setChoice({ givenId, wanted: next }), own),
      [store, givenId],
    );

    const setLocale = useCallback(
      async (next: string): Promise<void> => {
        const loading = store ? store.set(next) : loadViews(next);
        pendingSwitch.current = loading;
        await loading;
        const isLatest = store ? store.get() === next : pendingSwitch.current === loading;
        if (!isLatest) return;
        setChoice({ givenId, wanted: next });
        onLocaleChange?.(next);
      },
      [givenId, onLocaleChange, store],
    );
    const value = useMemo(() => ({ wanted, setLocale, snapshot }), [wanted, setLocale, snapshot]);
    return createElement(Context.Provider, { value }, children);
  }

  function useProvider(): ProviderValue {
    const value = useContext(Context);
    if (value) return value;
    throw i18nError(
      'provider-missing',
      'Add an <I18nProvider>. useT and useLocale need one above them.',
    );
  }

  function useT(view?: View): unknown {
    const { wanted } = useProvider();
    waitFor(runtime.prepare);
    const { t, load } = runtime.bind(wanted, view);
    views.set(JSON.stringify(view), view);
    waitFor(load);
    return t;
  }

  function useLocale(): unknown {
    const { wanted, setLocale } = useProvider();
    // This hook never suspends. Until an instance can be asked for its locales, the catalog's serve.
    const preparing = runtime.prepare();
    const [, setPrepared] = useState(false);
    useEffect(() => {
      // `useT` reports a failure.
      preparing?.then(
        () => setPrepared(true),
        () => {},
      );
    }, [preparing]);
    const { catalog } = runtime;
    const { locale } = preparing
      ? matchInCatalog(catalog, [wanted ?? []].flat())
      : runtime.bind(wanted);
    return { locale, dir: directionOf(locale, catalog.hints), setLocale };
  }

  // The hooks' types come from the catalog's types, which the runtime does not have.
  return { I18nProvider, useT, useLocale } as ReactI18n<C, Tags>;
}
