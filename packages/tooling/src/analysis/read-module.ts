import { decodeText } from '@keyrail/core/internal';
import { hasParser, isMinified, parseSource } from './languages/index.js';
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
    if (isMinified(file, text)) return facts;
    noteTemplateCalls(facts);
    noteAttributes(facts);
    noteUnparsedJsonReads(facts);
    return facts;
  };
  if (!hasParser(file) || isMinified(file, text)) return unparsed();

  const parsed = parseSource(file, text);
  if ('problem' in parsed) return unparsed(parsed.problem);
  const { program, comments } = parsed;
  const [lost] = parsed.unparsed;
  if (lost) return unparsed({ message: lost.message, offset: lost.start });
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
