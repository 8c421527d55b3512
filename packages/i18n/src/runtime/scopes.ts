import type { Address } from '../message/targets.js';
import type { CatalogData } from './compiled.js';

/** The part of a catalog that a translator sees. With neither option, it sees all. */
export interface View {
  scope?: string | undefined;
  join?: readonly string[] | undefined;
}

/** Whether a key is `group` or lies below it. Every key lies in `''`. */
export const isWithin = (key: string, group: string): boolean =>
  !group || key === group || (key[group.length] === '.' && key.startsWith(group));

/** Splits a full key or scope into its namespace and path. The namespace is `''` where there is none. */
export function createKeySplitter({ namespaces, prefixed }: CatalogData): (key: string) => Address {
  const names = new Set(namespaces.map(([name]) => name));
  const [only = ''] = names;
  return (key) => {
    if (!prefixed) return [only, key];
    // Of the namespaces `a` and `a.b`, the longer wins.
    for (let end = key.length; end > 0; end = key.lastIndexOf('.', end - 1)) {
      const name = key.slice(0, end);
      if (names.has(name)) return [name, key.slice(end + 1)];
    }
    return ['', key];
  };
}

/** The groups that hold the keys of some scopes. A whole namespace has the path `''`. */
export function groupsOf(catalog: CatalogData, scopes: readonly string[]): Address[] {
  const addressOf = createKeySplitter(catalog);
  return scopes.flatMap((scope) => {
    const inside = catalog.namespaces
      .filter(([name]) => isWithin(catalog.prefixed ? name : '', scope))
      .map(([name]): Address => [name, '']);
    return [addressOf(scope), ...inside].filter(([name]) => name);
  });
}

/** A namespace, those that its references reach, and those that it falls back to. */
export function namespacesFor({ namespaces, options }: CatalogData, namespace: string): string[] {
  const names = [namespace, options.fallbackNS ?? []].flat();
  return namespaces.filter(([name]) => names.includes(name)).flat();
}
