import type { ParseResult } from 'oxc-parser';
import type { UnparsedPart } from '../parsed-source.js';
import { forEachNode } from '../tree.js';

const leafTypes = /^(?:Identifier|JSXIdentifier|JSXText|Literal|TemplateLiteral|Hashbang)$/;
const stringOrCall = /['"`]|[\w$]\s*\(/;

/** The text with blanks for the names, literals and comments that the parser kept. */
function withoutKept(text: string, { program, comments }: ParseResult): string {
  const characters = Buffer.from(text, 'utf16le');
  const blank = ({ start, end }: { start: number; end: number }): unknown =>
    characters.fill(' ', start * 2, end * 2, 'utf16le');
  forEachNode(program, (node) => leafTypes.test(node.type) && blank(node));
  if (program.hashbang) blank(program.hashbang);
  comments.forEach(blank);
  return characters.toString('utf16le');
}

/**
 * What is missing from a tree that came with errors. Most errors cost nothing, such as a `return`
 * outside a function. But the parser stops at an unclosed string or a stray character between two
 * statements, and it drops some constructs whole, such as a misplaced decorator.
 */
export function lostCode(text: string, result: ParseResult): UnparsedPart[] {
  const { program, errors } = result;
  const lastError = errors.at(-1);
  if (!lastError) return [];
  const rest = withoutKept(text, result);
  const parsedEnd = program.body.at(-1)?.end ?? 0;
  const parts = errors.flatMap(({ message, labels: [label] }) =>
    label && label.end <= parsedEnd && stringOrCall.test(rest.slice(label.start, label.end))
      ? [{ start: label.start, end: label.end, message }]
      : [],
  );
  const gap = rest.slice(parsedEnd).search(/\S/);
  if (gap >= 0)
    parts.push({ start: parsedEnd + gap, end: text.length, message: lastError.message });
  return parts;
}
