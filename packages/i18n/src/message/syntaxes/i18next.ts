// This file also runs in browsers, for those who translate with an i18next instance.
import { nestTags } from '../tags.js';
import type { Inline, MessageParser, Part, Placeholder, Reference } from '../tree.js';

/** The syntax, as i18next's interpolator holds it. Each pattern captures what is inside it. */
export interface Patterns {
  regexp: RegExp;
  regexpUnescape: RegExp;
  nestingRegexp: RegExp;
  formatSeparator: string;
  nestingOptionsSeparator: string;
}

/** Splits a message into parts which, joined as written, give the message back. Tags stay text. */
export type Splitter = (text: string) => Part[];

/** The text between a pattern's matches, with what `read` makes of each match in its place. */
function splitAt<Node>(
  text: string,
  pattern: RegExp,
  read: (written: string, body: string) => Node,
): (string | Node)[] {
  const pieces: (string | Node)[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const [written, body = ''] = match;
    if (match.index > end) pieces.push(text.slice(end, match.index));
    pieces.push(read(written, body));
    end = match.index + written.length;
  }
  if (end < text.length) pieces.push(text.slice(end));
  return pieces;
}

export function createSplitter(patterns: Patterns): Splitter {
  const { formatSeparator } = patterns;
  // Copies, since i18next's own patterns keep the position of their last match.
  const placeholderPattern = RegExp(patterns.regexp.source, 'g');
  const unescapedPattern = RegExp(patterns.regexpUnescape.source);
  const referencePattern = RegExp(patterns.nestingRegexp.source, 'g');
  // A key may hold commas where options follow it. In a class, each character stands for itself.
  const optionsPattern = RegExp(`[\\${patterns.nestingOptionsSeparator}]+ *({[^]*})`);

  function splitFormat(body: string): { name: string; format: string } {
    const [name = '', ...formats] = body.split(formatSeparator);
    return { name: name.trim(), format: formats.join(formatSeparator).trim() };
  }

  function readPlaceholder(text: string, body: string): Placeholder {
    const unescaped = unescapedPattern.exec(text)?.[1];
    return { type: 'value', text, ...splitFormat(unescaped ?? body), raw: Boolean(unescaped) };
  }

  const splitInline = (text: string): Inline[] =>
    splitAt(text, placeholderPattern, readPlaceholder);

  function readReference(text: string, body: string): Reference {
    const [key = '', options = '', rest = body] = body.split(optionsPattern);
    const { name, format } = splitFormat(rest);
    return {
      type: 'reference',
      text,
      target: splitInline(options ? key.trim() : name),
      options: splitInline(options.includes('"') ? options : options.replaceAll("'", '"')),
      format,
    };
  }

  return (text) =>
    splitAt(text, referencePattern, readReference).flatMap<Part>((piece) =>
      typeof piece === 'string' ? splitInline(piece) : piece,
    );
}

/** The one parser of i18next's message syntax, for the generator, the rules and the runtime. */
export function createI18nextParser(patterns: Patterns): MessageParser {
  const split = createSplitter(patterns);
  return (text) => ({ nodes: text.includes('<') ? nestTags(split(text)) : split(text) });
}
