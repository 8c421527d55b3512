import type { Get, StripPrefix } from '@keyrail/core';
import type { Catalog, MessageType, TypesOf } from './catalog.js';

// A translator sees the keys below its scope `Own`, bare, and the full keys that match `Joined`.
// Checking a call never builds a union of keys: that is what makes typed i18n slow. The unions
// here are for errors, completions and the exported key types.

/** The pattern for the keys that are, or are below, one of `Names`. */
export type Below<Names extends string> = Names | `${Names}.${string}`;

/** The pattern for the full keys that a translator has. With no scope and no join, it has all. */
export type JoinedOf<Own extends string, Join extends string> = [Own | Join] extends [never]
  ? string
  : // Not `Below`, whose name an app's own declarations would then have to import.
    Join | `${Join}.${string}`;

/** What a translator sees. */
export interface Sight {
  /** The messages by full key. */
  messages: object;
  own: string;
  joined: unknown;
  /** What turns most of its keys into full ones. */
  prefix: string;
  tree: unknown;
}

export interface SightOf<C extends Catalog, Own extends string, Joined> {
  messages: TypesOf<C>['messages'];
  own: Own;
  joined: Joined;
  prefix: [Own] extends [never] ? (string extends Joined ? '' : '\0') : `${Own}.`;
  tree: TreeOf<C, Own, Joined>;
}

// Once its arguments are known, this gives `unknown` for a key that the table lacks. `keyof`, or an
// added index signature, would have the compiler go through every key first.
// biome-ignore lint/suspicious/noTsIgnore: a doc comment is the only kind that reaches declarations
/** @ts-ignore */
export type At<Table, Key extends string> = Table[Key];

/** The `MessageType` of a key, or something else where there is none. An own key wins. */
export type Lookup<S extends Sight, Key extends string> = Key extends unknown
  ? At<S['messages'], `${S['prefix']}${Key}`> extends MessageType
    ? At<S['messages'], `${S['prefix']}${Key}`>
    : Key extends S['joined']
      ? At<S['messages'], Key>
      : undefined
  : never;

/** False for `never` too, which is the scope of a translator that has none. */
export type IsUnion<Type, Whole = Type> = [Type] extends [never]
  ? false
  : Type extends unknown
    ? [Whole] extends [Type]
      ? false
      : true
    : false;

/** Cuts a name at each dot and looks its start up, which stays quick however many scopes there are. */
type InsideAny<Name, Own, Taken extends string = ''> = Name extends `${infer Head}.${infer Rest}`
  ? (`${Taken}${Head}` extends Own ? Rest : never) | InsideAny<Rest, Own, `${Taken}${Head}.`>
  : never;

/** `'shop.cart.title'` inside `'shop'` gives `'cart.title'`. */
type Inside<Names, Own extends string> =
  IsUnion<Own> extends true ? InsideAny<Names, Own> : StripPrefix<Names, `${Own}.`>;

/** Those of the full `Names` that the translator sees, as it spells them. */
type Visible<Names, Own extends string, Joined> = string extends Joined
  ? Names
  :
      | ([Own] extends [never] ? never : Inside<Names, Own>)
      | ([Joined] extends [never] ? never : Extract<Names, Joined>);

type Fitting<Messages, Fit> = unknown extends Fit
  ? keyof Messages
  : { [Key in keyof Messages]: Messages[Key] extends Fit ? Key : never }[keyof Messages];

/** The keys whose message is a `Fit`. */
export type KeysOf<S extends Sight, Fit = unknown> = Extract<
  Visible<Fitting<S['messages'], Fit>, S['own'], S['joined']>,
  string
>;

/** The names in a node of the nested keys. For a union, those that all have. */
export type NamesOf<Tree> = Exclude<keyof Tree & string, '~message' | '~array'>;

/** The paths to a `Fit` that all of a union of trees have. `keyof` finds their shared names at once. */
type CommonPaths<Tree, Fit, Name = NamesOf<Tree>> = Name extends keyof Tree & string
  ? ([Tree[Name]] extends [Fit] ? Name : never) | `${Name}.${CommonPaths<Tree[Name], Fit>}`
  : never;

/**
 * The keys that a call can take. For a union of scopes these are the keys that every member has,
 * where `KeysOf` gives those that any has.
 */
export type CommonKeysOf<S extends Sight, Fit = unknown> =
  IsUnion<S['own']> extends true ? CommonPaths<S['tree'], Fit & MessageType> : KeysOf<S, Fit>;

/** The groups that a translator has, own and joined, as it spells them. */
export type GroupKeysOf<C extends Catalog, Own extends string, Joined> = Extract<
  Visible<TypesOf<C>['scope'], Own, Joined>,
  IsUnion<Own> extends true ? CommonPaths<TreeOf<C, Own, Joined>, unknown> & string : string
>;

/** The groups that `scope()` can go into. */
export type GroupsOf<C extends Catalog, Own extends string, Joined> = [Own] extends [never]
  ? Visible<TypesOf<C>['scope'], never, Joined>
  : Inside<TypesOf<C>['scope'], Own>;

/** The part of the nested keys that `Joined` covers. Mapping by `keyof` keeps go-to-definition. */
type JoinedTree<Tree, Joined, Taken extends string = ''> = {
  [Name in keyof Tree as `${Taken}${Name & string}` extends Joined
    ? Name
    : [Extract<Joined, `${Taken}${Name & string}.${string}`>] extends [never]
      ? never
      : Name]: `${Taken}${Name & string}` extends Joined
    ? Tree[Name]
    : JoinedTree<Tree[Name], Joined, `${Taken}${Name & string}.`>;
};

/** What a selector's `$` is. */
type TreeOf<C extends Catalog, Own extends string, Joined> = string extends Joined
  ? TypesOf<C>['keys']
  : ([Own] extends [never] ? unknown : Get<TypesOf<C>['keys'], Own>) &
      ([Joined] extends [never] ? unknown : JoinedTree<TypesOf<C>['keys'], Joined>);
