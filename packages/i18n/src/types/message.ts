import type { Catalog } from './catalog.js';

/**
 * A full key with its parameters, from `createMessageFactory`. It is a plain object, so it can be
 * a prop, a part of a store's state or a server's answer.
 *
 * @example
 * type Notice = Message<Catalog>;
 * type FormError = Message<Catalog, `errors.${string}`>;
 */
export interface Message<C extends Catalog, Key extends string = string> {
  /** Its mark exists only for the compiler, so that no message is written by hand, unchecked. */
  readonly key: Key & { readonly '~checkedAgainst': C };
  readonly params?: Readonly<Record<string, unknown>>;
}
