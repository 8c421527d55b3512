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
  { nsSeparator = ':', keySeparator, defaultNS = 'translation' }: SyntaxOptions,
): Address[] {
  const [name = '', ...rest] = nsSeparator ? key.split(nsSeparator) : [];
  const best: Address = rest[0] ? [name, rest.join(nsSeparator || '')] : [namespace, key];
  // An instance may have several default namespaces.
  const others = [namespace, defaultNS].flat().map((each): Address => [each, key]);
  // The best is also the last, which is the one that a broken reference is reported as.
  return [best, ...others, best].map(([name, path]) => [
    name,
    // Paths have dots between their levels, whatever separator the catalog's references use.
    path.replaceAll(keySeparator || '.', '.'),
  ]);
}

/** References are followed this far. */
export const maxReferenceDepth = 32;
