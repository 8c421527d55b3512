// The scan boils each file down to terms: the little of an expression or a type that bears on keys.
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
}

export interface FunctionTerm {
  kind: 'function';
  /** The types of its parameters. */
  parameters: Term[];
  returns: Term;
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
  /** Also a generic type with its arguments. */
  | { kind: 'call'; callee: Term; args: Term[] }
  /** `*` is the whole module. */
  | { kind: 'import'; file: string; from: string; name: string }
  | { kind: 'global'; name: string }
  | { kind: 'unknown' };

export const unknown: Term = { kind: 'unknown' };

export const member = (object: Term, name?: string): Term =>
  object.kind === 'unknown' ? unknown : { kind: 'member', object, name };

/** A call, a `<Trans>` or a generic type that may take a key. */
export interface CallSite {
  callee: Term;
  /** The callee's name as written, without what stands before a dot. */
  name: string;
  args: Term[];
  /** The range of its arguments. */
  start: number;
  end: number;
}

/** A part of an imported JSON file that the code reads. */
export interface JsonRead {
  from: string;
  /** With dots between its levels, and a `hole` for a name that is not known. */
  path: string;
  offset: number;
}

export interface ModuleFacts {
  file: string;
  text: string;
  exports: Map<string, Term>;
  /** The modules of `export *`. */
  reexports: string[];
  calls: CallSite[];
  /** Values with their declared types, which may say that they are keys. */
  typed: { type: Term; value: Term }[];
  /** How often each string is written. Templates have a `hole` for each expression. */
  strings: Map<string, number>;
  /** The keys of calls and attributes that were found without a syntax tree. They may have holes. */
  markupKeys: { start: number; key: string }[];
  jsonReads: JsonRead[];
  /** The constant that holds a string and is not exported, by the start of the string. */
  constants: Map<number, { name: string; start: number }>;
  /** Reads of `process.env` and `import.meta.env`. */
  envReads: { name: string; offset: number }[];
  /** Why the file could not be parsed. It is then only searched. */
  problem?: { message: string; offset: number };
}
