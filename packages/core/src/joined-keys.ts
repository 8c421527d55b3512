import { type StripPrefix, stripPrefix } from './prefix.js';

/**
 * The keys that are visible from inside the group `Own`: its own keys without the prefix, and the
 * full keys of the `Joined` groups.
 * @example
 * type Key = 'shop.title' | 'common.save' | 'admin.users';
 * type Visible = JoinedKeys<Key, 'shop', 'common'>; // 'title' | 'common.save'
 */
export type JoinedKeys<Key, Own extends string, Joined extends string = never> =
  StripPrefix<Key, `${Own}.`> | Extract<Key, `${Joined}.${string}`>;

/**
 * Returns the keys of the group `own` without their prefix, followed by the full keys of the
 * `joined` groups.
 * @example
 * joinedKeys(['shop.title', 'common.save'], 'shop', ['common']); // ['title', 'common.save']
 */
export function joinedKeys<Key extends string, Own extends string, Joined extends string = never>(
  keys: readonly Key[],
  own: Own,
  joined: readonly Joined[] = [],
): JoinedKeys<Key, Own, Joined>[] {
  const bare = keys.flatMap((key: string) => stripPrefix(key, `${own}.`) ?? []);
  const prefixed = keys.filter((key) => joined.some((group) => key.startsWith(`${group}.`)));
  // The compiler cannot follow string methods into a template-literal type.
  return [...new Set([...bare, ...prefixed])] as JoinedKeys<Key, Own, Joined>[];
}
