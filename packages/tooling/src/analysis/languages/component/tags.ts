// The markup that Vue and Svelte have in common.
//
// Their own compilers would add about 16 MB to every install, React apps' too, and an app's copy
// may not be installed yet. Each also rejects a whole file for one bad expression, and gives Babel's
// or Acorn's tree. An HTML parser cannot read `{a < b}` or `onclick={() => go()}`. So the markup is
// read here, and the tests hold the result to both compilers.
import { type QuotedRange, type Range, SourceError } from '../parsed-source.js';

export interface Attribute extends Range {
  /** In Svelte, it is empty for `{name}`, and `...` for `{...props}`. */
  name: string;
  value?: QuotedRange;
  /** What is inside each pair of braces in a Svelte value. */
  expressions: Range[];
}

export interface Element extends Range {
  name: string;
  attributes: Attribute[];
  isSelfClosing: boolean;
  /** From the end of the opening tag to the start of the closing one. */
  content: Range;
}

const voidElements =
  /^(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

export const hasContent = ({ name, isSelfClosing }: Element): boolean =>
  !isSelfClosing && !voidElements.test(name);

/** A position in a text, which moves on as the text is read. */
export class Cursor {
  readonly text: string;
  offset: number;

  constructor(text: string, offset = 0) {
    this.text = text;
    this.offset = offset;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Moves past a match of a sticky pattern, and returns it. */
  eat(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  /** Moves past the next `closer`, and returns what lies before it. */
  readUntil(closer: string, what: string): Range {
    const start = this.offset;
    const end = this.text.indexOf(closer, start);
    if (end < 0) throw new SourceError(`${what} is not closed`, start);
    this.offset = end + closer.length;
    return { start, end };
  }
}

/** Reads `<!-- … -->`, if the cursor is at one. */
export function readComment(cursor: Cursor): (Range & { value: string }) | undefined {
  const start = cursor.offset;
  if (!cursor.eat(/<!--/y)) return undefined;
  const inner = cursor.readUntil('-->', 'A comment');
  return { value: cursor.text.slice(inner.start, inner.end), start, end: cursor.offset };
}

/** Reads `</name>`, if the cursor is at one, and returns the name. */
export const readClosingTag = (cursor: Cursor): string | undefined =>
  cursor
    .eat(/<\/[^\s<>]+\s*>/y)
    ?.slice(2, -1)
    .trim();

/** Reads an opening tag, if the cursor is at one. `readAttribute` must move the cursor. */
export function readOpeningTag(
  cursor: Cursor,
  readAttribute: () => Attribute | undefined,
): Element | undefined {
  const start = cursor.offset;
  const name = cursor.eat(/<[\p{L}_][^\s/>]*/uy)?.slice(1);
  if (!name) return undefined;
  const attributes: Attribute[] = [];
  for (cursor.eat(/\s*/y); !cursor.isAtEnd; cursor.eat(/\s*/y)) {
    const closer = cursor.eat(/\/?>/y);
    const end = cursor.offset;
    if (closer)
      return {
        name,
        attributes,
        isSelfClosing: closer === '/>',
        content: { start: end, end },
        start,
        end,
      };
    const attribute = readAttribute();
    if (attribute) attributes.push(attribute);
  }
  throw new SourceError(`The tag <${name}> is not closed`, start);
}

/** Reads an attribute by HTML's rules, in which braces are text. */
export function readPlainAttribute(cursor: Cursor): Attribute | undefined {
  if (cursor.eat(/[/=]/y)) return undefined;
  const start = cursor.offset;
  // The brackets are Vue's dynamic argument: `:[name]="value"`.
  const name = cursor.eat(/(?:\[[^\s[\]=>]*\]|[^\s/=>])+/y) ?? '';
  if (!cursor.eat(/\s*=\s*/y)) return { name, expressions: [], start, end: cursor.offset };
  const quote = readQuote(cursor);
  const from = cursor.offset;
  const range = quote
    ? cursor.readUntil(quote, `The value of "${name}"`)
    : { start: from, end: from + (cursor.eat(/[^\s>]*/y)?.length ?? 0) };
  return { name, value: { ...range, quote }, expressions: [], start, end: cursor.offset };
}

export function readQuote(cursor: Cursor): QuotedRange['quote'] {
  if (cursor.eat(/"/y)) return '"';
  return cursor.eat(/'/y) ? "'" : '';
}

/** Reads to the end of an element that holds no markup, such as a script. */
export function readRawContent(cursor: Cursor, element: Element): void {
  if (element.isSelfClosing) return;
  const closer = RegExp(`</${element.name.replace(/[^\w-]/g, '\\$&')}\\s*>`, 'gi');
  closer.lastIndex = cursor.offset;
  const found = closer.exec(cursor.text);
  if (!found) throw new SourceError(`The element <${element.name}> is not closed`, element.start);
  element.content.end = found.index;
  element.end = cursor.offset = closer.lastIndex;
}

/** Whether HTML ends the element `open` where an element `next` begins. */
export function endsBefore(open: string, next: string): boolean {
  const siblings = [/^li$/, /^p$/, /^option$/, /^d[dt]$/, /^t[dh]$/, /^tr$/];
  if (next === 'tr' && /^t[dh]$/.test(open)) return true;
  return siblings.some((kind) => kind.test(open) && kind.test(next));
}
