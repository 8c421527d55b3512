import type { StripPrefix } from '@keyrail/core';
import type { MessageType } from './catalog.js';
import type { NotEveryScopeHasThisKey } from './problems.js';
import type { At, CommonKeysOf, IsUnion, Lookup, Sight } from './view.js';

/** The names in the deepest group that `Wrong` is right about: a short list to choose from. */
type Closest<
  Names,
  Wrong,
  Taken extends string = '',
> = `${Wrong & string}.` extends `${infer Head}.${infer Rest}`
  ? Extract<Names, `${Taken}${Head}.${string}`> extends infer Inside
    ? [Inside] extends [never]
      ? Names
      : Rest extends `${infer Next}.`
        ? Closest<Inside, Next, `${Taken}${Head}.`>
        : Inside
    : never
  : Names;

/** Those of the `Candidates` that are keys of the translator. */
type Existing<S extends Sight, Candidates extends string> = Candidates extends unknown
  ? [Lookup<S, Candidates>] extends [MessageType]
    ? Candidates
    : never
  : never;

/** i18next's `'shop:title'` gives `'shop.title'`, or in the scope `shop`, `'title'`. */
type Respelled<S extends Sight, Key> = Key extends `${infer Namespace}:${infer Path}`
  ? Existing<
      S,
      | `${Namespace}.${Path}`
      | StripPrefix<`${Namespace}.${Path}`, S['prefix']>
      // A layout with no namespaces.
      | (S['prefix'] extends '' ? Path : never)
    >
  : never;

type WithDot<Key> = Key extends `${infer Namespace}:${infer Path}` ? `${Namespace}.${Path}` : Key;

type ScopesWithout<Messages, Own extends string, Key extends string> = Own extends unknown
  ? At<Messages, `${Own}.${Key}`> extends MessageType
    ? never
    : Own
  : never;

type Nearest<S extends Sight, Key> = Closest<Exclude<CommonKeysOf<S>, Key>, WithDot<Key>>;

type ForUnionOfScopes<
  S extends Sight,
  Key extends string,
  Lacking = ScopesWithout<S['messages'], S['own'], Key>,
> = [S['own']] extends [Lacking]
  ? [Nearest<S, Key>] extends [never]
    ? NotEveryScopeHasThisKey<Lacking>
    : Nearest<S, Key>
  : NotEveryScopeHasThisKey<Lacking>;

/** What a call with a key that the translator lacks is asked for, so that the error helps. */
export type InsteadOf<S extends Sight, Key extends string> = [Respelled<S, Key>] extends [never]
  ? IsUnion<S['own']> extends true
    ? ForUnionOfScopes<S, Key>
    : Nearest<S, Key>
  : Respelled<S, Key>;
