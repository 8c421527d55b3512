import { hole } from '../syntax/term.js';

/** Whether `text` is what a pattern could become. */
export function matches(pattern: string, text: string): boolean {
  let from = pattern.indexOf(hole);
  if (from < 0) return text === pattern;
  if (!text.startsWith(pattern.slice(0, from))) return false;
  let at = from++;
  for (let next = pattern.indexOf(hole, from); next >= 0; next = pattern.indexOf(hole, from)) {
    at = text.indexOf(pattern.slice(from, next), at);
    if (at < 0) return false;
    at += next - from;
    from = next + 1;
  }
  return at <= text.length - (pattern.length - from) && text.endsWith(pattern.slice(from));
}

/** Whether a pattern names something, and is more than holes and separators. */
export const hasWords = (pattern: string): boolean => /[\p{L}\p{N}]/u.test(pattern);

export const shownPattern = (pattern: string): string => pattern.replaceAll(hole, '*');

interface Branch {
  patterns: string[];
  next: Map<number, Branch>;
}

const newBranch = (): Branch => ({ patterns: [], next: new Map() });

/** Patterns in two tries, by their beginning or else their end, so that a text meets few of them. */
export class PatternSet {
  readonly #heads = newBranch();
  readonly #tails = newBranch();

  constructor(patterns: Iterable<string>) {
    for (const pattern of new Set(patterns)) {
      const byEnd = pattern.startsWith(hole);
      let branch = byEnd ? this.#tails : this.#heads;
      for (
        let at = byEnd ? pattern.length - 1 : 0;
        (pattern[at] ?? hole) !== hole;
        at += byEnd ? -1 : 1
      ) {
        const next = branch.next.get(pattern.charCodeAt(at)) ?? newBranch();
        branch.next.set(pattern.charCodeAt(at), next);
        branch = next;
      }
      branch.patterns.push(pattern);
    }
  }

  /** The patterns that `text` matches. */
  find(text: string): string[] {
    const found: string[] = [];
    for (const step of [1, -1]) {
      let branch: Branch | undefined = step > 0 ? this.#heads : this.#tails;
      for (let at = step > 0 ? 0 : text.length - 1; branch; at += step) {
        for (const pattern of branch.patterns) if (matches(pattern, text)) found.push(pattern);
        branch = branch.next.get(text.charCodeAt(at));
      }
    }
    return found;
  }
}

/** The config's `keep`. A name without a `*` keeps its group too. */
export function keepPatterns(keep: string[] = []): PatternSet {
  return new PatternSet(
    keep.map((each) => each.replaceAll('*', hole)).flatMap((each) => [each, `${each}.${hole}`]),
  );
}

/** Whether a key is a group or lies in it. */
export const isWithin = (key: string, group: string): boolean =>
  key === group || key.startsWith(`${group}.`);
