import { sourceFiles } from '@keyrail/i18n/node';
import { addTo } from '../../collections.js';
import type { Setup } from '../libraries/i18next/setup.js';
import { libraries } from '../libraries/index.js';
import { isInline, type KeyUse } from '../libraries/key-use.js';
import { dotted, type Reading, splitNamespace } from '../libraries/reading.js';
import { hole, placeOf } from '../syntax/term.js';
import { hasWords, PatternSet } from '../values/patterns.js';
import type { Spelling } from '../values/spellings.js';
import { endingsOf, type KeyIndex } from './key-index.js';

/** One key of one use. It is looked up in each catalog that the use may mean. */
export interface Lookup {
  use: KeyUse;
  spelling: Spelling;
  /** Whether it comes from a comment. */
  isHint: boolean;
  /** Whether any catalog has it. */
  isFound: boolean;
  /** The catalogs in which it leads somewhere, unrelated ones too. */
  foundIn: KeyIndex[];
  /** Its namespace, once it is known to have just one. */
  namespace?: string | undefined;
}

/** A look-up as one catalog gets it. */
export interface Request {
  lookup: Lookup;
  setup: Setup;
  /**
   * - `first`: the catalog that answers for the key if none has it.
   * - `near`: another that the use is checked against.
   * - `far`: one that may be loaded beside those. The use only keeps its keys.
   */
  role: 'first' | 'near' | 'far';
}

/** What a look-up comes to in one catalog. */
export interface Resolution extends Request, Pick<Lookup, 'use' | 'spelling'> {
  /** `pattern` has holes and words. `unresolved` has only holes, and may be any key of `tried`. */
  kind: 'exact' | 'pattern' | 'unresolved';
  /** Whether the translator is known well enough to rule out other readings. */
  isPinned: boolean;
  tried: Reading[];
  /** The readings that lead somewhere. For a pattern, one for each key that it matches. */
  found: Reading[];
  /** The further keys that it would show if a locale or an unseen option made it look elsewhere. */
  possible: string[];
}

export const selectsVariants = ({ passed, isOpen }: KeyUse): boolean =>
  isOpen || passed.has('context') || passed.has('count');

function exists({ messages, groups, variants }: KeyIndex, use: KeyUse, key: string): boolean {
  if (use.takes === 'group') return groups.has(key) || messages.has(key);
  return messages.has(key) || groups.has(key) || (variants.has(key) && selectsVariants(use));
}

/** A key without its `ns:`, for a translator that may have any namespace and any prefix. */
function looseReading({ model }: KeyIndex, spelling: Spelling): Reading {
  const [namespace = hole, lead = ''] = splitNamespace(model, spelling.text) ?? [];
  const isNamed = sourceFiles(model).has(namespace);
  const drops = isNamed || !/\s/.test(spelling.text);
  const path = dotted(model, spelling.text.slice(drops ? lead.length : 0));
  const base = isNamed && model.prefixed ? `${namespace}.` : '';
  return { key: base + path, base, chain: [spelling], lead: drops ? lead : '' };
}

/** The reading for a full key that ends in what a loose reading spells. */
function widened(reading: Reading, key: string, ending: string): Reading {
  return { ...reading, key, base: key.slice(0, key.length - ending.length) + reading.base };
}

/** The keys that end in what a use spells. */
export function findByEnding(
  index: KeyIndex,
  { use, spelling }: Pick<Lookup, 'use' | 'spelling'>,
): Reading[] {
  const loose = looseReading(index, spelling);
  const whole = { ...loose, key: spelling.text, base: '', lead: '' };
  return (loose.key === whole.key ? [loose] : [loose, whole]).flatMap((reading) =>
    index
      .endingIn(reading.key)
      .filter((key) => exists(index, use, key))
      .map((key) => widened(reading, key, reading.key)),
  );
}

