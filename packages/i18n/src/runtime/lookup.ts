import type { Address } from '../message/targets.js';
import { pluralCategory } from './intl.js';
import { remember } from './remember.js';
import type { Form, LocaleMessages, Lookup, MessageSource, Params, Resolved } from './source.js';

type Cache = Map<string, Resolved>;

/** How many unknown keys, contexts and ordinals are cached. The catalog's size bounds the rest. */
const maxUnbounded = 2000;

/** A `count` that is a string turns plurals off, as in i18next. */
function countOf({ count }: Params): number | undefined {
  return typeof count === 'number' || typeof count === 'bigint' ? Number(count) : undefined;
}

export const formOf = (params: Params): Form => ({
  count: countOf(params),
  context: params['context'],
  ordinal: params['ordinal'],
});

/** Finds messages, each once. `onResolve` hears of each. */
export function createLookup(
  source: MessageSource,
  messages: LocaleMessages,
  onResolve: (resolved: Resolved) => void,
): Lookup {
  /** The messages by key, for each set of counts that select the same forms. */
  const byCategory = new Map<string, Cache>();
  /** The same caches by count, so that the plural rules need not be asked again. */
  const byCount = new Map<number | undefined, Cache>();
  let uncounted: Cache = new Map();
  let version = source.version;
  let unbounded = 0;

  function cacheFor(count: number): Cache {
    const categories = messages.pluralLocales?.map((each) =>
      pluralCategory(each, count, 'cardinal'),
    );
    const id = `${count === 0} ${categories ?? count}`;
    const cache = byCategory.get(id) ?? remember(byCategory, id, new Map());
    return remember(byCount, count, cache);
  }

  function resolve(addresses: Address[], form: Form): Resolved {
    for (const address of addresses) {
      const found = messages.find(address, form);
      if (found) return found;
    }
    const last = addresses.at(-1) ?? ['', ''];
    const [namespace, key] = last;
    return { namespace, key, path: key, ...messages.standIn(last, form) };
  }

  const lookup: Lookup = {
    message(key, params, locate) {
      if (version !== source.version || unbounded > maxUnbounded) {
        byCategory.clear();
        byCount.clear();
        uncounted = new Map();
        version = source.version;
        unbounded = 0;
      }
      const { context, ordinal } = params;
      const count = countOf(params);
      const cache = count === undefined ? uncounted : (byCount.get(count) ?? cacheFor(count));
      const isRare = context !== undefined || ordinal;
      const id = isRare ? [context, typeof context, ordinal && count, key].join('\0') : key;
      let resolved = cache.get(id);
      if (!resolved) {
        resolved = resolve(locate(key), { count, context, ordinal });
        cache.set(id, resolved);
        if (isRare || !resolved.locale) unbounded++;
        onResolve(resolved);
      }
      return resolved;
    },
    list(addresses, params) {
      const form = formOf(params);
      const items = addresses.map((address) => messages.findItems(address, form)).find(Boolean);
      return items?.map((item) => {
        const resolved = lookup.message(`\0${item}`, {}, () => [item]);
        return resolved.locale ? resolved : { ...resolved, message: '' };
      });
    },
  };
  return lookup;
}
