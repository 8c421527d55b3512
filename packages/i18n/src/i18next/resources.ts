import type { CatalogData, CompiledCatalog, Loaders } from '../runtime/compiled.js';
import { loadFailed } from '../runtime/errors.js';
import type { Engine, Store } from './internals.js';

/** A catalog whose loaders give the files as they are written: format 1, or `defineCatalog`. */
export interface ResourceCatalog extends CatalogData {
  version: 1;
  loaders: Loaders<object>;
}

/** Puts a catalog's texts, or a backend's, into an instance. */
export interface Resources {
  /** Gives a promise only if there is something to wait for. */
  load(locale: string, namespace: string): Promise<unknown> | undefined;
  /** Takes in a namespace from a snapshot, or a part of one. */
  restore(locale: string, namespace: string, texts: object | undefined, isWhole: boolean): void;
  /** Notes that the instance has these texts, so that they do not undo a later change. */
  markRestored(id: string, json: string): void;
  isRestored(id: string, json: string): boolean;
}

export function createResources(
  catalog: ResourceCatalog | CompiledCatalog,
  engine: Engine,
  store: Store,
): Resources {
  const { backend } = engine.modules;
  /** A promise while a namespace loads, and nothing once it is here. */
  const loads = new Map<string, Promise<unknown> | undefined>();
  /** The JSON that snapshots gave, by namespace. */
  const restored = new Map<string, Set<string>>();
  /** The namespaces of which the instance has only what a snapshot gave. */
  const partial = new Set<string>();
  store.on('removed', (locale, namespace) => {
    for (const each of [loads, restored, partial]) each.delete(`${locale}/${namespace}`);
  });

  const loaderOf = async (id: string): Promise<Loaders<object>[string] | undefined> =>
    (catalog.version === 1 ? catalog.loaders : (await catalog.resources()).default)[id];

  /** A deep merge drops keys named `constructor`, so it is only for where there is a need. */
  function add(locale: string, namespace: string, texts: object, overwrites = false): void {
    const isStored = engine.hasResourceBundle(locale, namespace);
    engine.addResourceBundle(locale, namespace, texts, isStored, overwrites);
  }

  async function fetch(locale: string, namespace: string): Promise<void> {
    const id = `${locale}/${namespace}`;
    if (!backend) {
      const module = await (await loaderOf(id))?.();
      if (module) add(locale, namespace, module.default);
      return;
    }
    const errors = await new Promise<unknown[] | undefined>((resolve) =>
      engine.reloadResources([locale], namespace, (failures?: unknown[]) => resolve(failures)),
    );
    // A backend may fail for a file that the catalog does not have either.
    const isStored = engine.hasResourceBundle(locale, namespace) && !partial.has(id);
    if (errors && !isStored && (await loaderOf(id))) throw errors[0];
  }

  function isComplete(locale: string, namespace: string): boolean {
    const id = `${locale}/${namespace}`;
    if (backend) return engine.hasResourceBundle(locale, namespace) && !partial.has(id);
    return catalog.version === 1 ? !catalog.loaders[id] : !catalog.locales.includes(locale);
  }

  return {
    markRestored: (id, json) => restored.set(id, (restored.get(id) ?? new Set<string>()).add(json)),
    isRestored: (id, json) => restored.get(id)?.has(json) ?? false,
    load(locale, namespace) {
      const id = `${locale}/${namespace}`;
      if (loads.has(id) || isComplete(locale, namespace)) return loads.get(id);
      const loading = fetch(locale, namespace).then(
        () => {
          loads.set(id, undefined);
          partial.delete(id);
        },
        (cause) => {
          loads.delete(id);
          throw loadFailed(id, { locale, namespace, cause });
        },
      );
      loads.set(id, loading);
      return loading;
    },
    restore(locale, namespace, texts, isWhole) {
      const id = `${locale}/${namespace}`;
      const hasOlder = loads.has(id) || restored.has(id);
      // After a save or a deployment, a form that the new texts lack must not linger.
      if (isWhole && hasOlder) engine.removeResourceBundle(locale, namespace);
      if (!isWhole && !engine.hasResourceBundle(locale, namespace)) partial.add(id);
      // An empty bundle tells i18next not to ask the backend. Without one, it would add a locale.
      if (texts || backend) add(locale, namespace, texts ?? {}, hasOlder && !isWhole);
      if (isWhole) loads.set(id, undefined);
    },
  };
}
