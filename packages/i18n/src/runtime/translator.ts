import type { Address } from '../message/targets.js';
import type { MissingTranslation } from '../types/missing.js';
import { isWithin } from './bundles.js';
import {
  type Context,
  createLookup,
  formOptions,
  nowhere,
  resolveFirst,
} from './lookup.js';
import { asText, createRenderer, type Put } from './render.js';
import { toNodes } from './rich.js';
import { type Key, keyOf } from './selector.js';
import type { Choice, Params, View } from './shapes.js';

export interface TranslatorSettings {
  choice: Choice;
  chain: string[];
  view: View;
  onMissing: ((missing: MissingTranslation) => void) | undefined;
  /** The translator for another view of the same locale. */
  reopen(view: View): unknown;
}

/** Its public type is in ../types/translator.ts. */
export function createTranslator(
  context: Context,
  { choice: [locale, tag], chain, view: { scope, join }, onMissing, reopen }: TranslatorSettings,
): unknown {
  const { source, namespaces, prefixed } = context.catalog;
  const lookup = createLookup(context, chain, onMissing);
  const { render } = createRenderer(context, lookup, chain, tag);
  const inSource = createLookup(context, [source]);
  const { isWhole } = createRenderer(context, inSource, [source], tag);

  const asHtml: Put = (value, raw) => (raw ? asText(value) : context.escape(asText(value)));
  const ownKey = (key: string): string => (scope ? `${scope}.${key}` : key);

  function address(key: string): Address {
    // Of `a` and `a.b`, the longer is sorted last.
    const [name] = namespaces.findLast(([each]) => !prefixed || key.startsWith(`${each}.`)) ?? [];
    return [name ?? nowhere, prefixed && name ? key.slice(name.length + 1) : key];
  }

  function addresses(key: string): Address[] {
    const isJoined = join?.some((group) => isWithin(key, group));
    const own: Address = scope || !join || isJoined ? address(ownKey(key)) : [nowhere, key];
    return isJoined ? [own, address(key)] : [own];
  }

  const translate = (key: Key, params: Params | undefined, put: Put): string =>
    render(lookup(keyOf(key), params, addresses), params, put);

  function has(key: string): boolean {
    if (typeof key !== 'string') return false;
    const entry = inSource(key, undefined, addresses);
    // A bare key beside plural forms is a plural.
    return isWhole(entry) && inSource(key, { count: 2 }, addresses).res === entry.res;
  }

  function list(key: Key, params?: Params): string[] {
    const { res, usedNS, exactUsedKey } = resolveFirst(context, addresses(keyOf(key)), {
      ...formOptions(params),
      lngs: chain,
      returnObjects: true,
    });
    // With `returnObjects`, the resolver finds only arrays.
    return ((res ?? []) as unknown[]).map((_, index) => {
      const path = `${exactUsedKey}.${index}`;
      const entry = lookup(`\0\0${usedNS}\0${path}`, undefined, () => [[usedNS, path]]);
      return entry.res === undefined ? '' : render(entry, params, asText);
    });
  }

  return Object.assign((key: Key, params?: Params) => translate(key, params, asText), {
    locale,
    has,
    list,
    html: (key: Key, params?: Params) => translate(key, params, asHtml),
    rich: (key: Key, params?: Params) => toNodes((put) => translate(key, params, put), params),
    scope: (group: string) => reopen({ scope: ownKey(group), join }),
  });
}
