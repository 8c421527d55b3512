import { decodeText } from '@keyrail/core/internal';
import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';
import { noteAttributes, noteTemplateCalls } from './languages/markup.js';
import { noteUnparsedJsonReads } from './syntax/json-reads.js';
import { hole, type ModuleFacts } from './syntax/term.js';
import { walkProgram } from './syntax/walk.js';

/** Quoted text, for what has no syntax tree: templates of other languages, comments, broken files. */
function noteQuoted(text: string, { strings }: ModuleFacts): void {
  // One pass for each quote, since `:title="$t('key')"` has one string inside another.
  for (const quoted of [/"([^"\n]*)"/g, /'([^'\n]*)'/g, /`([^`]*)`/g, /\(\s*['"]([^'"\n]*)['"]/g]) {
    for (const [, inner = ''] of text.matchAll(quoted)) {
      const value = inner.replace(/\$\{[^{}]*\}/g, hole);
      strings.set(value, (strings.get(value) ?? 0) + 1);
    }
  }
}

let transfersRaw = rawTransferSupported();

function parse(file: string, text: string): ParseResult {
  const options: ParserOptions = {
    preserveParens: false,
    sourceType: 'unambiguous',
    // Many apps have JSX in .js files.
    ...(/\.[cm]?js$/.test(file) && { lang: 'jsx' }),
  };
  try {
    if (transfersRaw) return parseSync(file, text, { ...options, rawTransfer: true });
  } catch {
    // Raw transfer is the quicker way, but reserves more address space than some hosts allow.
    transfersRaw = false;
  }
  return parseSync(file, text, options);
}

const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

/** In a bundle, any function may be called `t`. */
const isMinified = (text: string): boolean =>
  text.length > 10_000 && text.length / text.split('\n').length > 1000;

export function readModule(file: string, bytes: Uint8Array): ModuleFacts {
  const decoded = decodeText(bytes);
  // A legacy code page garbles only what is not ASCII, and keys seldom are.
  const text = decoded.problem === undefined ? decoded.text : new TextDecoder().decode(bytes);
  const empty = (): ModuleFacts => ({
    file,
    text,
    exports: new Map(),
    reexports: [],
    calls: [],
    typed: [],
    strings: new Map(),
    markupKeys: [],
    jsonReads: [],
    constants: new Map(),
    envReads: [],
  });
  const unparsed = (problem?: ModuleFacts['problem']): ModuleFacts => {
    const facts = { ...empty(), ...(problem && { problem }) };
    noteQuoted(text, facts);
    if (isMinified(text)) return facts;
    noteTemplateCalls(facts);
    noteAttributes(facts);
    noteUnparsedJsonReads(facts);
    return facts;
  };
  if (!isScript(file) || isMinified(text)) return unparsed();

  const { program, comments, errors } = parse(file, text);
  const [error] = errors;
  // The parser recovers from small faults, and gives an empty program for the rest.
  if (error && program.body.length === 0)
    return unparsed({ message: error.message, offset: error.labels[0]?.start ?? 0 });
  const facts = empty();
  try {
    walkProgram(program, facts);
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    return unparsed({ message: 'It is nested too deeply', offset: 0 });
  }
  noteAttributes(facts);
  // Extractors have taught people to name dynamic keys in comments: `// t('status.paid')`.
  for (const { value } of comments) if (/\bt\(/.test(value)) noteQuoted(value, facts);
  return facts;
}
