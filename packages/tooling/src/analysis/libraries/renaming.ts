import { type CatalogModel, keyOf, type Move } from '@keyrail/i18n/node';
import type { Literal } from '../syntax/term.js';
import type { KeyUse } from './key-use.js';
import type { Reading } from './reading.js';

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

/** The literal of a call in which a rename's old name ends. */
export interface RenameTarget {
  use: KeyUse;
  reading: Reading;
  literal: Literal;
  /** How many of its characters spell the old name. */
  length: number;
  /** The `ns:` that it begins with. */
  lead: string;
  /** What the full key has before this literal, and what it has after the old name. */
  before: string;
  after: string;
}

/** The full key that a full key becomes, if it moves. */
export function movedKey({ model, move }: Renaming, key: string): string | undefined {
  const prefix = keyOf(model, move.from[0], '');
  const path = key.startsWith(prefix)
    ? move.pathOf(move.from[0], key.slice(prefix.length))
    : undefined;
  return path === undefined ? undefined : keyOf(model, move.to[0], path);
}
