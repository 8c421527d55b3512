import { localeHints } from './locale/hints.js';
import { directionOf as directionByHints } from './runtime/direction.js';

/**
 * The direction in which a locale is written, for the `dir` attribute.
 * @example
 * document.dir = directionOf(t.locale); // 'rtl' for `ar`, `he` or `pa-PK`
 */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return directionByHints(locale, localeHints([locale]));
}
