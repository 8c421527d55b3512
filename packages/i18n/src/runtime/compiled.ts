// What `keyrail generate` writes, in format 2. Apps commit and publish it, so a change that old
// output would not survive needs a new format.
import type { SyntaxOptions } from '../options.js';
import type { LocaleHints } from './match-locale.js';

/** `{{name}}`. `written` shows where the value is missing, and is `{{name}}` unless given. */
export type ValuePart = [name: string, written?: string, isRaw?: true];

/** `<name>…</name>`. A tag such as `<br/>` has no children, and says how it is written. */
export interface TagPart {
  type: 'tag';
  name: string;
  children?: Message;
  written?: string;
}

/** A format's name in lower case, and the options that the message gives it. */
export type FormatStep = [name: string, options?: Record<string, unknown>];

/** `{{n, number}}`. */
export interface FormatPart {
  type: 'format';
  value: ValuePart;
  formats: FormatStep[];
}

/** `$t(key, {"count": 2}, format)`. */
export interface ReferencePart {
  type: 'reference';
  key: Message;
  /** JSON, once its values are filled in. */
  options?: Message;
  formats?: FormatStep[];
}

/** ICU's `select`, `plural` and `selectordinal`. */
export interface ChoicePart {
  type: 'choice';
  name: string;
  /** Absent for a `select`. */
  plural?: Intl.PluralRuleType;
  offset?: number;
  /** By key, category or `=1`. There is always an `other`. */
  branches: Record<string, Message>;
}

/** ICU's `#`: the number of the plural around it, less its offset. */
export interface CountPart {
  type: 'count';
  name: string;
  offset?: number;
}

/** ICU's `{n, number}`, `{d, date, long}` or `{d, time, ::Hms}`. */
export interface IcuFormatPart {
  type: 'icuFormat';
  name: string;
  kind: 'number' | 'date' | 'time';
  /** The style's name, which the app may define. */
  style?: string;
  /** For Intl: what the skeleton or the built-in style stands for. */
  options?: object;
  /** What a number is multiplied by. */
  scale?: number;
}

/** The parts that only some catalogs have. Their code comes with the catalog, as `features`. */
export type FeaturePart = FormatPart | ReferencePart | ChoicePart | CountPart | IcuFormatPart;

export type Part = string | ValuePart | TagPart | FeaturePart;

/**
 * Plain text, or parts. In a `MessageTree` the shape also answers `t.has`: a key that the source
 * locale has, and that needs no parameters there, is a string or begins with the part `''`.
 */
export type Message = string | Part[];

/** A file's messages, nested as in the file. An array becomes a group with a numeric `length`. */
export interface MessageTree {
  [name: string]: Message | MessageTree | number;
}

/**
 * One namespace for the readers of one locale, by the locale that each text is written in. The
 * fallback locales have only the texts that can be shown. Under `''` are the keys that no locale
 * translates.
 */
export type Bundle = Record<string, MessageTree>;

/**
 * The suffixes that i18next tries on a key, in order, for each kind of `count`. One with
 * `{context}` is tried only with a context, and `{category}` stands for the plural category.
 */
export type FormOrder = Record<'none' | 'zero' | 'cardinal' | 'ordinal', string[]>;

/** By `locale/namespace`. */
export type Loaders<Data> = Record<string, () => Promise<{ default: Data }>>;

/** What catalogs of every format have. The public type shows less. */
export interface CatalogData {
  version: number;
  source: string;
  locales: readonly string[];
  /** Whether keys begin with their namespace. */
  prefixed: boolean;
  options: SyntaxOptions;
  /** Each namespace, sorted, followed by those that its references reach. */
  namespaces: [name: string, ...requires: string[]][];
  hints?: LocaleHints;
}

export interface CompiledCatalog<Features = unknown> extends CatalogData {
  version: 2;
  /** Each locale's fallbacks in order, where they are not just the source. */
  fallbacks?: Record<string, string[]>;
  /** Absent for ICU, in which no suffix has a meaning. */
  forms?: FormOrder;
  /** Whether `t.html` escapes `/`, as i18next does before version 27. */
  escapesSlash?: boolean;
  /** Absent where the output cannot import `keyrail`. The runtime then fetches them all. */
  features?: Features;
  loaders: Loaders<Bundle>;
  /** The files as they are written, for an app's own i18next instance. */
  resources(): Promise<{ default: Loaders<object> }>;
}
