import type { Catalog } from './catalog.js';

/**
 * A full key with its parameters, from `createMessageFactory`. It is a plain object, so you can
 * pass it as a prop, keep it in state or send it from a server. Show it with `translateMessage`.
 *
 * @example
 * type Notice = Message<Catalog>;
 * type FormError = Message<Catalog, `errors.${string}`>;
 */
export interface Message<C extends Catalog, Key extends string = string> {
  /** The full key. Its type is branded, so that a message cannot be written by hand, unchecked. */
  readonly key: Key & { readonly '~checkedAgainst': C };
  /** The parameters that the message was created with. */
  readonly params?: Readonly<Record<string, unknown>>;
}
