/** A key as a call gives it: a string, or a selector such as `$ => $.cart.title`. */
export type Key = string | (($: unknown) => unknown);

/** Each name that is read makes the path longer. Any symbol, as in a conversion, reads it out. */
const recorder = (path: string): object =>
  new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' ? recorder(`${path}.${name}`) : () => path) },
  );

export const spellKey = (key: Key): string =>
  typeof key === 'function' ? `${key(recorder(''))}`.slice(1) : `${key}`;
