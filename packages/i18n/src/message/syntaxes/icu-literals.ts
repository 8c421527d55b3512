// Where the words of an ICU message stand, for what edits them or points at them.
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { parseElements } from './icu.js';

/** A run of text as it is written, with its apostrophes. */
export interface Literal {
  start: number;
  end: number;
  /** Whether `#` is syntax here. */
  isInPlural: boolean;
}

function collect(elements: MessageFormatElement[], isInPlural: boolean): Literal[] {
  return elements.flatMap((element): Literal | Literal[] => {
    if ('children' in element) return collect(element.children, isInPlural);
    if ('options' in element)
      return Object.values(element.options).flatMap(({ value }) =>
        collect(value, 'pluralType' in element),
      );
    if (!('rawValue' in element) || !element.location) return [];
    return { start: element.location.start.offset, end: element.location.end.offset, isInPlural };
  });
}

/** In the message's order. Tags count as text. Throws where the message is not well-formed. */
export function literalsOf(text: string, locale: string): Literal[] {
  const elements = parseElements(text, { hasLooseTags: true }, locale);
  return collect(elements, false).sort((a, b) => a.start - b.start);
}

/** What an apostrophe before `{`, `}`, `<`, `>` or a plural's `#` turns into text. */
export interface Quotation {
  /** Where the opening apostrophe stands. */
  start: number;
  quoted: string;
  /** One that is not closed runs to the end of the message. */
  isClosed: boolean;
}

export function quotationsOf(text: string, locale: string): Quotation[] {
  if (!/'[{}<>#]/.test(text)) return [];
  return literalsOf(text, locale).flatMap(({ start, end, isInPlural }) => {
    const pattern = isInPlural ? /''|'([{}<>#](?:''|[^'])*)(')?/g : /''|'([{}<>](?:''|[^'])*)(')?/g;
    return [...text.slice(start, end).matchAll(pattern)].flatMap(
      ({ 1: quoted, 2: closing, index }) =>
        quoted ? { start: start + index, quoted, isClosed: Boolean(closing) } : [],
    );
  });
}
