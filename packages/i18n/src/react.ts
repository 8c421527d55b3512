import {
  createContext,
  createElement,
  type ReactNode,
  useContext,
  useDeferredValue,
  useEffect,
  useMemo,
  useState,
} from 'react';
import type { I18n, ScopeOptions } from './create-i18n.js';
import { runtimeOf } from './runtime/runtime.js';
import type { Choice, SnapshotData, View } from './runtime/shapes.js';
import type { Snapshot } from './snapshot.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

export interface I18nProviderProps<C extends Catalog> {
  /** From `createSnapshot` on the server: the locale, and texts that need no download. */
  snapshot?: Snapshot | undefined;
  /** Negotiated as by `load`. With neither prop, the provider follows the i18next instance. */
  locale?: Locale<C> | (string & {}) | readonly string[] | undefined;
  children?: ReactNode;
}

export interface LocaleState<C extends Catalog> {
  /** The locale on show. */
  locale: Locale<C>;
  dir: 'ltr' | 'rtl';
  /** Loads what the page uses and then switches. If that fails, it rejects and nothing changes. */
  setLocale(locale: Locale<C>): Promise<void>;
  /** Whether a switch is under way. */
  isPending: boolean;
}

export interface ReactI18n<C extends Catalog> {
  I18nProvider(props: I18nProviderProps<C>): ReactNode;
  /** Suspends until the namespaces are loaded. */
  useT<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    options?: ScopeOptions<Own, Join>,
  ): Translator<C, NoInfer<Own>, NoInfer<Join>>;
  useLocale(): LocaleState<C>;
}

/** What a provider keeps between renders. */
interface Memory {
  /** The views of the mounted components. */
  views: Set<View>;
  switches: number;
}

interface State {
  choice: Choice;
  memory: Memory;
  setLocale(locale: string): Promise<void>;
  isPending: boolean;
}

/** A provider and hooks with the types of one catalog. */
export function createReactI18n<C extends Catalog>(i18n: I18n<C>): ReactI18n<C> {
  const Context = createContext<State | undefined>(undefined);
  /** Loads that have failed and that no error boundary has seen yet. */
  const failures = new Map<string, unknown>();

  function I18nProvider({ snapshot, locale, children }: I18nProviderProps<C>): ReactNode {
    const { engine, negotiate, prepare, put } = runtimeOf(i18n);
    // `Snapshot` hides its data.
    const [packed, bundles] = (snapshot?.['~snapshot'] ?? []) as Partial<SnapshotData>;
    for (const [code, name, json] of bundles ?? []) put([code, name], json);
    const given = packed?.[1] ?? (locale && negotiate(locale)[1]);

    const [memory] = useState<Memory>({ views: new Set(), switches: 0 });
    const [isSwitching, setSwitching] = useState(false);
    const [[from, wanted], choose] = useState([given, given ?? engine.language]);
    // A new prop overrules an earlier switch.
    if (from !== given) choose([given, given ?? wanted]);
    const tag = useDeferredValue(from === given ? wanted : given);

    const setLocale = useMemo(
      () =>
        async (next: string): Promise<void> => {
          const turn = ++memory.switches;
          setSwitching(true);
          try {
            await Promise.all(Array.from(memory.views, (view) => prepare(negotiate(next), view)));
            if (turn !== memory.switches) return;
            choose([given, next]);
            if (!given) await engine.changeLanguage(next);
          } finally {
            if (turn === memory.switches) setSwitching(false);
          }
        },
      [given, memory, engine, negotiate, prepare],
    );

    useEffect(() => {
      // Where a load fails, the components that need it throw to their error boundary.
      const follow = (next: string): void => choose([given, next]);
      if (!given) {
        follow(engine.language);
        engine.on('languageChanged', follow);
      }
      return () => {
        memory.switches++;
        setSwitching(false);
        engine.off('languageChanged', follow);
      };
    }, [given, memory, engine]);

    const isPending = isSwitching || tag !== wanted;
    const value = useMemo(
      () => ({ choice: negotiate(tag), memory, setLocale, isPending, snapshot }),
      [tag, memory, setLocale, isPending, snapshot, negotiate],
    );
    return createElement(Context, { value }, children);
  }

  function useProvider(): State {
    const state = useContext(Context);
    if (!state) throw Error('Render this component inside its <I18nProvider>.');
    return state;
  }

  function useT(view: View = {}): unknown {
    const { choice, memory } = useProvider();
    const { prepare, translator } = runtimeOf(i18n);
    const id = JSON.stringify([choice, view]);
    const t = translator(choice, view);
    // biome-ignore lint/correctness/useExhaustiveDependencies: `t` changes when the view does
    useEffect(() => {
      const own = { ...view };
      memory.views.add(own);
      return () => void memory.views.delete(own);
    }, [t, memory]);

    if (failures.has(id)) {
      // React renders again at once before it gives up. A later render loads anew.
      setTimeout(() => failures.delete(id), 100);
      throw failures.get(id);
    }
    const loading = prepare(choice, view);
    // Not `use`, which wants the same promise again on the render after it has settled.
    if (loading) throw loading.catch((error) => failures.set(id, error));
    return t;
  }

  function useLocale(): unknown {
    const { choice, setLocale, isPending } = useProvider();
    return { locale: choice[0], dir: runtimeOf(i18n).engine.dir(choice[0]), setLocale, isPending };
  }

  // The hooks' types come from the catalog's types, which the runtime does not have.
  return { I18nProvider, useT, useLocale } as ReactI18n<C>;
}
