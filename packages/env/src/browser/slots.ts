/**
 * The public variables and flag results that `publicValues()` returns. Pass the string unchanged to
 * `<PublicEnv>` or `publicScript`; its format is private.
 */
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
  /**
   * While React renders: the values of the nearest `<PublicEnv>`. With none above, it gives an
   * empty string, since that page will have only the build's values in the browser.
   */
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

/** Fills `page`. Safe inside a script element, whatever the values hold and the page's encoding. */
export function scriptBody(values: PublicValues): string {
  if (typeof values !== 'string') throw new TypeError('Expected the result of publicValues().');
  const literal = JSON.stringify(values).replace(
    // `$` too, since pages are often put together with `String.replace`, which reads `$&` as code.
    /[<>&$\u007f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `(globalThis[Symbol.for("${slotsKey}")]??={}).page=${literal}`;
}
