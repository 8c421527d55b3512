// How Keyrail's translators read a key, and spell a renamed one.
import { type CatalogModel, keyOf } from '@keyrail/i18n/node';
import { hole } from '../../syntax/term.js';
import { isWithin } from '../../values/patterns.js';
import type { Spelling } from '../../values/spellings.js';
import type { KeyUse } from '../key-use.js';
import { combinations, type Reading } from '../reading.js';
import { type Change, movedKey, type RenameTarget, type Renaming } from '../renaming.js';

export function readings(use: KeyUse, key: Spelling): Reading[] {
  const reading = (chain: Spelling[]): Reading => ({
    key: chain.map(({ text }) => text).join('.'),
    base: '',
    chain,
    lead: '',
  });
  const hasOwn = use.prefixes.length > 0 || use.joins.length === 0 || use.takes === 'group';
  const own = hasOwn ? combinations(use.prefixes).map((scopes) => reading([...scopes, key])) : [];
  if (use.takes === 'group') return own;
  if (key.text === hole) return [...own, ...use.joins.map((join) => reading([join, key]))];
  const [head = '', rest] = key.text.split(hole);
  const isJoined = use.joins.some(
    ({ text }) =>
      text.includes(hole) || isWithin(head, text) || (rest !== undefined && text.startsWith(head)),
  );
  return isJoined ? [...own, reading([key])] : own;
}

/** A reading, and then its path in each namespace of `fallbackNS`. */
export function withFallbacks(
  { prefixed, syntax }: CatalogModel,
  use: KeyUse,
  reading: Reading,
): Reading[] {
  const path = /^[^.\0]+(\..+)$/.exec(reading.key)?.[1];
  if (!prefixed || !path || use.takes === 'group') return [reading];
  return [reading, ...syntax.fallbackNamespaces.map((name) => ({ ...reading, key: name + path }))];
}

/** How a translator spells a full key, if it can reach it. */
function spellingFor(renaming: Renaming, use: KeyUse, key: string): string | undefined {
  const renamed = (name: string): string => movedKey(renaming, name) ?? name;
  if (use.prefixes.some((options) => options.length > 1)) return undefined;
  const scope = renamed(use.prefixes.map(([only]) => only?.text).join('.'));
  if (!scope && use.joins.length === 0) return key;
  if (scope && key.startsWith(`${scope}.`)) return key.slice(scope.length + 1);
  const isJoined = use.joins.some(({ text }) => isWithin(key, renamed(text)));
  return isJoined && (use.takes !== 'group' || !scope) ? key : undefined;
}

export function respell(renaming: Renaming, target: RenameTarget): Change[] | string {
  const { use, literal, length, after } = target;
  const to = keyOf(renaming.model, ...renaming.move.to);
  const next = spellingFor(renaming, use, to + after);
  if (next === undefined || next.length <= after.length)
    return `"${to}" is outside its translator's scope and joins`;
  return [{ literal, length, next: next.slice(0, next.length - after.length) }];
}
