import type { Address } from '../message/targets.js';
import { callsAt } from './calls.js';
import type { CodeFacts } from './code-facts.js';
import type { Link } from './links.js';
import type { CatalogModel } from './model.js';

/**
 * The orders in which a link's key is looked up, one for each kind of call that shows its text.
 * i18next looks for a key without a namespace in the call's namespaces, and not in the text's own.
 */
export function lookupsOf(model: CatalogModel, code: CodeFacts, link: Link): Address[][] {
  const { bareKey, addresses, file, path } = link;
  const calls = callsAt(model, code, file.namespace, path);
  if (bareKey === undefined || !model.prefixed || calls.length === 0) return [addresses];
  const orders = new Map(calls.map(({ namespaces }) => [JSON.stringify(namespaces), namespaces]));
  return Array.from(orders.values(), (namespaces) =>
    namespaces
      ? [...namespaces, ...model.syntax.fallbackNamespaces].map((name): Address => [name, bareKey])
      : addresses,
  );
}
