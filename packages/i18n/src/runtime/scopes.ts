import type { Address } from '../message/targets.js';
import type { CatalogData } from './compiled.js';

/** The part of a catalog that a translator sees. With neither option, it sees all. */
export interface View {
  scope?: string | undefined;
  join?: readonly string[] | undefined;
}

/** Whether a key is `group` or lies below it. Every key lies in `''`. */
export const isWithin = (key: string, group: string): boolean =>
  !group || `${key}.`.startsWith(`${group}.`);

/** The namespace and path of a full key or scope. The namespace is `''` where there is none. */
export function addressOf({ namespaces, prefixed }: CatalogData, key: string): Address {
  // Of `a` and `a.b`, the longer is sorted last.
  const [name = ''] = namespaces.findLast(([each]) => !prefixed || isWithin(key, each)) ?? [];
  return [name, prefixed && name ? key.slice(name.length + 1) : key];
}

/** The groups that hold the keys of some scopes. A whole namespace has the path `''`. */
export function groupsOf(catalog: CatalogData, scopes: readonly string[]): Address[] {
  return scopes.flatMap((scope) => {
    const inside = catalog.namespaces
      .filter(([name]) => isWithin(catalog.prefixed ? name : '', scope))
      .map(([name]): Address => [name, '']);
    return [addressOf(catalog, scope), ...inside].filter(([name]) => name);
  });
}

/** A namespace, those that its references reach, and those that it falls back to. */
export function namespacesFor({ namespaces, options }: CatalogData, namespace: string): string[] {
  const names = [namespace, options.fallbackNS ?? []].flat();
  return namespaces.filter(([name]) => names.includes(name)).flat();
}
