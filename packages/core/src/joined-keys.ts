import { type StripPrefix, stripPrefix } from './prefix.js';

/** The keys seen from inside the group `Own`: its own keys bare, those of `Joined` groups prefixed. */
export type JoinedKeys<Key, Own extends string, Joined extends string = never> =
  StripPrefix<Key, `${Own}.`> | Extract<Key, `${Joined}.${string}`>;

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
