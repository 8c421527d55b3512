import type { SourceFile } from '../analysis/scan.js';
import { hole, type Literal } from '../analysis/syntax/term.js';

export interface Replacement {
  file: string;
  start: number;
  end: number;
  text: string;
}

function escaped(text: string, quote: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll('\\"', '"')
    .replaceAll(quote, `\\${quote}`);
  return quote === '`' ? inner.replaceAll('${', '\\${') : inner;
}

/** A path as property accesses. A sentence stays whole, though it has dots. */
function accesses(path: string, isFlat: boolean, quote: string): string {
  const levels = isFlat ? [path] : path.split(/(?<=^\S+)\.(?=\S)/);
  return levels
    .map((level) =>
      /^[\p{L}_$][\p{L}\w$]*$/u.test(level)
        ? `.${level}`
        : `[${quote}${escaped(level, quote)}${quote}]`,
    )
    .join('');
}

function writeSelector(
  { value, levels = [] }: Literal,
  written: string,
  length: number,
  next: string,
): string | undefined {
  const quote = written.includes('["') ? '"' : "'";
  const isFlat = levels.length === 1 && value.includes('.') && !/\s/.test(value);
  const old = accesses(value.slice(0, length), isFlat, quote);
  const rest = written.slice(old.length);
  if (written.startsWith(old) && /^$|^[.[]/.test(rest)) return accesses(next, isFlat, quote) + rest;
  return value.includes(hole) ? undefined : accesses(next + value.slice(length), isFlat, quote);
}

/** Puts `next` in place of a literal's first `length` characters, so that it stays one literal. */
export function replaceStart(
  literal: Literal,
  { text, quotedRanges }: Pick<SourceFile, 'text' | 'quotedRanges'>,
  length: number,
  next: string,
): Replacement | undefined {
  const made = replacementFor(literal, text, length, next);
  const around = quotedRanges.find(
    ({ start, end }) => start <= literal.start && literal.end <= end,
  );
  // In a component's attribute, markup has its say before the script does.
  const isRisky = around && (around.quote ? /["'&\\{}`]/ : /[^\w.:/-]/).test(next);
  return isRisky ? undefined : made;
}

function replacementFor(
  literal: Literal,
  source: string,
  length: number,
  next: string,
): Replacement | undefined {
  const { file, start, end, style, value } = literal;
  const written = source.slice(start, end);
  if (style === 'selector') {
    const text = writeSelector(literal, written, length, next);
    return text === undefined ? undefined : { file, start, end, text };
  }
  const encode = (text: string): string => {
    if (style !== 'attribute' && style !== 'child') return escaped(text, style);
    const special =
      style === 'child' ? /[&<>{}\r\n]/g : RegExp(`[&\\r\\n${source[start - 1]}]`, 'g');
    return text.replace(special, (char) => `&#${char.charCodeAt(0)};`);
  };
  if (written === value) return { file, start, end: start + length, text: encode(next) };
  return { file, start, end, text: encode(next + value.slice(length)) };
}

/** The replacements must not overlap. */
export function applyReplacements(source: string, replacements: Replacement[]): string {
  return replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
      source,
    );
}
