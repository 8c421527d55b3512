/**
 * Adds a prefix to each key.
 * @example
 * type Key = Prefix<'title' | 'total', 'shop.'>; // 'shop.title' | 'shop.total'
 */
export type Prefix<Key extends string, Start extends string> = `${Start}${Key}`;

/**
 * Removes a prefix from each key, and drops the keys that do not have it.
 * @example
 * type Key = StripPrefix<'shop.title' | 'common.save', 'shop.'>; // 'title'
 */
export type StripPrefix<Key, Start extends string> = Key extends `${Start}${infer Rest}`
  ? Rest
  : never;

/**
 * Adds a prefix to a key, and keeps the literal type.
 * @example
 * prefix('title', 'shop.'); // 'shop.title'
 */
export function prefix<Key extends string, Start extends string>(
  key: Key,
  start: Start,
): Prefix<Key, Start> {
  return `${start}${key}`;
}

type Stripped<Key extends string, Start extends string> = string extends Key | Start
  ? string | undefined
  : Key extends `${Start}${infer Rest}`
    ? Rest
    : undefined;

/**
 * Removes a prefix from a key. Returns `undefined` if the key does not have it.
 * @example
 * stripPrefix('shop.title', 'shop.'); // 'title'
 */
export function stripPrefix<Key extends string, Start extends string>(
  key: Key,
  start: Start,
): Stripped<Key, Start> {
  // The compiler cannot follow a string method into a template-literal type.
  return (key.startsWith(start) ? key.slice(start.length) : undefined) as Stripped<Key, Start>;
}
