// What a call says about a message that may not exist yet. Each library reads that from its own calls.
import type { CatalogModel, TodoParts } from '@keyrail/i18n/node';
import { hole, type Term } from '../syntax/term.js';
import { type Spelling, spellingsOf } from '../values/spellings.js';
import { alternatives, type Evaluate, readOptions } from '../values/value.js';
import type { Setup } from './i18next/setup.js';
import { isInline, type KeyUse } from './key-use.js';
import { combinations } from './reading.js';

export interface DraftContext {
  model: CatalogModel;
  setup: Setup;
  evaluate: Evaluate;
  /** The lowest major version of a dependency that the calling package may run with. */
  majorOf(library: string): number | undefined;
}

export interface Draft extends TodoParts {
  /** Its default texts by form, such as `one` or `ordinal_two`, and `''` for any. A hole is a computed part. */
  defaults: Map<string, string>;
  /** The contexts that it selects. `''` is the key without one. */
  contexts: string[];
  /** Whether it takes a list or a whole group, and no text. */
  takesObject: boolean;
  /** The key that the library makes of an element's children. */
  key?: string;
}

export interface PlaceContext {
  model: CatalogModel;
  setup: Setup;
  /** The catalog's groups and namespaces, by full key. */
  groups: ReadonlySet<string>;
  /** The `base` of each reading that has led to a key. */
  basesInUse: ReadonlySet<string>;
}

/** A key to add. Its full key is `outer` and then `name`. */
export interface NewKey {
  /** The namespace and the scopes, each with a dot after it. */
  outer: string;
  /** The rest, as the call spells it. */
  name: string;
  /** What stands between the levels of `name`. */
  separator: string | false;
  /** Where the call names it. Otherwise it is what the full key begins with. */
  namespace?: string;
}

/** Each way to spell a translator's scopes as the beginning of a key. */
export const scopesOf = ({ prefixes }: KeyUse): string[] =>
  combinations(prefixes).map((scopes) => scopes.map(({ text }) => `${text}.`).join(''));

/** The plural that a call's `count` and `ordinal` select. A string selects none. */
export function pluralOf(evaluate: Evaluate, count?: Term, ordinal?: Term): Draft['plural'] {
  const counts = count ? alternatives(evaluate(count)) : [];
  if (counts.every(({ kind }) => kind === 'string' || kind === 'translation')) return undefined;
  const isOrdinal = (ordinal ? alternatives(evaluate(ordinal)) : []).some(
    (each) => each.kind !== 'constant' || each.value,
  );
  return isOrdinal ? 'ordinal' : 'cardinal';
}

/** The contexts that are written in a call, and the bare key if it may have another or none. */
export function contextsOf(evaluate: Evaluate, use: KeyUse, context: Term | undefined): string[] {
  const isWritten = ({ text, sure, head }: Spelling): boolean =>
    !text.includes(hole) && (sure || (head !== undefined && isInline(use, head)));
  const all = spellingsOf(evaluate, context);
  const written = all.filter(isWritten).map(({ text }) => text);
  const isAlwaysOne = all.length > 0 && all.every((each) => each.sure && isWritten(each));
  return [...new Set(isAlwaysOne ? written : ['', ...written])];
}

/** The draft of a call that takes only values, and in rich text a function for each tag. */
export function draftFromValues(evaluate: Evaluate, use: KeyUse): Draft {
  const { properties } = readOptions(evaluate, use.given?.options);
  const tags = [...properties].flatMap(([name, term]) =>
    evaluate(term).kind === 'function' ? name : [],
  );
  return {
    defaults: new Map(),
    parameters: [...properties.keys()].filter((name) => !tags.includes(name)),
    tags,
    plural: pluralOf(evaluate, properties.get('count')),
    contexts: [''],
    takesObject: use.passed.has('returnObjects') || Boolean(use.given?.isList),
  };
}
