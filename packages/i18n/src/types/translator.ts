import type { Accepted, Call, InfoOf, RichCall } from './call.js';
import type { Catalog, Locale, Scope } from './catalog.js';
import type {
  Below,
  GroupsOf,
  JoinedOf,
  KeysOf,
  PlainKeysOf,
  TableOf,
  TreeOf,
} from './view.js';

// The variance says that a translator with more keys serves where one with fewer is asked for. The
// compiler cannot prove that of conditional types, and comparing them member by member is slow.
// biome-ignore lint/suspicious/noTsIgnore: a doc comment is the only kind that reaches declarations
/** @ts-ignore */
export interface Translate<in out C extends Catalog, in Own extends string, in Joined>
  extends Call<TableOf<C>, Own, Joined, TreeOf<C, Own, Joined>, 'text', string> {
  /** The catalog's locale that was chosen. */
  readonly locale: Locale<C>;
  /** The message as HTML, with the values escaped. */
  readonly html: Call<TableOf<C>, Own, Joined, TreeOf<C, Own, Joined>, 'text', string>;
  /** The message as strings and nodes. Each tag in it is a function among the parameters. */
  readonly rich: RichCall<TableOf<C>, Own, Joined, TreeOf<C, Own, Joined>>;
  /** The items of an array message. */
  readonly list: Call<TableOf<C>, Own, Joined, TreeOf<C, Own, Joined>, 'list', string[]>;
  /** Whether a string is one of the keys that need no parameters. */
  readonly has: (key: string) => key is PlainKeysOf<TableOf<C>, Own, Joined>;
  /** A translator for a group of these keys. It keeps the joins. */
  readonly scope: <Group extends GroupsOf<C, Own, Joined> & string>(
    group: Group,
  ) => Translate<
    C,
    [Own] extends [never] ? Group : `${Own}.${Group}`,
    string extends Joined ? never : Joined
  >;
}

/** What `load` gives for a scope and its joins. With neither, it has every key. */
export type Translator<
  C extends Catalog,
  Own extends Scope<C> = never,
  Join extends Scope<C> = never,
> = Translate<C, Own, JoinedOf<Own, Join>>;

/** Any translator that takes these full keys: namespaces, groups or single keys. */
export type TranslatorFor<
  C extends Catalog,
  Names extends Scope<C> | MessageKey<C>,
> = Translate<C, never, Below<Names>>;

/** Every key of the catalog, or of one scope as its translator spells them. */
export type MessageKey<C extends Catalog, Own extends Scope<C> = never> = KeysOf<
  TableOf<C>,
  Own,
  JoinedOf<Own, never>
>;

/** The keys that need no parameters, such as for a list of labels. */
export type PlainKey<C extends Catalog, Own extends Scope<C> = never> = PlainKeysOf<
  TableOf<C>,
  Own,
  JoinedOf<Own, never>
>;

/** The parameters of a full key. `unknown` where it takes none. */
export type MessageParams<C extends Catalog, Key extends MessageKey<C>> = Accepted<
  InfoOf<TableOf<C>, never, string, Key>
>;
