import { type PublicValues, scriptBody } from './slots.js';

/**
 * Returns the HTML of a `<script>` element that passes the public values to `createPublicEnv`. Put
 * it before the app's scripts. In React, use `<PublicEnv>` instead.
 * @example
 * const head = publicScript(publicValues({ id: user.id }), { nonce });
 */
export function publicScript(
  values: PublicValues,
  {
    nonce,
  }: {
    /** The nonce of your Content Security Policy, if you have one. */
    nonce?: string | null | undefined;
  } = {},
): string {
  const escaped = nonce?.replace(/[^\w+/=-]/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<script${escaped ? ` nonce="${escaped}"` : ''}>${scriptBody(values)}</script>`;
}
