import { createParser, type Part } from '../message/parse.js';
import type { Address } from '../message/targets.js';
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

/** With no `report`, the look-up is only a question, and no missing-key handler hears of it. */
export function createLookup(
  context: Context,
  lngs: string[],
  report?: (entry: Resolved) => void,
): Lookup {
  const parse = createParser(context.interpolator);
  const rules = lngs.map((locale) => context.pluralResolver.getRule(locale));
  /** By count: what decides its form in each locale of the chain. */
  const forms = new Map<unknown, string>();
  /** By form and key. */
  const entries = new Map<string, Entry>();
  let version = 0;
  /** The entries that the size of the catalog does not bound. */
  let strays = 0;

  return (key, { count, context: variant, ordinal }, addresses, returnObjects) => {
    if (version !== context.version || strays > 5000) {
      entries.clear();
      version = context.version;
      strays = 0;
    }
    // i18next 26 throws for a bigint.
    if (typeof count === 'bigint') count = Number(count);
    const isRare = variant !== undefined || ordinal || returnObjects;
    let id = isRare ? [variant, ordinal && count, returnObjects, key].join('\0') : key;
    if (typeof count === 'number') {
      const select = (rule: Intl.PluralRules): string => rule.select(count);
      id =
        (forms.get(count) ?? remember(forms, count, `${count === 0}${rules.map(select)}\0`)) + id;
    }
    const known = entries.get(id);
    if (known) return known;

    // Only these parameters may reach i18next as options.
    const options = { count, context: variant, ordinal, returnObjects, lngs, nsSeparator: false };

    const found = addresses(key)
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
    const entry = { ...found, parts: parse(`${text}`) };
    entries.set(id, entry);
    if (isRare || !found.res) strays++;
    report?.(entry);
    return entry;
  };
}