function resolveExact(index: KeyIndex, resolution: Resolution): void {
  const { use, tried, isPinned, lookup, setup } = resolution;
  const present = tried.filter(({ key }) => exists(index, use, key));
  // A group is no text, so a later reading that has one is what the library shows.
  const best = present.find(({ key }) => index.messages.has(key)) ?? present[0];
  if (!best || tried.some(({ key }) => key.includes(hole))) {
    // People write a hint as the call would, or as the full key.
    resolution.found =
      isPinned && (best || !lookup.isHint) ? present : findByEnding(index, resolution);
    return;
  }
  const choices = use.namespaces.length > 0 ? use.namespaces : setup.defaultNamespaces;
  const isBranching = [...use.prefixes, ...choices].some((options) => options.length > 1);
  resolution.found = isBranching ? present : [best];
  if (isPinned && present.length === 1) return;
  const others = [
    ...present.filter((each) => !each.isOutOfReach),
    ...(isPinned ? [] : findByEnding(index, resolution)),
  ];
  resolution.possible = others
    .map(({ key }) => key)
    .filter((key) => !resolution.found.some((each) => each.key === key));
}

/** Matches every pattern against every key, in one pass over the keys. */
function resolvePatterns(
  index: KeyIndex,
  resolutions: Resolution[],
  isPinned: (each: Resolution) => boolean,
): void {
  if (resolutions.length === 0) return;
  const strict = new Map<string, [Resolution, Reading][]>();
  const loose = new Map<string, [Resolution, Reading][]>();
  for (const resolution of resolutions) {
    if (isPinned(resolution))
      for (const reading of resolution.tried) addTo(strict, reading.key, [resolution, reading]);
    else {
      const reading = looseReading(index, resolution.spelling);
      addTo(loose, reading.key, [resolution, reading]);
    }
  }
  const [strictSet, looseSet] = [new PatternSet(strict.keys()), new PatternSet(loose.keys())];
  for (const key of index.names) {
    for (const pattern of strictSet.find(key)) {
      for (const [{ use, found }, reading] of strict.get(pattern) ?? [])
        if (exists(index, use, key)) found.push({ ...reading, key });
    }
    for (const ending of loose.size > 0 ? endingsOf(key) : []) {
      for (const pattern of looseSet.find(ending)) {
        for (const [{ use, found }, reading] of loose.get(pattern) ?? [])
          if (exists(index, use, key)) found.push(widened(reading, key, ending));
      }
    }
  }
}

/** Whether a key with holes still says which keys it means. */
function isNarrow(
  index: KeyIndex,
  { use, spelling, isPinned, tried, lookup }: Resolution,
): boolean {
  if (lookup.isHint) return true;
  if (use.form === 'handover') return false;
  // `t(status)` under the scope `shop.status` says as much as a template does.
  const { key, base } = (isPinned && tried[0]) || looseReading(index, spelling);
  const isScopeOnly =
    libraries[use.library].isGenerated && index.model.prefixed && spelling.text === hole;
  const path = isScopeOnly ? key.replace(/^[^.]*/, '') : key.slice(base.length);
  return hasWords(path) && (spelling.text !== hole || use.joins.length === 0);
}

export function resolveRequests(index: KeyIndex, requests: Request[]): Resolution[] {
  const { model } = index;
  const resolutions = requests.map(({ lookup, setup, role }): Resolution => {
    const { use, spelling } = lookup;
    const library = libraries[use.library];
    const isPinned = library.isPinned({ model, setup }, use, spelling);
    const tried = library.readings({ model, setup }, use, spelling);
    const resolution: Resolution = {
      lookup,
      setup,
      role,
      use,
      spelling,
      kind: 'exact',
      isPinned,
      tried,
      found: [],
      possible: [],
    };
    if (spelling.text.includes(hole) || (isPinned && tried[0]?.key.includes(hole)))
      resolution.kind = isNarrow(index, resolution) ? 'pattern' : 'unresolved';
    else resolveExact(index, resolution);
    return resolution;
  });
  const patterns = resolutions.filter(({ kind }) => kind === 'pattern');
  resolvePatterns(index, patterns, ({ isPinned }) => isPinned);
  const missedHints = patterns.filter(
    ({ lookup, isPinned, found }) => lookup.isHint && isPinned && found.length === 0,
  );
  resolvePatterns(index, missedHints, () => false);
  return resolutions;
}

/** The literals that are keys by their place or their type, whatever else they are handed to. */
export function declaredKeys(resolutions: Resolution[]): Set<string> {
  return new Set(
    resolutions.flatMap(({ use, spelling: { head } }) =>
      head && isInline(use, head) && use.form !== 'argument' ? placeOf(head) : [],
    ),
  );
}
