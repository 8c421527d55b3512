import type { Address } from '../message/targets.js';
import { createLookup } from './lookup.js';
import { asText, createRender, type Put } from './render.js';
import { toNodes } from './rich.js';
import { type Key, keyOf } from './selector.js';
import type { Bundle, CatalogData, Context, Params, View } from './shapes.js';

/** A translator, whose public type is in ../types/translator.ts, and what it needs loaded. */
export type Opened = [t: { locale: string }, bundles: Bundle[], tag: string];

/** The namespace of a key that names none. With `''`, i18next would look in the default one. */
const nowhere = '?';

/** Whether `key` is one of the groups or messages `names`, or lies below one. */
const isIn = (key: string, names?: readonly string[]): boolean | undefined =>
  names?.some((name) => `${key}.`.startsWith(`${name}.`));

export function createTranslator(
  { source, namespaces, prefixed }: CatalogData,
  context: Context,
  [locale, tag]: [string, string],
  { scope, join }: View,
  open: (tag: string, view: View) => Opened,
): Opened {
  const chain = [...new Set([...context.languageUtils.toResolveHierarchy(locale), source])];
  const lookup = createLookup(context, chain, ({ res, usedKey, usedNS, usedLng }) => {
    const fallback = res && usedLng;
    // A regional file is meant to hold only what differs from its language's.
    if (fallback?.split('-')[0] !== locale.split('-')[0])
      context.onMissing?.({
        key: prefixed && usedNS !== nowhere ? `${usedNS}.${usedKey}` : usedKey,
        locale,
        fallback,
      });
  });
  const inSource = createLookup(context, [source]);
  const render = createRender(context, lookup, tag);

  const ownKey = (key: string): string => (scope ? `${scope}.${key}` : key);
  const groups = scope ? [scope, ...(join ?? [])] : join;
  const needed = namespaces.filter(
    ([name]) =>
      !prefixed || !groups || isIn(name, groups) || groups.some((each) => isIn(each, [name])),
  );

  const addresses = (key: string): Address[] =>
    (isIn(key, join) ? [ownKey(key), key] : [ownKey(key)]).map((full) => {
      // Of `a` and `a.b`, the longer is sorted last.
      const [name] = needed.findLast(([each]) => !prefixed || full.startsWith(`${each}.`)) ?? [];
      return name && (!groups || isIn(full, groups))
        ? [name, prefixed ? full.slice(name.length + 1) : full]
        : [nowhere, full];
    });

  const translate = (key: Key, params: Params = {}, put: Put = asText): string =>
    render(lookup(keyOf(key), params, addresses), params, put);

  const t = Object.assign((key: Key, params?: Params) => translate(key, params), {
    locale,
    html: (key: Key, params?: Params) =>
      translate(key, params, (value, raw) =>
        raw ? asText(value) : context.interpolator.escape(asText(value)),
      ),
    rich: (key: Key, params: Params = {}) => toNodes((put) => translate(key, params, put), params),
    list(key: Key, params: Params = {}): string[] {
      const { res = [], usedNS, exactUsedKey } = lookup(keyOf(key), params, addresses, true);
      // Asked for objects, the resolver finds only arrays.
      return (res as unknown as unknown[]).map((_, index) => {
        const item: Address = [usedNS, `${exactUsedKey}.${index}`];
        const entry = lookup(`\0${item}`, {}, () => [item]);
        return entry.res ? render(entry, params, asText) : '';
      });
    },
    has(key: string): boolean {
      const entry = inSource(keyOf(key), {}, addresses);
      let isWhole = !!entry.res;
      createRender(context, inSource, tag, () => {
        isWhole = false;
      })(entry, {}, asText);
      // A bare key beside plural forms is a plural.
      return isWhole && inSource(key, { count: 2 }, addresses).res === entry.res;
    },
    scope: (group: string) => open(tag, { scope: ownKey(group), join })[0],
  });
  const bundles = needed.flat().flatMap((name) => chain.map((code): Bundle => [code, name]));
  return [t, bundles, tag];
}
