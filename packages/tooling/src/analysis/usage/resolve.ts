import { sourceFiles } from '@keyrail/i18n/node';
import type { Scan } from '../scan.js';
import { hole, placeOf } from '../syntax/term.js';
import { isInline, type KeyUse } from '../uses.js';
import type { Spelling } from '../values/spellings.js';
import { addTo, endingsOf, type KeyIndex } from './key-index.js';
import { hasWords, PatternSet } from './patterns.js';
import { dotted, isPinned, type Reading, readingsOf, splitNamespace } from './readings.js';

/** What one key of one call comes to. */
export interface Resolution {
  use: KeyUse;
  spelling: Spelling;
  /** `pattern` has holes and words. `unresolved` has only holes, and may be any key of `tried`. */
  kind: 'exact' | 'pattern' | 'unresolved';
  /** Whether the translator is known well enough to rule out other readings. */
  isPinned: boolean;
  tried: Reading[];
  /** The readings that lead somewhere. For a pattern, one for each key that it matches. */
  found: Reading[];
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

function resolveExact(index: KeyIndex, resolution: Resolution): Reading[] {
  const { use, spelling, tried } = resolution;
  const found = tried.filter(({ key }) => exists(index, use, key));
  // A group is no text, so a later reading that has one is what the library shows.
  const best = found.find(({ key }) => index.messages.has(key)) ?? found[0];
  const isBranching = [...use.prefixes, ...use.namespaces].some((options) => options.length > 1);
  if (best && !tried.some(({ key }) => key.includes(hole))) return isBranching ? found : [best];
  if (resolution.isPinned) return found;
  const loose = looseReading(index, spelling);
  const whole = { ...loose, key: spelling.text, base: '', lead: '' };
  return (loose.key === whole.key ? [loose] : [loose, whole]).flatMap((reading) =>
    index
      .endingIn(reading.key)
      .filter((key) => exists(index, use, key))
      .map((key) => widened(reading, key, reading.key)),
  );
}

/** Matches every pattern against every key, in one pass over the keys. */
function resolvePatterns(index: KeyIndex, resolutions: Resolution[]): void {
  const strict = new Map<string, [Resolution, Reading][]>();
  const loose = new Map<string, [Resolution, Reading][]>();
  for (const resolution of resolutions) {
    const readings = resolution.isPinned
      ? resolution.tried
      : [looseReading(index, resolution.spelling)];
    for (const reading of readings)
      addTo(resolution.isPinned ? strict : loose, reading.key, [resolution, reading]);
  }
  if (resolutions.length === 0) return;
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

export function resolveUses(index: KeyIndex, { uses, setup }: Scan): Resolution[] {
  const { model } = index;
  const resolutions = uses.keys.flatMap((use) =>
    use.keys.map((spelling): Resolution => {
      const pinned = isPinned(model, use, spelling);
      const tried = readingsOf(model, setup, use, spelling);
      const resolution: Resolution = {
        use,
        spelling,
        kind: 'exact',
        isPinned: pinned,
        tried,
        found: [],
      };
      const isExact = !spelling.text.includes(hole) && !(pinned && tried[0]?.key.includes(hole));
      if (isExact) return { ...resolution, found: resolveExact(index, resolution) };
      // `t(status)` under the scope `shop.status` says as much as a template does.
      const { key, base } = (pinned && tried[0]) || looseReading(index, spelling);
      const path =
        use.library === 'keyrail' && model.prefixed && spelling.text === hole
          ? key.replace(/^[^.]*/, '')
          : key.slice(base.length);
      const isNarrow = hasWords(path) && (spelling.text !== hole || use.joins.length === 0);
      return { ...resolution, kind: isNarrow ? 'pattern' : 'unresolved' };
    }),
  );
  resolvePatterns(
    index,
    resolutions.filter(({ kind }) => kind === 'pattern'),
  );
  return resolutions;
}

/** The literals that are keys by their place or their type, whatever else they are handed to. */
export function declaredKeys(resolutions: Resolution[]): Set<string> {
  return new Set(
    resolutions.flatMap(({ use, spelling: { head } }) =>
      head && isInline(use, head) ? placeOf(head) : [],
    ),
  );
}
