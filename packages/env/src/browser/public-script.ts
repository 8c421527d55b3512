import { type PublicValues, scriptBody } from './slots.js';

/** A script element that hands the values to `createPublicEnv`. Put it before the app's scripts. */
export function publicScript(
  values: PublicValues,
  { nonce }: { nonce?: string | null | undefined } = {},
): string {
  const escaped = nonce?.replace(/[^\w+/=-]/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<script${escaped ? ` nonce="${escaped}"` : ''}>${scriptBody(values)}</script>`;
}
