import type { EmbeddedCode } from '../component/embedded-code.js';
import {
  type Attribute,
  Cursor,
  type Element,
  endsBefore,
  hasContent,
  readClosingTag,
  readComment,
  readOpeningTag,
  readPlainAttribute,
  readQuote,
  readRawContent,
} from '../component/tags.js';
import { maxMarkupDepth, tooDeep } from '../limits.js';
import { type Range, SourceError } from '../parsed-source.js';
import { readTag, type Tag, withoutAssertions } from './braces.js';

export interface SvelteElement extends Element {
  kind: 'element';
  children: SvelteNode[];
}

/** From `{#if}` or `{:else}` to the next tag of the same block. */
export interface Branch extends Range {
  tag: Tag;
  children: SvelteNode[];
}

export interface Block {
  kind: 'block';
  branches: [Branch, ...Branch[]];
}

export type SvelteNode =
  SvelteElement | Block | (Tag & { kind: 'tag' }) | (Range & { kind: 'text' });

const textIn = { '"': /[^"{]+/y, "'": /[^'{]+/y, '': /(?:[^\s>{/]|\/(?!>))+/y };

function readAttribute(cursor: Cursor, code: EmbeddedCode): Attribute | undefined {
  const start = cursor.offset;
  const comment = cursor.eat(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y);
  if (comment) {
    code.comments.push({ value: comment.replace(/^..|\*\/$/g, ''), start, end: cursor.offset });
    return undefined;
  }
  if (cursor.eat(/[/=]/y)) return undefined;
  const tag = readTag(cursor);
  if (tag) return { name: tag.keyword, expressions: [tag], start, end: cursor.offset };
  const name = cursor.eat(/[^\s/=>{]+/y) ?? '';
  const expressions: Range[] = [];
  if (!cursor.eat(/\s*=\s*/y)) return { name, expressions, start, end: cursor.offset };

  const quote = readQuote(cursor);
  const from = cursor.offset;
  for (cursor.eat(textIn[quote]); cursor.text[cursor.offset] === '{'; cursor.eat(textIn[quote])) {
    const inner = cursor.offset + 1;
    readTag(cursor);
    expressions.push({ start: inner, end: cursor.offset - 1 });
  }
  const value = { start: from, end: cursor.offset, quote };
  if (quote) cursor.readUntil(quote, `The value of "${name}"`);
  return { name, value, expressions, start, end: cursor.offset };
}

/** Builds the tree of a file. An element that is left open ends with its parent, as in HTML. */
class MarkupReader {
  readonly roots: SvelteNode[] = [];
  readonly #code: EmbeddedCode;
  readonly #cursor: Cursor;
  readonly #open: (SvelteElement | Block)[] = [];

  constructor(code: EmbeddedCode) {
    this.#code = code;
    this.#cursor = new Cursor(withoutAssertions(code.text));
    while (!this.#cursor.isAtEnd) this.#readNode();
    const block = this.#open.find((each) => each.kind === 'block')?.branches[0];
    if (block) throw new SourceError(`The block {${block.tag.keyword}} is not closed`, block.start);
    this.#closeFrom(0, code.text.length);
  }

  get #siblings(): SvelteNode[] {
    const parent = this.#open.at(-1);
    return (parent?.kind === 'block' ? parent.branches.at(-1) : parent)?.children ?? this.roots;
  }

  get #parentName(): string {
    const parent = this.#open.at(-1);
    return parent?.kind === 'element' ? parent.name : '';
  }

  #enter(node: SvelteElement | Block): void {
    if (this.#open.push(node) > maxMarkupDepth) throw tooDeep(this.#cursor.offset, maxMarkupDepth);
  }

  #closeFrom(index: number, end: number): void {
    for (const each of this.#open.splice(index)) if (each.kind === 'element') each.end = end;
  }

  #readNode(): void {
    const cursor = this.#cursor;
    const start = cursor.offset;
    this.#code.count();
    const tag = readTag(cursor);
    if (tag) {
      this.#addTag(tag, start);
      return;
    }
    const isText = this.#parentName === 'textarea' && !cursor.text.startsWith('</textarea', start);
    if (!isText && this.#readMarkup()) return;
    cursor.eat(/.[^<{]*/sy);
    this.#siblings.push({ kind: 'text', start, end: cursor.offset });
  }

  #readMarkup(): boolean {
    const cursor = this.#cursor;
    const comment = readComment(cursor);
    if (comment) this.#code.comments.push(comment);
    const closed = comment ? undefined : readClosingTag(cursor);
    if (closed) {
      const index = this.#open.findLastIndex(
        (each) => each.kind === 'block' || each.name === closed,
      );
      if (this.#open[index]?.kind === 'element') this.#closeFrom(index, cursor.offset);
    }
    return Boolean(comment ?? closed) || this.#readElement();
  }

  #readElement(): boolean {
    const cursor = this.#cursor;
    const isRaw = /^<(?:script|style)[\s>]/.test(
      cursor.text.slice(cursor.offset, cursor.offset + 8),
    );
    // Braces are text in the component's own tags: `<script generics="T extends { id: string }">`.
    const isPlain = isRaw && this.#open.length === 0;
    const tag = readOpeningTag(cursor, () => {
      this.#code.count();
      return isPlain ? readPlainAttribute(cursor) : readAttribute(cursor, this.#code);
    });
    if (!tag) return false;
    const element: SvelteElement = { ...tag, kind: 'element', children: [] };
    while (endsBefore(this.#parentName, tag.name))
      this.#closeFrom(this.#open.length - 1, tag.start);
    this.#siblings.push(element);
    if (isRaw) readRawContent(cursor, element);
    else if (hasContent(element)) this.#enter(element);
    return true;
  }

  #addTag(tag: Tag, start: number): void {
    const { keyword } = tag;
    const branch = { tag, children: [], start, end: this.#cursor.offset };
    if (keyword.startsWith('#')) {
      const block: Block = { kind: 'block', branches: [branch] };
      this.#siblings.push(block);
      this.#enter(block);
    } else if (/^[:/]/.test(keyword)) {
      const index = this.#open.findLastIndex(({ kind }) => kind === 'block');
      const block = this.#open[index];
      const continues = keyword.startsWith(':');
      if (
        block?.kind !== 'block' ||
        !(continues || block.branches[0].tag.keyword === `#${keyword.slice(1)}`)
      )
        throw new SourceError(`{${keyword}} belongs to no open block`, start);
      for (const last of block.branches.slice(-1)) last.end = start;
      this.#closeFrom(continues ? index + 1 : index, start);
      if (continues) block.branches.push(branch);
    } else this.#siblings.push({ ...tag, kind: 'tag' });
  }
}

export const readMarkup = (code: EmbeddedCode): SvelteNode[] => new MarkupReader(code).roots;
