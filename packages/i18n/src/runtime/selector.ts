export type Key = string | (($: unknown) => unknown);

/** Each name that is read makes the path longer. Any symbol, as in a conversion, reads it out. */
const recorder = (path: string): object =>
  new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' ? recorder(`${path}.${name}`) : () => path) },
  );

/** The key that a selector such as `$ => $.cart.title` spells. */
export const keyOf = (key: Key): string =>
  typeof key === 'function' ? `${key(recorder(''))}`.slice(1) : `${key}`;
