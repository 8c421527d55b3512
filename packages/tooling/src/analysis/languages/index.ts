// The languages that have a parser. Each gives one ESTree program, so that the rest of the analysis
// needs to know of none of them.
import { isStackOverflow, maxSourceBytes, tooDeep, tooLarge } from './limits.js';
import { type ParsedSource, type ParseOutcome, SourceError } from './parsed-source.js';
import { parseScript, readingsOf } from './script/parse-script.js';
import { parseSvelte } from './svelte/parse-svelte.js';
import { isBinary } from './text-kind.js';
import { parseVue } from './vue/parse-vue.js';

export { maxSourceBytes } from './limits.js';
export type { ParsedSource, ParseOutcome, QuotedRange } from './parsed-source.js';
export { isMinified } from './text-kind.js';

export const hasParser = (file: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(file);

function parse(file: string, text: string): ParsedSource {
  if (isBinary(text)) throw new SourceError('It is not text', 0);
  if (text.length > maxSourceBytes) throw tooLarge(maxSourceBytes / 2 ** 20, 'MiB');
  if (file.endsWith('.vue')) return parseVue(file, text);
  if (file.endsWith('.svelte')) return parseSvelte(text);
  return parseScript(text, readingsOf(file.slice(file.lastIndexOf('.') + 1)));
}

/** Parses a file for which `hasParser` is true. */
export function parseSource(file: string, text: string): ParseOutcome {
  try {
    return parse(file, text);
  } catch (thrown) {
    const error = isStackOverflow(thrown) ? tooDeep(0) : thrown;
    if (!(error instanceof SourceError)) throw error;
    return { problem: { message: error.message, offset: error.offset } };
  }
}
