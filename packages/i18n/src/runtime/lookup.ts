import { createSplitter as createParser } from '../message/syntaxes/i18next.js';
import type { Address } from '../message/targets.js';
import type { Part } from '../message/tree.js';
import { remember } from './remember.js';
import type { Context, Params, Resolved } from './shapes.js';

/** A message in one form, as i18next resolved it, and split. */
export interface Entry extends Resolved {
  parts: Part[];
}

/**
 * Finds the message for a key and its parameters: the first of the key's addresses that has one,
 * or else the last, with no `res`. It asks for the addresses only the first time.
 */
export type Lookup = (
  key: string,
  params: Params,
  addresses: (key: string) => Address[],
  returnObjects?: true,
) => Entry;

type Entries = Map<string, Entry>;

/** With no `report`, the look-up is only a question, and no missing-key handler hears of it. */
export function createLookup(
  context: Context,
  lngs: string[],
  report?: (entry: Resolved) => void,
): Lookup {
  const parse = createParser(context.interpolator);
  const rules = lngs.map((locale) => context.pluralResolver.getRule(locale));
  /** By plural form, then key. */
  let forms: Record<string, Entries> = {};
  /** The same maps by count, so that the rules need not be asked again. */
  const counted = new Map<unknown, Entries>();
  const plain: Entries = new Map();
  let version = 0;
  /** The entries that the size of the catalog does not bound. */
  let strays = 0;

  function entriesFor(count: number): Entries {
    const form = `${count === 0}${rules.map((rule) => rule.select(count))}`;
    forms[form] ??= new Map();
    return remember(counted, count, forms[form]);
  }

  function resolve(addresses: Address[], options: Params): Entry {
    const found = addresses
      .map(([ns, path]) => context.resolve(path, { ...options, ns }))
      .reduce((first, next) => (first.res ? first : next));
    // For a missing key this gives its path, or what the instance's handlers make of it.
    const text =
      found.res ??
      (report &&
        context.translate(found.usedKey, {
          ...options,
          lng: lngs[0],
          ns: found.usedNS,
          skipInterpolation: true,
          applyPostProcessor: false,
        }));
    return { ...found, parts: parse(`${text}`) };
  }

  return (key, { count, context: variant, ordinal }, addresses, returnObjects) => {
    if (version !== context.version || strays > 2000) {
      plain.clear();
      forms = {};
      counted.clear();
      version = context.version;
      strays = 0;
    }
    // i18next 26 throws for a bigint.
    if (typeof count === 'bigint') count = Number(count);
    const isRare = variant !== undefined || ordinal || returnObjects;
    const id = isRare ? [variant, ordinal && count, returnObjects, key].join('\0') : key;
    const entries = typeof count === 'number' ? (counted.get(count) ?? entriesFor(count)) : plain;
    let entry = entries.get(id);
    if (!entry) {
      // Only these parameters may reach i18next as options.
      entry = resolve(addresses(key), {
        count,
        context: variant,
        ordinal,
        returnObjects,
        lngs,
        nsSeparator: false,
      });
      entries.set(id, entry);
      if (isRare || !entry.res) strays++;
      report?.(entry);
    }
    return entry;
  };
}
