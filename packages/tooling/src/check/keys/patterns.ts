import { hole } from '../../scan/term.js';

/** Whether `text` is what a pattern could become. */
export function matches(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split(hole);
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (const piece of rest) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return at <= text.length - last.length;
}

/** Whether a pattern names something, and is more than holes and separators. */
export const hasWords = (pattern: string): boolean => /[\p{L}\p{N}]/u.test(pattern);

export const shownPattern = (pattern: string): string => pattern.replaceAll(hole, '*');

/** Patterns filed by their beginning or their end, so that a text meets only the likely ones. */
export class PatternSet {
  readonly #heads = new Map<number, Map<string, Set<string>>>();
  readonly #tails = new Map<number, Map<string, Set<string>>>();

  constructor(patterns: Iterable<string>) {
    for (const pattern of patterns) {
      const pieces = pattern.split(hole);
      const [head = '', tail = ''] = [pieces[0], pieces.at(-1)];
      const [shelves, piece] = head ? [this.#heads, head] : [this.#tails, tail];
      const shelf = shelves.get(piece.length) ?? new Map<string, Set<string>>();
      shelves.set(piece.length, shelf.set(piece, (shelf.get(piece) ?? new Set()).add(pattern)));
    }
  }

  /** The patterns that `text` matches. */
  find(text: string): string[] {
    const found: string[] = [];
    const test = (patterns: Set<string> | undefined): void => {
      if (patterns) for (const pattern of patterns) if (matches(pattern, text)) found.push(pattern);
    };
    for (const [length, shelf] of this.#heads)
      if (length <= text.length) test(shelf.get(text.slice(0, length)));
    for (const [length, shelf] of this.#tails)
      if (length <= text.length) test(shelf.get(text.slice(text.length - length)));
    return found;
  }
}

/** The config's `keep`. A name without a `*` keeps its group too. */
export function keepPatterns(keep: string[] = []): PatternSet {
  return new PatternSet(
    keep.map((each) => each.replaceAll('*', hole)).flatMap((each) => [each, `${each}.${hole}`]),
  );
}
