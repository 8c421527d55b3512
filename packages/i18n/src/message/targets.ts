import type { SyntaxOptions } from '../options.js';

/** A namespace and a path in it. */
export type Address = [namespace: string, path: string];

/**
 * Where `$t(key)` in a message of `namespace` may point, best first: the namespace that it names,
 * the message's own, then the default one. The last is there because i18next looks in the default
 * namespace when the call spelled its key `ns:key`, and catalogs are written for both.
 */
export function referenceTargets(
  key: string,
  namespace: string,
  { nsSeparator, keySeparator, defaultNS }: SyntaxOptions,
): Address[] {
  const at = nsSeparator ? key.indexOf(nsSeparator) : -1;
  const addresses: Address[] = [
    [namespace, key],
    [`${defaultNS}`, key],
  ];
  if (at > 0) addresses.unshift([key.slice(0, at), key.slice(at + `${nsSeparator}`.length)]);
  // Paths have dots between their levels, whatever separator the catalog's own references use.
  return addresses.flatMap(([name, path]): Address[] => [
    [name, path.replaceAll(keySeparator || '.', '.')],
    [name, path],
  ]);
}

/** References are followed this far. */
export const maxReferenceDepth = 32;
