import type { Finding } from '@keyrail/i18n/node';

/** Plain text and code by turns, starting with text. */
export type Spans = string[];

/** What a message quotes from the user's files. It ends at a quote that the sentence can go on from. */
const quotation = /(?<!\w)".*?"(?=$|[.,:;?)]+(?: |$)| (?:[a-z(]|$))/s;
const backticked = /`[^`\n]+`/;
const comment = /\/\/ keyrail-.*/;
const placeholderOrTag = /\{\{[^{}]{1,100}\}\}|\{\w{1,100}\}|<\/?\w{1,100}\/?>|\$t\([^()]{0,200}\)/;
const path = /(?<![^\s(])[^\s"`(]{1,400}\.(?:json|[cm]?[jt]sx?|vue|svelte)(?::\d+)*(?![\w/])/;
const span = RegExp(
  [quotation, backticked, comment, placeholderOrTag, path].map(({ source }) => source).join('|'),
  'gs',
);

/** `cart.title` or `shop:cart`, as opposed to a word or a sentence. */
const keyShape = /^[\w$/-]+(?:[.:][\w$*/-]+)+$/;

/**
 * Splits a finding's message or fix into text and code. A quotation is code only if it is a key, and
 * any other stays as it is, with its own backticks.
 */
export function codeSpans(sentence: string, { key, keys }: Pick<Finding, 'key' | 'keys'>): Spans {
  const isKey = (text: string): boolean =>
    text === key || keyShape.test(text) || (keys?.includes(text) ?? false);
  const spans: Spans = [];
  let from = 0;
  for (const { 0: found, index } of sentence.matchAll(span)) {
    const code = /^["`]/.test(found) ? found.slice(1, -1) : found;
    if (found.startsWith('"') && !isKey(code)) continue;
    spans.push(sentence.slice(from, index), code);
    from = index + found.length;
  }
  return [...spans, sentence.slice(from)];
}
