import type { CatalogModel } from '../catalog/model.js';
import { defineRule } from './define-rule.js';
import { checkMalformed } from './icu/malformed.js';
import { delimitersOf, escapeRegExp, lackingNames, type MarkedText, spelled } from './texts.js';

const occurrences = (text: string, piece: string): number => text.split(piece).length - 1;

/** The text outside its placeholders and references, each of which becomes a NUL. */
const plainText = ({ parts }: MarkedText): string =>
  parts.map((part) => (typeof part === 'string' ? part : '\0')).join('');

/** A name of the source's with a piece of a delimiter beside it: `{name}`, `{{name}` or `_name__`. */
function findNearMiss(model: CatalogModel, text: MarkedText): string | undefined {
  const { prefix, suffix } = delimitersOf(model);
  const mark = `(?:${[...new Set(`${prefix}${suffix}｛｝`)].map(escapeRegExp).join('|')})`;
  for (const name of lackingNames(text)) {
    if (!text.text.includes(name)) continue;
    const word = escapeRegExp(name);
    const pattern = `(?:${mark} ?)+${word}(?![a-zA-Z])(?: ?${mark})*|(?<![a-zA-Z])${word}(?: ?${mark})+`;
    const [found] = RegExp(pattern).exec(plainText(text)) ?? [];
    if (found && !text.counterpart?.parts.some((part) => `${part}`.includes(found))) return found;
  }
  return undefined;
}

/** The piece of a text that was meant as a placeholder and is none. */
export function findMalformed(model: CatalogModel, text: MarkedText): string | undefined {
  const { prefix, suffix } = delimitersOf(model);
  if (prefix !== '{{' || suffix !== '}}') return findNearMiss(model, text);
  const odd = text.placeholders.find(({ name }) => !name || /[{}]/.test(name));
  if (odd) return odd.text;
  if (!text.parts.some((part) => typeof part === 'string' && /[{}｛｝]/.test(part)))
    return undefined;
  const nearMiss = findNearMiss(model, text);
  if (nearMiss) return nearMiss;
  // Braces that balance are a sample of JSON or code.
  const plain = plainText(text);
  if (occurrences(plain, '{') === occurrences(plain, '}')) return /\{\{\}\}/.exec(plain)?.[0];
  const [broken] =
    /\{\{ ?[\p{L}\w][^\s{}]* ?\}?|(?:\{ ?)?[\p{L}\w.]{1,64} ?\}\}/u.exec(plain) ?? [];
  if (broken) return broken.replaceAll('\0', '…');
  return text.placeholders.map((each) => `${each.text}}`).find((each) => text.text.includes(each));
}

export const placeholderMalformed = defineRule({
  code: 'placeholder-malformed',
  severity: 'error',
  summary: 'A placeholder has broken delimiters, or an ICU message does not parse',
  checkIcu: checkMalformed,
  *check({ model, texts }) {
    for (const text of texts) {
      const found = findMalformed(model, text);
      if (found === undefined) continue;
      const name = lackingNames(text).find((each) => found.includes(each));
      yield {
        file: text.file,
        path: text.path,
        message: `"${found}" is not a well-formed placeholder, so users see its delimiters.`,
        fix: name ? `Write ${spelled(model, name)}.` : `Write it like ${spelled(model, 'name')}.`,
      };
    }
  },
});
