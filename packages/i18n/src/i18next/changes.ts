import type { ResourceStore } from 'i18next';

/** When a store's resources changed. The times come from a counter that all stores share. */
export interface Changes {
  store: ResourceStore;
  lastChange: number;
  /** When a bundle was last removed, or else when the store was first seen. */
  lastRemoval(id: string): number;
}

let clock = 0;

/** Servers clone an instance for each request. Clones share a store, and so one listener. */
const watched = new WeakMap<ResourceStore, Changes>();

export function changesOf(store: ResourceStore): Changes {
  const known = watched.get(store);
  if (known) return known;
  const start = ++clock;
  const removals = new Map<string, number>();
  const changes: Changes = {
    store,
    lastChange: start,
    lastRemoval: (id) => removals.get(id) ?? start,
  };
  store.on('added', () => {
    changes.lastChange = ++clock;
  });
  store.on('removed', (locale, namespace) => {
    changes.lastChange = ++clock;
    removals.set(`${locale}/${namespace}`, clock);
  });
  watched.set(store, changes);
  return changes;
}
