import { hole, type Literal, type Parameter, type Term } from '../syntax/term.js';
import { alternatives, type Evaluate, type Value } from './value.js';

/** One string that an expression may give. */
export interface Spelling {
  /** With a `hole` for each part that is not known. */
  text: string;
  /** The literal that the text begins with. */
  head?: Literal;
  /** False for an item of an array or of a union, which the code need never reach. */
  sure: boolean;
  /** The parameter that fills its only hole. The function's callers may say what that is. */
  parameter?: Parameter | undefined;
}

const unknownText: Spelling = { text: hole, sure: true };
const maxSpellings = 32;

function joined(evaluate: Evaluate, parts: Term[], depth: number): Spelling[] {
  let results: Spelling[] = [{ text: '', sure: true }];
  for (const part of parts) {
    const value = evaluate(part);
    const options = depth < 16 ? spell(evaluate, value, depth + 1) : [];
    // A template protects every key that it could match, so only what is sure is filled in.
    const isExact =
      options.length > 0 &&
      options.every(({ sure, text }) => sure && (text || options.length === 1)) &&
      options.length * results.length <= maxSpellings;
    results = results.flatMap((before) =>
      (isExact ? options : [unknownText]).map(({ text, head, parameter }) => {
        const first = before.text ? before.head : head;
        const hadHole = before.text.includes(hole);
        return {
          parameter: text.includes(hole) ? (hadHole ? undefined : parameter) : before.parameter,
          text: (before.text + text).replaceAll(hole + hole, hole),
          sure: true,
          ...(first && { head: first }),
        };
      }),
    );
  }
  return results;
}

function spell(evaluate: Evaluate, value: Value, depth: number): Spelling[] {
  if (value.kind === 'string') return [{ text: value.value, head: value, sure: true }];
  const sure = value.kind !== 'either' || value.sure;
  return alternatives(value).flatMap((each): Spelling[] => {
    if (each.kind === 'string') return [{ text: each.value, head: each, sure }];
    // A boolean is what a prop has in place of a key, as in `message={false}`.
    if (each.kind === 'constant' && typeof each.value === 'boolean' && depth === 0) return [];
    if (each.kind === 'constant') return [{ text: String(each.value), sure }];
    if (each.kind === 'concat')
      return joined(evaluate, each.parts, depth).map((one) => ({ ...one, sure }));
    if (each.kind === 'unknown') return [{ ...unknownText, parameter: each.parameter }];
    // A value that is typed as a key was checked where it was written.
    return each.kind === 'key' && depth === 0 ? [] : [unknownText];
  });
}

/** The strings that a term may be. None for null or undefined. */
export const spellingsOf = (evaluate: Evaluate, term: Term | undefined): Spelling[] =>
  term ? spell(evaluate, evaluate(term), 0) : [];

/** The items of an array, or the term itself. */
export function itemsOf(evaluate: Evaluate, term: Term | undefined): Term[] {
  const value = term && evaluate(term);
  return value?.kind === 'array' ? value.items : term ? [term] : [];
}
