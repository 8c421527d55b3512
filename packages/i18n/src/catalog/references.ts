import { parseReferenceOptions } from '../message/reference-options.js';
import { type Address, referenceTargets } from '../message/targets.js';
import type { Inline, Reference } from '../message/tree.js';
import type { CatalogModel } from './model.js';

/** Stands in a reference's key or options for a placeholder, whose value is not known yet. */
export const unknownValue = 987654321;

const withStandIns = (parts: Inline[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : unknownValue)).join('');

export interface ReferenceInfo {
  /** Where it may point, best first. */
  addresses: Address[];
  /** The key, if neither it nor the options name a namespace. */
  bareKey: string | undefined;
  /** Whether the key holds a placeholder. `addresses` then hold `unknownValue` in its place. */
  dynamic: boolean;
  /** The parameters that the reference gives itself. */
  options: Record<string, unknown>;
}

/** What can be told of a reference in a message of `namespace` without the values of a call. */
export function describeReference(
  model: CatalogModel,
  namespace: string,
  reference: Reference,
): ReferenceInfo {
  const options = parseReferenceOptions(withStandIns(reference.options));
  const key = withStandIns(reference.target);
  const { syntax } = model;
  const namespaces = [options['ns'] ?? namespace].flat().map(String);
  const first = namespaces.flatMap((name) => referenceTargets(key, name, syntax));
  const { nsSeparator, keySeparator } = syntax;
  const toPath = (written: string): string => written.replaceAll(keySeparator || '.', '.');
  const [name = '', ...levels] = nsSeparator ? key.split(nsSeparator) : [];
  const paths = [...new Set(first.map(([, path]) => path))];
  const addresses: Address[] = [
    ...first,
    // i18next reads `a:b:c` as `a:b.c`.
    ...(levels.length > 1 ? [[name, toPath(levels.join('.'))] satisfies Address] : []),
    ...syntax.defaultNamespaces.slice(1).map((each): Address => [each, toPath(key)]),
    ...syntax.fallbackNamespaces.flatMap((each) => paths.map((path): Address => [each, path])),
  ];
  // A sentence may hold a colon.
  const namesNamespace = 'ns' in options || (Boolean(levels[0]) && !/\s/.test(key));
  return {
    addresses,
    bareKey: namesNamespace ? undefined : toPath(key),
    dynamic: reference.target.some((part) => typeof part !== 'string'),
    options,
  };
}

/** Whether `text` is what a part of a dynamic address could become. */
export function matchesDynamic(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split(String(unknownValue));
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}
