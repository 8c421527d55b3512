import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';
import { isStackOverflow } from '../limits.js';
import { checkDepth } from '../tree.js';
import { probe } from './probe.js';
import { surelyFitsStack } from './stack-use.js';

export type Dialect = 'jsx' | 'ts' | 'tsx';

/** Outside a module, `await (value)` is a call. */
export type SourceType = 'module' | 'unambiguous';

let transfersRaw = rawTransferSupported();

function parse(text: string, options: ParserOptions): ParseResult {
  try {
    if (transfersRaw) return parseSync('source', text, { ...options, rawTransfer: true });
  } catch (error) {
    // Raw transfer is the quicker way, but builds the tree by recursion, and reserves more address
    // space than some hosts allow.
    if (!isStackOverflow(error)) transfersRaw = false;
  }
  return parseSync('source', text, options);
}

/** Calls oxc, unless the text is past a limit. */
export function parseWithinLimits(
  text: string,
  dialect: Dialect,
  sourceType: SourceType,
): ParseResult {
  const options: ParserOptions = {
    lang: dialect,
    preserveParens: false,
    sourceType,
  };
  // oxc has no depth limit, and an overflow of the native stack kills the process.
  if (!surelyFitsStack(text, dialect !== 'ts')) probe(text, options);
  const result = parse(text, options);
  checkDepth(result.program);
  return result;
}
