import type { FunctionTerm, Literal, ObjectTerm, Term } from '../syntax/term.js';

/** A function that takes keys, with all that decides how it reads them. */
export interface Translator {
  kind: 'translator';
  /** `loose` is a `t` of unknown origin, whose keys may lie anywhere. */
  library: 'keyrail' | 'i18next' | 'loose';
  /** `t.has` and `exists` ask about a key, and `t.scope` takes a group. */
  takes: 'key' | 'question' | 'group';
  /** i18next's `ns`. */
  namespaces?: Term | undefined;
  /** Keyrail's scopes, outermost first, or i18next's `keyPrefix`. */
  prefixes: Term[];
  joins?: Term | undefined;
  /** Whether i18next tries each of several namespaces, and not only the first. */
  triesAll?: boolean;
  /** False where a name or an unreadable option stands in for knowledge. */
  traced: boolean;
}

/** A function or an object of one of the libraries, such as `useTranslation`. */
export interface Api {
  kind: 'api';
  name: string;
  traced: boolean;
}

/** What a term comes to. The terms inside an array or an object are evaluated when needed. */
export type Value =
  | Literal
  | ObjectTerm
  | FunctionTerm
  | Translator
  | Api
  | Extract<Term, { kind: 'constant' | 'concat' | 'array' | 'unknown' }>
  | { kind: 'either'; options: Value[]; sure: boolean }
  /** What `useTranslation` returns. */
  | { kind: 'hook'; t: Translator }
  /** A value whose type says that it is a key of this translator. */
  | { kind: 'key'; of: Translator }
  | { kind: 'module'; file: string; from: string };

export type Evaluate = (term: Term) => Value;

export const unknownValue: Value = { kind: 'unknown' };

/** What a value may be, leaving out null and undefined. */
export function alternatives(value: Value): Value[] {
  if (value.kind === 'either') return value.options.flatMap(alternatives);
  return value.kind === 'constant' && (value.value ?? undefined) === undefined ? [] : [value];
}

/** The properties of an options object. `isOpen` where it may have more than can be seen. */
export function readOptions(
  evaluate: Evaluate,
  term: Term | undefined,
  depth = 0,
): { properties: Map<string, Term>; isOpen: boolean } {
  const properties = new Map<string, Term>();
  const [object, other] = term ? alternatives(evaluate(term)) : [];
  if (!object) return { properties, isOpen: false };
  if (object.kind !== 'object' || other || depth > 8) return { properties, isOpen: true };
  let isOpen = object.rest !== undefined;
  for (const spread of object.spreads) {
    const inner = readOptions(evaluate, spread, depth + 1);
    isOpen ||= inner.isOpen;
    for (const entry of inner.properties) properties.set(...entry);
  }
  for (const entry of object.properties) properties.set(...entry);
  return { properties, isOpen };
}
