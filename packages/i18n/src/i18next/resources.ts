import type { i18n as Instance } from 'i18next';
import type { CatalogData, CompiledCatalog, Loaders } from '../runtime/compiled.js';
import { defaultExport } from '../runtime/default-export.js';
import { loadFailed } from '../runtime/errors.js';
import { isWithin } from '../runtime/scopes.js';
import { changesOf } from './changes.js';
import { forgetFailure, hasBackend } from './internals.js';
import type { ResourcePiece } from './snapshots.js';

/** A catalog whose loaders give the files as they are written: format 1, or `defineCatalog`. */
export interface ResourceCatalog extends CatalogData {
  version: 1;
  loaders: Loaders<object>;
}

/** Puts a catalog's texts, or a backend's, into an instance. An id is `locale/namespace`. */
export interface Resources {
  /** Gives a promise only if there is something to wait for. */
  load(id: string): Promise<unknown> | undefined;
  /** Takes in a namespace from a snapshot, or a part of one. */
  restore(id: string, json: string): void;
  /** Notes that the instance has these texts, so that they do not undo a later change. */
  markRestored(id: string, json: string): void;
  /** Whether a snapshot gave all that lies below a path. */
  isRestored(id: string, path: string): boolean;
}

/** What is known of one bundle since it was last removed. */
interface BundleState {
  since: number;
  isLoaded?: boolean;
  loading?: Promise<unknown> | undefined;
  /** Whether the instance has only what snapshots gave. */
  isPartial?: boolean;
  /** The JSON that snapshots gave. */
  pieces: Set<string>;
  /** The groups that those hold whole. */
  groups: Set<string>;
}

/** A namespace may have slashes, and a locale has none. */
export function splitId(id: string): [locale: string, namespace: string] {
  const at = id.indexOf('/');
  return [id.slice(0, at), id.slice(at + 1)];
}

export function createResources(
  catalog: ResourceCatalog | CompiledCatalog,
  instance: Instance,
): Resources {
  const states = new Map<string, BundleState>();

  function stateOf(id: string): BundleState {
    const since = changesOf(instance.store).lastRemoval(id);
    let state = states.get(id);
    if (state?.since !== since) {
      state = { since, pieces: new Set(), groups: new Set() };
      states.set(id, state);
    }
    return state;
  }

  const isStored = (id: string): boolean => instance.hasResourceBundle(...splitId(id));
  const isStoredWhole = (id: string): boolean => isStored(id) && !stateOf(id).isPartial;

  const loaderOf = async (id: string): Promise<Loaders<object>[string] | undefined> =>
    (catalog.version === 1 ? catalog.loaders : defaultExport(await catalog.resources()))[id];

  /** A deep merge drops keys named `constructor`, so it is only for where there is a need. */
  function add(id: string, texts: object, overwrites = false): void {
    instance.addResourceBundle(...splitId(id), texts, isStored(id), overwrites);
  }

  async function fetch(id: string): Promise<void> {
    if (!hasBackend(instance)) {
      const module = await (await loaderOf(id))?.();
      if (module) add(id, defaultExport(module));
      return;
    }
    const [locale, namespace] = splitId(id);
    forgetFailure(instance, locale, namespace);
    const errors = await new Promise<unknown[] | undefined>((resolve) =>
      instance.reloadResources([locale], namespace, (failures?: unknown[]) => resolve(failures)),
    );
    // A backend may fail for a file that the catalog does not have either.
    if (errors && !isStoredWhole(id) && (await loaderOf(id))) throw errors[0];
  }

  function needsFetch(id: string): boolean {
    if (hasBackend(instance)) return !isStoredWhole(id);
    return catalog.version === 1 ? id in catalog.loaders : catalog.locales.includes(splitId(id)[0]);
  }

  return {
    markRestored: (id, json) => stateOf(id).pieces.add(json),
    isRestored: (id, path) => [...stateOf(id).groups].some((group) => isWithin(path, group)),
    load(id) {
      const state = stateOf(id);
      if (state.isLoaded) return undefined;
      if (state.loading || !needsFetch(id)) return state.loading;
      state.loading = fetch(id).then(
        () => Object.assign(state, { loading: undefined, isLoaded: true, isPartial: false }),
        (cause) => {
          state.loading = undefined;
          const [locale, namespace] = splitId(id);
          throw loadFailed(id, { locale, namespace, cause });
        },
      );
      return state.loading;
    },
    restore(id, json) {
      const older = stateOf(id);
      if (older.pieces.has(json)) return;
      const { texts, groups }: ResourcePiece = JSON.parse(json);
      const isWhole = groups.includes('');
      const hasOlder = Boolean(older.isLoaded || older.loading || older.pieces.size);
      // After a save or a deployment, a form that the new texts lack must not linger.
      if (isWhole && hasOlder) instance.removeResourceBundle(...splitId(id));

      const state = stateOf(id);
      if (isWhole) state.isLoaded = true;
      else if (!isStored(id)) state.isPartial = true;
      // An empty bundle tells i18next not to ask the backend. Without one, it would add a locale.
      if (texts || hasBackend(instance)) add(id, texts ?? {}, hasOlder && !isWhole);
      state.pieces.add(json);
      for (const group of groups) state.groups.add(group);
    },
  };
}
