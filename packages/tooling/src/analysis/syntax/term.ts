// The analysis boils each file down to terms: the little of an expression or a type that bears on keys.
// Syntax trees are then dropped, and terms are evaluated across files.

/** Stands in a text for a part that is known only at run time. */
export const hole = '\0';

/** A string as it is written. `start` and `end` lie inside its quotes. */
export interface Literal {
  kind: 'string';
  value: string;
  file: string;
  start: number;
  end: number;
  /** A quote character, or how it stands in JSX. For a selector the range holds the accesses. */
  style: '"' | "'" | '`' | 'attribute' | 'child' | 'selector';
  /** A selector's property names. */
  levels?: string[];
}

/** Tells literals apart: one that is evaluated twice is two objects. */
export const placeOf = ({ file, start }: Pick<Literal, 'file' | 'start'>): string =>
  `${file}\0${start}`;

export interface ObjectTerm {
  kind: 'object';
  properties: Map<string, Term>;
  spreads: Term[];
  /** What a property with any other name holds, if there may be one. */
  rest?: Term;
  /** Whether it is a table of constants, such as an enum. Any other object may be copied and changed. */
  isFixed?: boolean;
  /** Where an object literal is written. */
  start?: number;
}

export interface FunctionTerm {
  kind: 'function';
  file: string;
  start: number;
  bodyStart: number;
  end: number;
  /** The types of its parameters. */
  parameters: Term[];
  returns: Term;
}

/** Also a generic type with its arguments. */
export interface CallTerm {
  kind: 'call';
  file: string;
  callee: Term;
  args: Term[];
}

/** A function's parameter, or a part of it such as `props.caption`. */
export interface Parameter {
  /** The `placeOf` the function. */
  owner: string;
  index: number;
  /** The properties that lead to the part. `undefined` stands for any item. */
  path: (string | undefined)[];
}

export type Term =
  | Literal
  | ObjectTerm
  | FunctionTerm
  | { kind: 'constant'; value: unknown }
  | { kind: 'concat'; parts: Term[] }
  /** One of several. `sure` where each is known to happen, as with the branches of a `?:`. */
  | { kind: 'either'; options: Term[]; sure: boolean }
  /** The first that is known: a value, or else its declared type. */
  | { kind: 'first'; options: Term[] }
  | { kind: 'array'; items: Term[] }
  /** Without a name, any item or property. */
  | { kind: 'member'; object: Term; name: string | undefined }
  | CallTerm
  | { kind: 'parameter'; parameter: Parameter }
  /** `*` is the whole module. `from` has a `hole` for each part that is computed. */
  | { kind: 'import'; file: string; from: string; name: string }
  | { kind: 'global'; name: string }
  | { kind: 'unknown' };

export const unknown: Term = { kind: 'unknown' };

export function member(object: Term, name?: string): Term {
  if (object.kind === 'unknown') return unknown;
  // A value may say nothing of a property that its type declares, and the reverse.
  if (object.kind === 'first')
    return { kind: 'first', options: object.options.map((each) => member(each, name)) };
  return { kind: 'member', object, name };
}

/** The reverse of `member`. */
export function splitMember(term: Term): { object: Term; name: string | undefined } | undefined {
  if (term.kind === 'member') return term;
  if (term.kind !== 'first') return undefined;
  const parts = term.options.flatMap((each) => splitMember(each) ?? []);
  const options = parts.map(({ object }) => object);
  return parts[0] && { object: { kind: 'first', options }, name: parts[0].name };
}

/** A string that is written nowhere, such as a part of a template. */
export const text = (value: string): Term => ({ kind: 'constant', value });
