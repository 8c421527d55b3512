import { tagsOf } from '../../message/arguments.js';
import { type Quotation, quotationsOf } from '../../message/syntaxes/icu-literals.js';
import type { IcuText } from './texts.js';

/** An apostrophe that was meant to be read, and made text of what follows it. */
export interface Swallowed {
  start: number;
  /** The first argument, tag or `#` that is lost, as written. */
  lost: string;
}

const markup = /\{\s*([\p{L}\w]+)\s*(?:\}|,[^{}]*\}?)|<([\p{L}\w-]+)>/gu;

function findLost(
  { text, args, nodes, original, calls }: IcuText,
  { start, quoted, isClosed }: Quotation,
): string | undefined {
  // `l'{name}` is an elision. Whoever means to show `{name}` writes ` '{name}'`.
  const endsWord = /\p{L}$/u.test(text.slice(Math.max(0, start - 2), start));
  if (endsWord && /^#\s/.test(quoted)) return '#';
  const own = new Set([...args.keys(), ...tagsOf(nodes)]);
  const wanted = new Set([
    ...(original ? [...original.args.keys(), ...tagsOf(original.nodes)] : []),
    ...calls.flatMap(({ passed }) => [...passed]),
  ]);
  for (const { 0: written, 1: argument, 2: tag, index } of quoted.matchAll(markup)) {
    const name = argument ?? tag ?? '';
    // Languages without spaces have a letter before any quotation, so a closed one must hold more.
    const isElision = endsWord && index === 0 && (!isClosed || written !== quoted);
    if (isElision || (argument && !isClosed) || (wanted.has(name) && !own.has(name)))
      return written;
  }
  return undefined;
}

export function findSwallowed(text: IcuText): Swallowed | undefined {
  for (const quotation of text.fault ? [] : quotationsOf(text.text, text.file.locale)) {
    const lost = findLost(text, quotation);
    if (lost) return { start: quotation.start, lost };
  }
  return undefined;
}
