// Tells words that a reader reads from the other things that stand in markup.
import { hole } from '../syntax/term.js';

/** Scripts in which one character is a word, or that put no spaces between words. */
const unspacedScript =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

/** Letters, joined by apostrophes, hyphens or the joiners of Persian and Indic scripts. */
const wordShape = /^[\p{L}\p{M}]+(?:['’\p{Cf}\u2011-][\p{L}\p{M}]+)*$/u;
const camelCase = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u;

const anyOf = (words: string, flags = ''): RegExp =>
  RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, flags);

const unit = anyOf(
  `px pt em rem vh vw ms ns µs sec min hr [kmgtp]i?b [kmg]?bps [kmg]?bits? [kmg]?hz db fps dpi ppi
   bpm rpm mm cm km kg mg ml lbs? oz ft mph kwh`,
  'i',
);
const keyName = anyOf('ctrl cmd alt esc fn', 'i');
const dateFormat = /^(?:yy|yyyy|mm|dd|hh|ss)(?:-(?:yy|yyyy|mm|dd|hh|ss))*$/i;
const literal = anyOf('true false null undefined');
const exampleMark = anyOf('eg ex', 'i');
const filler = /^([a-z])\1\1+$/i;

/** Short words that buttons and badges write in capitals. Any other is taken for an acronym. */
const capitalWord = anyOf(`
  OK NO ON OFF OR AND YES NEW ALL ADD END GO TO BACK BETA COPY DONE EDIT FREE HELP HOME LIVE MENU
  MORE NAME NEXT NONE NOTE OPEN PLAY SALE SAVE SEND STOP VIEW`);
const longAcronym = anyOf('ASCII OAUTH [B-DF-HJ-NP-TV-XZ]{5,}');

const isAcronym = (word: string): boolean =>
  longAcronym.test(word) || (/^[A-Z]{1,4}(?:-[A-Z]{1,4})*$/.test(word) && !capitalWord.test(word));

const isWord = (token: string): boolean =>
  unspacedScript.test(token) ||
  (wordShape.test(token) &&
    [...token.normalize()].length > 1 &&
    !camelCase.test(token) &&
    !isAcronym(token) &&
    ![unit, keyName, dateFormat, literal, exampleMark, filler].some((each) => each.test(token)));

const address = /(?:\b[a-z][a-z\d+.-]{0,30}:\/\/|\bwww\.|\b(?:mailto|tel|data):(?=\S))\S*/gi;
/** The slash of `$5/month` begins no path. */
const rate = /(?<=^|[\d\s\0])\/(?=(?:hour|day|week|month|year)\b(?!\/))/g;
const entity = /&#?\w{1,32};/g;
const tag = /<\/?[a-z][^<>]{0,200}>/gi;

/** The punctuation around a word. `@name`, `#tag`, `.env`, `/path`, `--flag` and `$VAR` keep theirs. */
const opening = /^(?:[\p{Ps}\p{Pi}\p{So}\p{Cf}"'¿¡*+•·…–—→←]|\ufe0f|\.{3})+/u;
const closing = /[\p{Pe}\p{Pf}\p{So}\p{Cf}"'.,:;!?*…–—→،؛؟।॥։።]|\ufe0f/u;

function withoutPunctuation(token: string): string {
  // `save()` is code, and `file(s)` a word.
  if (token.includes('()')) return token;
  const characters = [...token.replace(opening, '').replace(/\(e?s\)/, '')];
  while (closing.test(characters.at(-1) ?? '')) characters.pop();
  return characters.join('');
}

/** `Import/Export` is two words, and `text/plain` none. */
const splitAlternatives = (token: string): string[] =>
  /^\p{Lu}\p{Ll}+(?:\/\p{Lu}\p{Ll}+)+$/u.test(token) ? token.split('/') : [token];

/** JSON, CSS, a command line, and the like. */
const codeShape =
  /^\s*(?:[{[]\s*["{[]|\$ |(?:npm|npx|pnpm|yarn|curl|docker|git|sudo) [a-z-]|-----BEGIN )|=>| && | \|\| | [!=]==? |[\w-]: ?[^\s;]{1,200};\s*(?:\}|$)/;

/**
 * The words of a text. URLs, addresses, paths, identifiers, numbers, units, acronyms and symbols
 * are none, so a text without words needs no translation.
 */
export function wordsIn(text: string): string[] {
  if (codeShape.test(text)) return [];
  return text
    .replace(/&(?:[lr]squo|apos);/g, '’')
    .replace(/&([a-z])(?:acute|grave|uml|circ|tilde|cedil|ring|slash|zlig);/gi, '$1')
    .replace(rate, ' ')
    .replaceAll(hole, '')
    .replace(address, ' ')
    .replace(entity, ' ')
    .replace(tag, ' ')
    .split(/\s+/)
    .map(withoutPunctuation)
    .flatMap(splitAlternatives)
    .filter(isWord);
}
