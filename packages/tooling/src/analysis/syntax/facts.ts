import type { Prose } from '../prose/find-prose.js';
import type { Term } from './term.js';

/** A child of an element, as React gets it. A text is a constant. */
export type Child =
  | Term
  | {
      kind: 'element';
      /** The name of an HTML element. A component or a fragment has none. */
      tag: string | undefined;
      /** The names of its props, with `...` for a spread. */
      props: string[];
      children: Child[];
    };

/** A call, an element or a generic type that may take a key or a translator. */
export interface CallSite {
  callee: Term;
  /** The callee's name as written, without what stands before a dot. */
  name: string;
  /** An element has its props. A `<Trans>` also has the values in its children, and the children. */
  args: Term[];
  /** For a `<Trans>`: its children at every depth. */
  children?: Child[];
  /** `comment` is a hint such as `// t('status.paid')`. */
  form: 'call' | 'element' | 'type' | 'comment';
  /** Whether it is any method of any object, which matters only if it can be traced. */
  isAnyMethod?: boolean;
  /** Where the callee is written. */
  head: number;
  /** The range of its arguments. */
  start: number;
  end: number;
}

/** Which calls are worth keeping. The libraries say. */
export interface CallFilter {
  methods: ReadonlySet<string>;
  /** Whether a function of this name may take keys, wherever it comes from. */
  isKnownName(name: string): boolean;
}

/** The name under which `exports` holds `module.exports`. */
export const commonJsExports = 'module.exports';

/** What is kept of a file once its syntax tree is dropped. */
export interface ModuleFacts {
  file: string;
  text: string;
  imports: { from: string; offset: number }[];
  exports: Map<string, Term>;
  /** The modules of `export *`. */
  reexports: string[];
  calls: CallSite[];
  /** Values with their declared types, which may say that they are keys. */
  typed: { type: Term; value: Term; offset: number; isCast: boolean }[];
  /** The functions that are methods or properties, which a call finds by name alone. */
  methods: { name: string; start: number }[];
  /** Assignments such as `this.translate = t`. */
  stores: { name: string; value: Term; offset: number }[];
  /** Property accesses that may read from a locale file, such as `en.meta.title`. */
  reads: { value: Term; offset: number }[];
  /** What may be the sections of an ICU library's styles, as in `{ number: { price: … } }`. */
  styleTables: Term[];
  /** How often each string is written. Templates have a `hole` for each expression. */
  strings: Map<string, number>;
  /** The keys of calls and attributes that were found without a syntax tree. They may have holes. */
  markupKeys: { start: number; key: string }[];
  /** The constant that holds a string and is not exported, by the start of the string. */
  constants: Map<number, { name: string; start: number }>;
  /** Reads of `process.env` and `import.meta.env`. A name may have holes. */
  envReads: { name: string; offset: number }[];
  /** The texts in its markup, if they were asked for. */
  prose: Prose[];
}

export const emptyFacts = (file: string, text: string): ModuleFacts => ({
  file,
  text,
  imports: [],
  exports: new Map(),
  reexports: [],
  calls: [],
  typed: [],
  methods: [],
  stores: [],
  reads: [],
  styleTables: [],
  strings: new Map(),
  markupKeys: [],
  constants: new Map(),
  envReads: [],
  prose: [],
});

export function noteString({ strings }: ModuleFacts, text: string): void {
  strings.set(text, (strings.get(text) ?? 0) + 1);
}
