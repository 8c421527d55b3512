import type { Parser, Part } from '../message/parse.js';
import type { Address } from '../message/targets.js';
import type { MissingTranslation } from '../types/missing.js';
import { remember } from './remember.js';
import type { CatalogData, Engine, Params, Resolved, Resolver } from './shapes.js';

/** What all translators of one `createI18n` share. */
export interface Context {
  catalog: CatalogData;
  engine: Engine;
  resolver: Resolver;
  parse: Parser;
  escape(text: string): string;
  /** Whether Keyrail made the instance, which then has no formats or handlers of the app's. */
  isOwn: boolean;
  /** Counts the changes to the instance's resources. */
  version: number;
}

/** The namespace of a key that names none. With `''`, i18next would look in the default one. */
export const nowhere = '?';

/** A message in one form, as i18next resolved it, and split. */
export interface Entry extends Resolved {
  path: string;
  parts: Part[];
}

/**
 * Finds the message for a key and its parameters. `addresses` says where the key may point, and is
 * asked only the first time.
 */
export type Lookup = (
  key: string,
  params: Params | undefined,
  addresses: (key: string) => Address[],
) => Entry;

/** The options that choose a form. The other parameters must not reach i18next as options. */
export const formOptions = ({ count, context, ordinal }: Params = {}): Params => ({
  // i18next 26 throws for a bigint.
  count: typeof count === 'bigint' ? Number(count) : count,
  context,
  ordinal,
});

/** The first of the addresses that has a message, or else the last. */
export function resolveFirst(
  { resolver }: Context,
  addresses: Address[],
  options: Params,
): Resolved & { path: string } {
  const all = addresses.map(([ns, path]) => ({
    ...resolver.resolve(path, { ...options, ns, nsSeparator: false }),
    path,
  }));
  // No caller passes an empty list.
  return all.find(({ res }) => res !== undefined) ?? (all.pop() as Entry);
}

export function createLookup(
  context: Context,
  chain: string[],
  onMissing?: (missing: MissingTranslation) => void,
): Lookup {
  /** By form, then key. */
  const entries = new Map<string, Map<string, Entry>>();
  /** For cardinals and ordinals: the rules of each locale in the chain, and the form by count. */
  const plurals: [Intl.PluralRules[], Map<unknown, string>][] = [];
  let version = 0;
  /** The entries that the size of the catalog does not bound. */
  let strays = 0;

  function pluralForm(count: unknown, ordinal: number): string {
    plurals[ordinal] ??= [
      chain.map((code) => context.engine.services.pluralResolver.getRule(code, { ordinal })),
      new Map(),
    ];
    const [rules, forms] = plurals[ordinal];
    return (
      forms.get(count) ??
      remember(
        forms,
        count,
        `${ordinal}${Number(count) === 0}${rules.map((rule) => rule.select(Number(count)))}`,
      )
    );
  }

  return (key, params, addresses) => {
    if (version !== context.version || strays > 5000) {
      entries.clear();
      version = context.version;
      strays = 0;
    }
    const count = params?.['count'];
    const variant = params?.['context'];
    let form =
      count === undefined || typeof count === 'string'
        ? ''
        : pluralForm(count, params?.['ordinal'] ? 1 : 0);
    if (variant !== undefined) form += ` ${variant}`;
    const byKey = entries.get(form) ?? remember(entries, form, new Map<string, Entry>());
    const known = byKey.get(key);
    if (known) return known;

    const resolved = resolveFirst(context, addresses(key), { ...formOptions(params), lngs: chain });
    const { res, path, usedLng, usedNS } = resolved;
    const entry = { ...resolved, parts: context.parse(`${res ?? path}`) };
    const fallback = res === undefined ? res : usedLng;
    const [locale = ''] = chain;
    byKey.set(key, entry);
    if (!fallback || variant !== undefined) strays++;
    // A regional file is meant to hold only what differs from its language's.
    if (fallback?.split('-')[0] !== locale.split('-')[0])
      onMissing?.({
        key: context.catalog.prefixed && usedNS !== nowhere ? `${usedNS}.${path}` : path,
        locale,
        fallback,
      });
    return entry;
  };
}
