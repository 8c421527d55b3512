import { type PublicValues, slotsKey } from './slots.js';

/** JavaScript that is safe inside a script element, whatever the values hold and the page's encoding. */
export function scriptBody(values: PublicValues): string {
  if (typeof values !== 'string') throw new TypeError('Expected the result of publicValues().');
  const literal = JSON.stringify(values).replace(
    // `$` too, since pages are often put together with `String.replace`, which reads `$&` as code.
    /[<>&$\u007f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `(globalThis[Symbol.for("${slotsKey}")]??={}).page=${literal}`;
}

/** A script element that hands the values to `createPublicEnv`. Put it before the app's scripts. */
export function publicScript(
  values: PublicValues,
  { nonce }: { nonce?: string | null | undefined } = {},
): string {
  const escaped = nonce?.replace(/[^\w+/=-]/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<script${escaped ? ` nonce="${escaped}"` : ''}>${scriptBody(values)}</script>`;
}
