import type { FunctionTerm, Literal, ObjectTerm, Parameter, Term } from '../syntax/term.js';
import { unknown } from '../syntax/term.js';

/** `unknown` is the library of a `t` whose origin could not be traced. Its keys may lie anywhere. */
export type LibraryName = 'keyrail' | 'i18next' | 'next-intl' | 'unknown';

/** Where an instance or a schema comes from: a file, or what that file imports. */
export interface Origin {
  file: string;
  from?: string;
  /** Whether it is a `defineCatalog` call, whose texts need not be in any locale file. */
  isDefinedInCode?: boolean;
}

/** A function that takes keys, with all that decides how it reads them. */
export interface Translator {
  kind: 'translator';
  library: LibraryName;
  /** `t.has` and `exists` ask about a key, and `t.scope` takes a group. */
  takes: 'key' | 'question' | 'group';
  /** i18next's `ns`. */
  namespaces?: Term | undefined;
  /** Its scopes, outermost first, or i18next's `keyPrefix`. */
  prefixes: Term[];
  joins?: Term | undefined;
  /** Whether i18next tries each of several namespaces, and not only the first. */
  triesAll?: boolean;
  isRich?: boolean;
  /** Whether it gives an array of texts, as `t.list` does. */
  isList?: boolean;
  /** Whether it gives a group as an object, as next-intl's `t.raw` does. */
  returnsObjects?: boolean;
  /** False where a name or an unreadable option stands in for knowledge. */
  traced: boolean;
  origin?: Origin | undefined;
}

/** A function or an object of one of the libraries, such as `useTranslation`. */
export interface Api {
  kind: 'api';
  library: LibraryName;
  name: string;
  traced: boolean;
  origin?: Origin | undefined;
  /** The translator that it holds, as what `useTranslation` returns does. */
  t?: Translator;
}

/** A value that the analysis cannot tell, with what is known of where it comes from. */
export interface Unknown {
  kind: 'unknown';
  parameter?: Parameter;
  /** The import that could not be followed. */
  origin?: Origin;
}

/** A JSON file, or a part of one. */
export interface JsonPart {
  kind: 'json';
  origin: Origin & { from: string };
  /** With a `hole` for a name that is not known. */
  path: string[];
  /** Whether a library gave it as all of a locale's messages, which may come from several files. */
  isCatalog?: boolean;
}

/** What a term comes to. The terms inside an array or an object are evaluated when needed. */
export type Value =
  | Literal
  | ObjectTerm
  | FunctionTerm
  | Translator
  | Api
  | Unknown
  | JsonPart
  | Extract<Term, { kind: 'constant' | 'concat' | 'array' }>
  | { kind: 'either'; options: Value[]; sure: boolean }
  /** What a translator returns. */
  | { kind: 'translation' }
  /** A value whose type says that it is a key of this translator. */
  | { kind: 'key'; of: Translator }
  | { kind: 'module'; file: string; from: string };

export type Evaluate = (term: Term) => Value;

export const unknownValue: Value = { kind: 'unknown' };

export const unknownTranslator: Translator = {
  kind: 'translator',
  library: 'unknown',
  takes: 'key',
  prefixes: [],
  traced: false,
};

/** What a value may be, leaving out null and undefined. */
export function alternatives(value: Value): Value[] {
  if (value.kind === 'either') return value.options.flatMap(alternatives);
  return value.kind === 'constant' && (value.value ?? undefined) === undefined ? [] : [value];
}

export interface Options {
  readonly properties: ReadonlyMap<string, Term>;
  /** Whether the object may have more properties than can be seen. */
  readonly isOpen: boolean;
}

const noOptions: Options = { properties: new Map(), isOpen: false };

export function propertiesOf(evaluate: Evaluate, object: ObjectTerm, depth = 0): Options {
  const isOpen = object.rest !== undefined;
  if (object.spreads.length === 0) return { properties: object.properties, isOpen };
  const spreads = object.spreads.map((each) => readOptions(evaluate, each, depth + 1));
  return {
    properties: new Map([...spreads, object].flatMap((each) => [...each.properties])),
    isOpen: isOpen || spreads.some((each) => each.isOpen),
  };
}

/** The properties of an options object. If it may be one of several, each has all their values. */
export function readOptions(evaluate: Evaluate, term: Term | undefined, depth = 0): Options {
  if (!term) return noOptions;
  const all = alternatives(evaluate(term)).map(
    (each): Options =>
      each.kind === 'object' && depth <= 8
        ? propertiesOf(evaluate, each, depth)
        : { properties: new Map(), isOpen: true },
  );
  if (all.length === 1 && all[0]) return all[0];
  const names = new Set(all.flatMap(({ properties }) => [...properties.keys()]));
  const merged = (name: string): Term => ({
    kind: 'either',
    options: all.map(({ properties }) => properties.get(name) ?? unknown),
    sure: false,
  });
  return {
    properties: new Map(Array.from(names, (name) => [name, merged(name)])),
    isOpen: all.some(({ isOpen }) => isOpen),
  };
}
