export type Key = string | (($: unknown) => unknown);

const pathKey = Symbol();

const recorder = (path: string): object =>
  new Proxy({}, { get: (_, name) => (typeof name === 'string' ? recorder(`${path}.${name}`) : path) });

/** The key that a selector such as `$ => $.cart.title` spells. */
export const keyOf = (key: Key): string =>
  typeof key === 'function' ? Object(key(recorder('')))[pathKey].slice(1) : key;
