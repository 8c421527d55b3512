import * as React from 'react';
import type { I18n, ScopeOptions } from './create-i18n.js';
import { directionOf } from './runtime/direction.js';
import { runtimeOf } from './runtime/runtime.js';
import type { SnapshotData, View } from './runtime/shapes.js';
import type { Snapshot } from './snapshot.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

export interface I18nProviderProps<C extends Catalog> {
  /** From `createSnapshot` on the server: the locale, and texts that need no download. */
  snapshot?: Snapshot | undefined;
  /** Negotiated as by `load`. With neither this nor a snapshot, the source locale shows. */
  locale?: Locale<C> | (string & {}) | readonly string[] | undefined;
  /** Hears of each switch by `setLocale`, for storing the choice or passing it on. */
  onLocaleChange?: ((locale: Locale<C>) => unknown) | undefined;
  children?: React.ReactNode;
}

export interface LocaleState<C extends Catalog> {
  /** The locale on show. */
  locale: Locale<C>;
  dir: 'ltr' | 'rtl';
  /** Loads what the page uses and then switches. If that fails, it rejects and nothing changes. */
  setLocale(locale: Locale<C>): Promise<void>;
}

export interface ReactI18n<C extends Catalog> {
  I18nProvider(props: I18nProviderProps<C>): React.ReactNode;
  /** Suspends until the namespaces are loaded. */
  useT<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    options?: ScopeOptions<Own, Join>,
  ): Translator<C, NoInfer<Own>, NoInfer<Join>>;
  useLocale(): LocaleState<C>;
}

/** The tag on show, the way to switch, and the snapshot, since a new one may hold new texts. */
type State = [tag: string, setLocale: (locale: string) => Promise<void>, snapshot: unknown];

/** A provider and hooks with the types of one catalog. */
export function createReactI18n<C extends Catalog>(i18n: I18n<C>): ReactI18n<C> {
  const Context = React.createContext<State | undefined>(undefined);
  /** The views that components have used, which a switch loads before it shows anything. */
  const views = new Map<string | undefined, View | undefined>();
  /** Loads that have failed, by translator, for the render that follows. A later one loads anew. */
  const failures = new Map<unknown, unknown>();

  function I18nProvider({
    snapshot,
    locale,
    onLocaleChange,
    children,
  }: I18nProviderProps<C>): React.ReactNode {
    const [open, load] = runtimeOf(i18n);
    // `Snapshot` hides its data.
    const [given = open(locale)[2], ...bundles] = (snapshot?.['~snapshot'] ?? []) as SnapshotData;
    load(bundles);

    const [latest] = React.useState<unknown[]>([]);
    const [[from, chosen], choose] = React.useState<[string, string]>([given, given]);
    // A new prop overrules an earlier switch, even one that is still loading.
    if (from !== given) {
      latest.pop();
      choose([given, given]);
    }
    const shown = React.useDeferredValue(chosen);

    const setLocale = React.useCallback(
      async (next: string): Promise<void> => {
        const loading = Promise.all([...views].map(([, view]) => load(open(next, view)[1])));
        latest[0] = loading;
        await loading;
        if (latest[0] !== loading) return;
        choose([given, next]);
        onLocaleChange?.(next);
      },
      [given, onLocaleChange, latest, open, load],
    );
    const value = React.useMemo(
      (): State => [shown, setLocale, snapshot],
      [shown, setLocale, snapshot],
    );
    return React.createElement(Context, { value }, children);
  }

  const useProvider = (): State => {
    const state = React.useContext(Context);
    if (!state) throw Error('Add an <I18nProvider>.');
    return state;
  };

  function useT(view?: View): unknown {
    const [wanted] = useProvider();
    const [open, load] = runtimeOf(i18n);
    const [t, bundles] = open(wanted, view);
    views.set(JSON.stringify(view), view);
    if (failures.has(t)) throw failures.get(t);
    const loading = load(bundles);
    if (loading)
      // Not `use`, which wants the same promise again on the render after it has settled.
      throw loading.catch((error) => {
        failures.set(t, error);
        setTimeout(() => failures.delete(t), 250);
      });
    return t;
  }

  function useLocale(): unknown {
    const [wanted, setLocale] = useProvider();
    const [open] = runtimeOf(i18n);
    const [{ locale }] = open(wanted);
    return { locale, dir: directionOf(locale), setLocale };
  }

  // The hooks' types come from the catalog's types, which the runtime does not have.
  return { I18nProvider, useT, useLocale } as ReactI18n<C>;
}
