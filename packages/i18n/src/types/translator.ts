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
// The suppression is in the doc comment, since no other kind reaches the declarations.
// biome-ignore format: the suppression below covers one line
/**
 * A translator: the function `t` and its methods. To name one in your own code, use `Translator` or
 * `TranslatorFor`.
 * @ts-expect-error */
export interface Translate<in out C extends Catalog, in Own extends string, in Joined, out Tags = unknown>
  extends TextCall<SightOf<C, Own, Joined>> {
  /** The locale that was chosen from the catalog. It may differ from the tag that you asked for. */
  readonly locale: Locale<C>;
  /**
   * Translates a message into a string of HTML. The values are escaped, except in a placeholder
   * written as `{{- name}}`. The message's own markup is kept.
   *
   * @example
   * element.innerHTML = t.html('welcome', { name: user.name });
   */
  readonly html: TextCall<SightOf<C, Own, Joined>>;
  /**
   * Translates a message into an array of strings and nodes, for any UI framework. Pass a function
   * for each tag, unless `createI18n` has a default for it.
   *
   * @example
   * // "Read the <link>terms</link>"
   * t.rich('terms', { link: (inner) => <a href="/terms">{inner}</a> });
   */
  readonly rich: RichCall<SightOf<C, Own, Joined>, Tags>;
  /**
   * Translates an array of strings. For an array of objects or a group, use `translateGroup`.
   *
   * @example
   * t.list('steps'); // ['Pick', 'Pay']
   */
  readonly list: ListCall<SightOf<C, Own, Joined>>;
  /**
   * Whether a string is a key of the source locale that needs no parameters. It narrows the string,
   * so that you can pass it to `t`. For a key with parameters, use `tryTranslate`.
   *
   * @example
   * if (t.has(fromServer)) t(fromServer);
   */
  readonly has: (
    key: string,
  ) => key is CommonKeysOf<SightOf<C, Own, Joined>, MessageThatNeedsNoParameters>;
  /**
   * Returns a translator for a group inside this one's scope. It keeps the joins.
   *
   * @example
   * t.scope('cart')('title'); // the same as t('cart.title')
   */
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
 * The translator that `load`, `useT` and `getT` return for a scope and its joins. With neither, it
 * has every key. `Tags` is the type of the `tags` option of `createI18n`, if you use it.
 *
 * @example
 * const title = (t: Translator<Catalog, 'shop.cart'>) => t('title');
 */
export type Translator<
  C extends Catalog,
  Own extends Scope<C> = never,
  Join extends Scope<C> = never,
  Tags = unknown,
> = Translate<C, Own, JoinedOf<Own, Join>, Tags>;

/**
 * Any translator that accepts the full keys of these namespaces, groups or single keys. Use it for
 * a helper that works with the translators of several scopes.
 *
 * @example
 * const saveLabel = (t: TranslatorFor<Catalog, 'common'>) => t('common.save');
 */
export type TranslatorFor<
  C extends Catalog,
  Names extends Scope<C> | MessageKey<C>,
  Tags = unknown,
> = Translate<C, never, Below<Names>, Tags>;

/**
 * Every key of a catalog. With a scope, the keys in that scope, relative to it.
 *
 * @example
 * type Key = MessageKey<Catalog>; // 'shop.cart.title' | 'shop.cart.items' | …
 * type CartKey = MessageKey<Catalog, 'shop.cart'>; // 'title' | 'items'
 */
export type MessageKey<C extends Catalog, Own extends Scope<C> = never> = KeysOf<
  SightOf<C, Own, JoinedOf<Own, never>>
>;

/**
 * The keys that need no parameters. Use this type to store keys, since `t` accepts all of them.
 *
 * @example
 * const tabs: PlainKey<Catalog>[] = ['shop.cart.title', 'common.save'];
 * tabs.map((key) => t(key));
 */
export type PlainKey<C extends Catalog, Own extends Scope<C> = never> = KeysOf<
  SightOf<C, Own, JoinedOf<Own, never>>,
  MessageThatNeedsNoParameters
>;

/**
 * The parameters of a full key, or `unknown` if it takes none.
 *
 * @example
 * const params: MessageParams<Catalog, 'shop.cart.items'> = { count: 2 };
 */
export type MessageParams<C extends Catalog, Key extends MessageKey<C>> = Accepted<
  Lookup<SightOf<C, never, string>, Key>
>;
