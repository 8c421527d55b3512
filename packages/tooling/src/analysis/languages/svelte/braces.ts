import jsTokens from 'js-tokens';
import type { Cursor } from '../component/tags.js';
import { type Range, SourceError } from '../parsed-source.js';

export interface OuterToken extends Range {
  value: string;
}

/** A tag in braces. Its range is that of the code, without the braces and the keyword. */
export interface Tag extends Range {
  /** Such as `#if`, `:else`, `/if`, `@html` or `...`, and empty for an expression. */
  keyword: string;
  /** The tokens that are in no brackets, and the outermost brackets themselves. */
  tokens: OuterToken[];
}

/** Blanks the `!` of TypeScript's `a! / b`, after which a tokenizer expects a regular expression. */
export const withoutAssertions = (text: string): string =>
  text.replace(/(?<=[\w)\]])!(?= *\/[^>])/g, ' ');

/** Reads `{…}`, if the cursor is at one. Only JavaScript's tokens can tell which brace ends it. */
export function readTag(cursor: Cursor): Tag | undefined {
  const opener = cursor.offset;
  if (!cursor.eat(/\{\s*/y)) return undefined;
  const keyword =
    cursor.eat(/:else\s+if\b|[#:@][a-z]+|\/[a-z]+(?=\s*\})|\.\.\./y)?.replace(/\s+/, ' ') ?? '';
  const start = cursor.offset;
  const tokens: OuterToken[] = [];
  let braces = 0;
  let depth = 0;
  for (const { type, value } of jsTokens(cursor.text.slice(start))) {
    const at = cursor.offset;
    cursor.offset += value.length;
    const punctuator = type === 'Punctuator' ? value : '';
    if (punctuator === '}' && braces-- === 0) return { keyword, tokens, start, end: at };
    if (punctuator === '{') braces++;
    if (/^[)\]}]$/.test(punctuator) || type === 'TemplateTail') depth--;
    if (depth === 0 && value.trim() && !type.endsWith('Comment'))
      tokens.push({ value, start: at, end: cursor.offset });
    if (/^[([{]$/.test(punctuator) || type === 'TemplateHead') depth++;
  }
  throw new SourceError('A "{" is not closed', opener);
}
