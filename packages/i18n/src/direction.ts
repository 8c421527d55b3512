import { localeHints } from './locale/hints.js';
import { directionOf as directionByHints } from './runtime/direction.js';

/**
 * Returns the writing direction of a locale, for the `dir` attribute.
 *
 * @example
 * document.dir = directionOf(t.locale); // 'rtl' for `ar`, `he` or `pa-PK`
 */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return directionByHints(locale, localeHints([locale]));
}
