import type {
  Accepted,
  ListCall,
  MessageThatNeedsNoParameters,
  RichCall,
  TextCall,
} from './call.js';
import type { Catalog, Locale, Scope } from './catalog.js';
import type { Below, CommonKeysOf, GroupsOf, JoinedOf, KeysOf, Lookup, SightOf } from './view.js';

// The variance says that a translator with more keys serves where one with fewer is asked for. The
// compiler cannot prove that of conditional types, and comparing them member by member is slow.
// biome-ignore format: the suppression below covers one line
// biome-ignore lint/suspicious/noTsIgnore: a doc comment is the only kind that reaches declarations
/** @ts-ignore */
export interface Translate<in out C extends Catalog, in Own extends string, in Joined, out Tags = unknown>
  extends TextCall<SightOf<C, Own, Joined>> {
  /** The catalog's locale that was chosen. */
  readonly locale: Locale<C>;
  /** The message as HTML, with the values escaped. */
  readonly html: TextCall<SightOf<C, Own, Joined>>;
  /** The message as strings and nodes. Each tag in it is a function among the parameters, or a default. */
  readonly rich: RichCall<SightOf<C, Own, Joined>, Tags>;
  /** The items of an array message. */
  readonly list: ListCall<SightOf<C, Own, Joined>>;
  /** Whether a string is one of the keys that need no parameters. */
  readonly has: (
    key: string,
  ) => key is CommonKeysOf<SightOf<C, Own, Joined>, MessageThatNeedsNoParameters>;
  /** A translator for a group of these keys. It keeps the joins. */
  readonly scope: <Group extends GroupsOf<C, Own, Joined> & string>(
    group: Group,
  ) => Translate<
    C,
    [Own] extends [never] ? Group : `${Own}.${Group}`,
    string extends Joined ? never : Joined,
    Tags
  >;
}

/**
 * What `load` gives for a scope and its joins. With neither, it has every key. `Tags` is the type of
 * the `tags` given to `createI18n`.
 */
export type Translator<
  C extends Catalog,
  Own extends Scope<C> = never,
  Join extends Scope<C> = never,
  Tags = unknown,
> = Translate<C, Own, JoinedOf<Own, Join>, Tags>;

/** Any translator that takes these full keys: namespaces, groups or single keys. */
export type TranslatorFor<
  C extends Catalog,
  Names extends Scope<C> | MessageKey<C>,
  Tags = unknown,
> = Translate<C, never, Below<Names>, Tags>;

/** Every key of the catalog, or of one scope as its translator spells them. */
export type MessageKey<C extends Catalog, Own extends Scope<C> = never> = KeysOf<
  SightOf<C, Own, JoinedOf<Own, never>>
>;

/** The keys that need no parameters, such as for a list of labels. */
export type PlainKey<C extends Catalog, Own extends Scope<C> = never> = KeysOf<
  SightOf<C, Own, JoinedOf<Own, never>>,
  MessageThatNeedsNoParameters
>;

/** The parameters of a full key. `unknown` where it takes none. */
export type MessageParams<C extends Catalog, Key extends MessageKey<C>> = Accepted<
  Lookup<SightOf<C, never, string>, Key>
>;
