/** Each `Key` with `Start` in front. */
export type Prefix<Key extends string, Start extends string> = `${Start}${Key}`;

/** The keys that begin with `Start`, without it. The others are dropped. */
export type StripPrefix<Key, Start extends string> = Key extends `${Start}${infer Rest}`
  ? Rest
  : never;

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

/** Gives `undefined` for a key that does not begin with `start`. */
export function stripPrefix<Key extends string, Start extends string>(
  key: Key,
  start: Start,
): Stripped<Key, Start> {
  // The compiler cannot follow a string method into a template-literal type.
  return (key.startsWith(start) ? key.slice(start.length) : undefined) as Stripped<Key, Start>;
}
