import { type CatalogModel, keyOf, type Move } from '@keyrail/i18n/node';
import type { Literal } from '../analysis/syntax/term.js';
import { isWithin } from '../analysis/usage/key-index.js';
import { dotted, type Reading } from '../analysis/usage/readings.js';
import { isInline, type KeyUse } from '../analysis/uses.js';

export interface Renaming {
  model: CatalogModel;
  move: Move;
  /** Whether a `t` of unknown origin is sure to be i18next's, and so takes `ns:key`. */
  isAllI18next: boolean;
}

/** `next` goes in place of the literal's first `length` characters. */
export interface Change {
  literal: Literal;
  length: number;
  next: string;
}

export const assembled = 'its key is put together at run time';

/** The full key that a full key becomes, if it moves. */
export function movedKey({ model, move }: Renaming, key: string): string | undefined {
  const prefix = keyOf(model, move.from[0], '');
  const path = key.startsWith(prefix)
    ? move.pathOf(move.from[0], key.slice(prefix.length))
    : undefined;
  return path === undefined ? undefined : keyOf(model, move.to[0], path);
}

/** How a Keyrail translator spells a full key, if it can reach it. */
function keyrailSpelling(renaming: Renaming, use: KeyUse, key: string): string | undefined {
  const after = (name: string): string => movedKey(renaming, name) ?? name;
  if (use.prefixes.some((options) => options.length > 1)) return undefined;
  const scope = after(use.prefixes.map(([only]) => only?.text).join('.'));
  if (!scope && use.joins.length === 0) return key;
  if (scope && key.startsWith(`${scope}.`)) return key.slice(scope.length + 1);
  const isJoined = use.joins.some(({ text }) => isWithin(key, after(text)));
  return isJoined && (use.takes !== 'group' || !scope) ? key : undefined;
}

/** What makes one call follow a rename, or else why nothing can. */
export function respellCall(
  renaming: Renaming,
  use: KeyUse,
  { base, chain, lead }: Reading,
): Change[] | string {
  const { model, move } = renaming;
  const [from, to] = [keyOf(model, ...move.from), keyOf(model, ...move.to)];
  const pieces = chain.map(({ text }, index) => {
    const own = index === chain.length - 1 ? text.slice(lead.length) : text;
    return use.library === 'keyrail' ? own : dotted(model, own);
  });
  const whole = base + pieces.join('.');
  if (!whole.startsWith(from)) return assembled;
  // The old name lies in a scope, which is changed where it is written.
  if (base.length >= from.length) return [];

  // The piece of the chain in which the old name ends.
  let index = 0;
  let outer = base;
  while (outer.length + (pieces[index] ?? from).length < from.length)
    outer += `${pieces[index++]}.`;
  const literal = chain[index]?.head;
  const isKey = index === chain.length - 1;
  if (!isKey && !(literal && isInline(use, literal))) return [];
  const ownLead = isKey ? lead : '';
  const oldPath = from.slice(outer.length);
  const { keySeparator, nsSeparator } = model.syntax;
  const usesSeparators = use.library !== 'keyrail' && literal?.style !== 'selector';
  const written = (path: string): string =>
    usesSeparators && keySeparator ? path.replaceAll('.', keySeparator) : path;
  const length =
    ownLead.length +
    (literal?.value.startsWith(oldPath, ownLead.length) ? oldPath : written(oldPath)).length;
  if (!literal || literal.value.length < length) return assembled;

  if (use.library === 'keyrail') {
    const next = keyrailSpelling(renaming, use, to + whole.slice(from.length));
    const rest = whole.length - from.length;
    if (next === undefined || next.length <= rest)
      return `"${to}" is outside its translator's scope and joins`;
    return [{ literal, length, next: next.slice(0, next.length - rest) }];
  }
  if (to.startsWith(outer))
    return [{ literal, length, next: ownLead + written(to.slice(outer.length)) }];
  const isAtTop =
    chain.length === 1 && base === `${move.from[0]}.` && use.takes !== 'group' && model.prefixed;
  if (!isAtTop) return `"${to}" is outside its translator's prefix`;

  const [namespace, path] = [move.to[0], written(move.to[1])];
  const [option, other] = use.namespaces.flat();
  if (!lead && option?.head && !other && isInline(use, option.head) && use.keys.length === 1) {
    return [
      { literal, length, next: path },
      { literal: option.head, length: option.head.value.length, next: namespace },
    ];
  }
  const canName =
    nsSeparator && usesSeparators && (use.library === 'i18next' || renaming.isAllI18next);
  return canName
    ? [{ literal, length, next: namespace + nsSeparator + path }]
    : `its translator is bound to the namespace "${move.from[0]}"`;
}
