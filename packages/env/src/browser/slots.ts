/** Public variables and flag results, packed as text. Only Keyrail reads what is inside. */
export type PublicValues = string & { readonly '~publicValues': true };

/**
 * Where `createPublicEnv` finds its values. They are global because a framework may load the code
 * that fills them and the code that reads them as separate module graphs.
 */
export interface Slots {
  /** In a browser: this user's values. Never set on a server, where requests share the global. */
  page?: string;
  /** On a server: the values that are the same for every user. */
  shared?: () => string;
  /** While React renders: the values of the nearest `<PublicEnv>`. */
  request?: () => string | undefined;
}

export const slotsKey = 'keyrail.env.v1';

export function slots(): Slots {
  // `globalThis` has no index signature for symbols.
  const global = globalThis as unknown as Record<symbol, Slots>;
  const key = Symbol.for(slotsKey);
  global[key] ??= {};
  return global[key];
}
