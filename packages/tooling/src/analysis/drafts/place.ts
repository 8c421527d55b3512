// Where a key belongs that no catalog has.
import { type CatalogModel, sourceFiles } from '@keyrail/i18n/node';
import { addTo, memoize, once } from '../../collections.js';
import type { Catalog } from '../analyze.js';
import { type NewKey, scopesOf } from '../libraries/draft.js';
import { dotted, isCertain } from '../libraries/reading.js';
import { groupsAbove } from '../usage/key-index.js';
import type { Resolution } from '../usage/resolve.js';
import { libraryOf } from './calls.js';

export const fullKey = ({ outer, name, separator }: NewKey): string =>
  outer + (separator && separator !== '.' ? name.replaceAll(separator, '.') : name);

/** The namespace that a new key is in, whether or not it has a file. */
export function namespaceOf(model: CatalogModel, key: NewKey): string | undefined {
  if (!model.prefixed) return model.syntax.defaultNS;
  const groups = groupsAbove(fullKey(key));
  return key.namespace ?? groups.find((each) => sourceFiles(model).has(each)) ?? groups.at(-1);
}

/** Calls with the same id are taken to look in the same place. */
function translatorId({ use, tried }: Resolution): string {
  const texts = [use.namespaces, use.prefixes].map((all) => all.flat().map(({ text }) => text));
  const isOpaque = use.library === 'unknown' || !use.prefixes.flat().every(isCertain);
  return JSON.stringify([use.library, texts, tried[0]?.lead, isOpaque && use.file]);
}

/** What stands before the call's own words in each key that it was found as. */
const outersOf = (model: CatalogModel, { found, spelling }: Resolution): string[] =>
  found.flatMap(({ key, lead }) => {
    const name = dotted(model, spelling.text.slice(lead.length));
    return key.endsWith(name) ? key.slice(0, key.length - name.length) : [];
  });

/** What the calls that do find their keys tell about the catalog and its translators. */
const evidenceOf = memoize(({ model, usage }: Catalog) => {
  const calls = usage.resolutions.filter(
    ({ role, use }) => role !== 'far' && use.form === 'call' && use.takes === 'key',
  );
  const served = calls.filter(({ kind, found }) => kind === 'exact' && found.length > 0);
  const byTranslator = once(() => {
    const outers = new Map<string, string[][]>();
    for (const each of served) addTo(outers, translatorId(each), outersOf(model, each));
    return outers;
  });
  const common = ([first = [], ...rest]: string[][] = []): string[] =>
    first.filter((outer) => rest.every((each) => each.includes(outer)));
  const isRead = ({ tried, found }: Resolution): boolean =>
    tried.some((each) => found.includes(each));
  return {
    basesInUse: new Set(served.filter(isRead).flatMap(({ found }) => found[0]?.base ?? [])),
    files: new Set(served.map(({ use }) => use.file)),
    hasPrefixes: calls.some(({ use }) => use.prefixes.length + use.joins.length > 0),
    /** Where all the keys of a translator are. */
    outersOf: memoize((id: string) => common(byTranslator().get(id))),
    /** Where the keys of all translators without a namespace of their own are. */
    usualOuters: once(() =>
      common(
        served
          .filter(({ found, use }) => use.namespaces.length === 0 && !found[0]?.lead)
          .map((each) => outersOf(model, each)),
      ),
    ),
  };
});

/** For a `t` that could not be traced: the one place that its other keys or the key's groups point to. */
function inferOuter(catalog: Catalog, resolution: Resolution, name: string): string | undefined {
  const { model, index } = catalog;
  const { use, tried } = resolution;
  const evidence = evidenceOf(catalog);
  const shared = evidence.outersOf(translatorId(resolution));
  if (shared.length === 1) return shared[0];
  if (use.namespaces.length > 0 || tried[0]?.lead) return undefined;

  for (const group of groupsAbove(dotted(model, name))) {
    const outers = index
      .endingIn(group)
      .filter((key) => index.groups.has(key) && (!model.prefixed || key !== group))
      .map((key) => key.slice(0, -group.length))
      .filter((outer) => shared.length === 0 || shared.includes(outer));
    if (outers.length === 1) return outers[0];
  }
  if (evidence.hasPrefixes || shared.length > 0) return undefined;
  const [namespace, other] = sourceFiles(model).keys();
  if (other === undefined && evidence.usualOuters().length === 0)
    return model.prefixed ? `${namespace}.` : '';
  // A translator that is bound to a namespace may have been handed on.
  const isAnyBound = catalog.usage.resolutions.some((each) => each.use.namespaces.length > 0);
  const [usual, second] = evidence.usualOuters();
  return second === undefined && (other === undefined || !isAnyBound) ? usual : undefined;
}

/** A hint may spell the full key, and not what the call would. */
function asFullKey({ index }: Catalog, { lookup, spelling }: Resolution, own: NewKey): NewKey {
  const [top = ''] = spelling.text.split('.');
  const isFull = lookup.isHint && index.groups.has(top) && !index.groups.has(own.outer + top);
  return isFull ? { outer: '', name: spelling.text, separator: '.' } : own;
}

/** The keys to add for a call whose key was not found, or else why that cannot be told. */
export function placeKey(catalog: Catalog, resolution: Resolution): NewKey[] | string {
  const { model, index } = catalog;
  const { use, spelling, setup, isPinned, tried } = resolution;
  const { basesInUse, files, outersOf } = evidenceOf(catalog);
  const library = libraryOf(catalog, use);
  const isScopeKnown =
    [...use.prefixes, ...use.namespaces].flat().every(isCertain) &&
    !(library.hasScopes && use.library === 'unknown');
  const keys = isScopeKnown
    ? library.newKeys({ model, setup, groups: index.groups, basesInUse }, use, spelling)
    : [];
  if (typeof keys === 'string') return keys;

  const hasHome = (key: NewKey): boolean =>
    index.groups.has(groupsAbove(fullKey(key)).at(-1) ?? '') || !model.prefixed;
  // A translator that was not traced in full may read texts that are written in the code.
  const isTrusted = (key: NewKey): boolean =>
    library.hasScopes
      ? files.has(use.file) || groupsAbove(fullKey(key)).some((each) => index.groups.has(each))
      : hasHome(key) || outersOf(translatorId(resolution)).length === 0;
  if (keys.length > 0 && (isPinned || keys.every(isTrusted)))
    return keys.map((key) => asFullKey(catalog, resolution, key));

  const name = spelling.text.slice(tried[0]?.lead.length);
  const mayInfer = use.library === 'unknown' || (!library.hasScopes && isScopeKnown);
  const outer = mayInfer && scopesOf(use).length === 1 && inferOuter(catalog, resolution, name);
  if (typeof outer !== 'string') return 'its namespace or prefix cannot be told from the code';
  return [{ outer, name, separator: library.hasScopes ? '.' : model.syntax.keySeparator }];
}
