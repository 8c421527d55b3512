import type { EmbeddedCode } from '../component/embedded-code.js';
import {
  Cursor,
  type Element,
  hasContent,
  readClosingTag,
  readComment,
  readOpeningTag,
  readPlainAttribute,
  readRawContent,
} from '../component/tags.js';
import { maxMarkupDepth, tooDeep } from '../limits.js';
import { type Range, SourceError } from '../parsed-source.js';
import { isNativeTag } from './names.js';

export interface VueElement extends Element {
  kind: 'element';
  children: VueNode[];
}

export type VueNode = VueElement | (Range & { kind: 'text' | 'interpolation' });

function readElement(cursor: Cursor, code: EmbeddedCode): VueElement | undefined {
  const tag = readOpeningTag(cursor, () => {
    code.count();
    return readPlainAttribute(cursor);
  });
  return tag && { ...tag, kind: 'element', children: [] };
}

function readText(cursor: Cursor, isLiteral: boolean): VueNode {
  if (!isLiteral && cursor.eat(/\{\{/y))
    return { kind: 'interpolation', ...cursor.readUntil('}}', 'An interpolation') };
  const start = cursor.offset;
  cursor.eat(/.[^<{]*/sy);
  return { kind: 'text', start, end: cursor.offset };
}

/** Reads the children of a `<template>` block. An element that is left open ends with its parent. */
function readTemplate(cursor: Cursor, root: VueElement, code: EmbeddedCode): void {
  const open = [root];
  /** The element with `v-pre` that is open. */
  let literal: VueElement | undefined;
  for (let parent = open.at(-1); parent; parent = open.at(-1)) {
    if (cursor.isAtEnd)
      throw new SourceError(`The element <${root.name}> is not closed`, root.start);
    code.count();
    const start = cursor.offset;
    const holdsOnlyText = parent.name === 'textarea';
    const comment = holdsOnlyText ? undefined : readComment(cursor);
    if (comment) {
      code.comments.push(comment);
      continue;
    }
    const closed = readClosingTag(cursor)?.toLowerCase();
    if (closed) {
      const index = open.findLastIndex(({ name }) => name.toLowerCase() === closed);
      for (const each of index < 0 ? [] : open.splice(index)) {
        each.content.end = start;
        each.end = cursor.offset;
        if (each === literal) literal = undefined;
      }
      continue;
    }
    const node = (!holdsOnlyText && readElement(cursor, code)) || readText(cursor, !!literal);
    const previous = parent.children.at(-1);
    if (node.kind === 'text' && previous?.kind === 'text' && previous.end === start)
      previous.end = node.end;
    else parent.children.push(node);
    if (node.kind !== 'element' || !hasContent(node)) continue;
    if (code.attributeOf(node, 'v-pre') !== undefined) literal ??= node;
    if (node.name === 'script' || node.name === 'style') readRawContent(cursor, node);
    else if (open.push(node) > maxMarkupDepth + 1) throw tooDeep(start, maxMarkupDepth);
  }
}

/** An HTML element outside any `<template>`, as in a fragment that another file includes. */
export const isStrayMarkup = ({ name }: Element): boolean =>
  isNativeTag(name) && name !== 'template' && name !== 'script' && name !== 'style';

/** The blocks of a single-file component. Only those in HTML have children. */
export function readBlocks(code: EmbeddedCode): VueElement[] {
  const cursor = new Cursor(code.text);
  const blocks: VueElement[] = [];
  while (!cursor.isAtEnd) {
    const comment = readComment(cursor);
    const block = comment ? undefined : readElement(cursor, code);
    if (comment) code.comments.push(comment);
    else if (!block) cursor.eat(/.[^<]*/sy);
    if (!block) continue;
    blocks.push(block);
    const isHtml =
      block.name === 'template' && (code.attributeOf(block, 'lang') || 'html') === 'html';
    if ((isHtml || isStrayMarkup(block)) && hasContent(block)) readTemplate(cursor, block, code);
    else if (hasContent(block)) readRawContent(cursor, block);
  }
  return blocks;
}
