// A key that travels with its parameters.
import { untyped } from './runtime/forward.js';
import { type Key, spellKey } from './runtime/selector.js';
import type { Params } from './runtime/source.js';
import type { MessageCall } from './types/call.js';
import type { Catalog } from './types/catalog.js';
import type { Message } from './types/message.js';
import type { Translate } from './types/translator.js';
import type { IsUnion, SightOf } from './types/view.js';

/** A function that type-checks a full key and its parameters, and returns them as a `Message`. */
export interface MessageFactory<C extends Catalog>
  extends MessageCall<SightOf<C, never, string>, C> {}

/**
 * Returns a function that creates messages. A message is a plain `{ key, params }` object that is
 * type-checked where you create it, and translated later with `translateMessage`.
 *
 * @example
 * export const msg = createMessageFactory(catalog);
 * toast(msg('shop.added', { name: 'Tea' }));
 */
export function createMessageFactory<C extends Catalog>(catalog: C): MessageFactory<C>;
export function createMessageFactory(): unknown {
  return (key: Key, params?: Params) => ({ key: spellKey(key), ...(params && { params }) });
}

/** The pattern for the full keys that a translator is sure to have loaded. */
type LoadedKeys<Own extends string, Joined> =
  (true extends IsUnion<Own> ? never : `${Own}.${string}`) | (Joined & string);

/**
 * Translates a message from `createMessageFactory`. Its key must lie in the translator's scope or
 * in one of its joins.
 *
 * @example
 * const Toast = ({ message }: { message: Message<Catalog> }) => translateMessage(useT(), message);
 */
export function translateMessage<C extends Catalog, Own extends string, Joined>(
  t: Translate<C, Own, Joined>,
  message: NoInfer<Message<C, LoadedKeys<Own, Joined>>>,
): string {
  const { setup, match } = untyped(t)['~internals'];
  return untyped(setup.bind(match.tag, {}).t)(message.key, message.params);
}
