// The seam between the renderer and wherever messages come from: compiled data, or i18next.
import type { Address } from '../message/targets.js';
import type { SyntaxOptions } from '../options.js';
import type { IcuStyles } from '../types/icu-styles.js';
import type { MissingTranslation } from '../types/missing.js';
import type { FeaturePart, FormatStep, Message, MessageTree } from './compiled.js';
import type { LocaleMatch } from './match-locale.js';

export type Params = Record<string, unknown>;

/** The parameters that choose among the forms of a key. No other reaches a source. */
export interface Form {
  count?: number | undefined;
  context?: unknown;
  ordinal?: unknown;
}

/** The message that a key leads to. */
export interface Resolved {
  message?: Message | undefined;
  /** What shows where there is no message, if not the path. It is not read as a message. */
  shown?: string;
  namespace: string;
  /** The path that was asked for. */
  key: string;
  /** The same, with the suffix of its form. */
  path: string;
  /** The locale that it is written in. Absent for what stands in for a missing message. */
  locale?: string;
}

/** What the readers of one locale are served. An address outside the scope has the namespace `''`. */
export interface LocaleMessages {
  /** The locales whose plural rules choose a form. Absent where something else does. */
  pluralLocales: readonly string[] | undefined;
  /** Loads namespaces, or groups in them. Gives a promise only if there is something to wait for. */
  load(groups: Address[]): Promise<unknown> | undefined;
  find(address: Address, form: Form): Resolved | undefined;
  /** The addresses of an array message's items. */
  findItems(address: Address, form: Form): Address[] | undefined;
  /** A namespace as each locale has it, the reader's first, to tell which keys a group has. */
  treesOf(namespace: string): (MessageTree | undefined)[];
  /** What to show where `find` has nothing, if not the path. */
  standIn(address: Address, form: Form): Pick<Resolved, 'message' | 'shown'>;
  /** Whether the source locale has this key, and it needs no parameters there. */
  has(address: Address): boolean;
}

/** A locale and some of its texts, as `Snapshot` hides them. */
export interface SnapshotData {
  tag: string;
  /** A source passes over a snapshot that another kind of source made. */
  kind: 'compiled' | 'i18next';
  /** JSON by `locale/namespace`. As text, a key named __proto__ survives any serialiser. */
  bundles: Record<string, string>;
}

/** Passes a value through a chain of formats. `name` is what `formatParams` knows it by. */
export type FormatValue = (
  value: unknown,
  formats: FormatStep[],
  name: string,
  call: Call,
) => unknown;

export interface MessageSource {
  /** Goes up when a text may have changed, which clears the caches of all translators. */
  version: number;
  readonly syntax: SyntaxOptions;
  readonly features: Features;
  /** A value as HTML. */
  escape(value: unknown): string;
  match(wanted: string[]): LocaleMatch;
  messagesFor(match: LocaleMatch): LocaleMessages;
  restore(snapshot: SnapshotData): void;
  /** Compiled data has none, so that browsers need not download it. */
  pack?(match: LocaleMatch, groups: Address[]): Promise<SnapshotData>;
  /** Takes the place of `renderCall` for the outermost call, for plugins that rework a whole text. */
  renderCall?: ((call: Call, output: Output) => void) | undefined;
  /** The same, through the named post-processors of an app's instance. */
  postProcess?: ((call: Call, output: Output, names: string[]) => void) | undefined;
  /** Takes the place of the built-in formats and those of `createI18n`. */
  format?: FormatValue | undefined;
}

/** The options of `createI18n` that the runtime reads. */
export interface RuntimeOptions {
  timeZone?: string | undefined;
  onMissing?: ((missing: MissingTranslation) => void) | undefined;
  formats?: Record<string, (value: never, locale: string, options: never) => unknown> | undefined;
  styles?: IcuStyles | undefined;
  tags?: object | undefined;
}

/** Where a key may be, best first. It is asked only when the key is not cached. */
export type Locate = (key: string) => Address[];

export interface Lookup {
  /** The first of the key's addresses that has a message, or else a stand-in for the last. */
  message(key: string, params: Params, locate: Locate): Resolved;
  /** The items of an array message. One that no locale translates is `''`. */
  list(addresses: Address[], params: Params): Resolved[] | undefined;
}

/** What all calls of one translator share. */
export interface RenderContext {
  source: MessageSource;
  options: RuntimeOptions;
  lookup: Lookup;
  /** The tag to format numbers and dates with. */
  tag: string;
}

/** One message being rendered: that of a call to `t`, or one that it refers to. */
export interface Call {
  context: RenderContext;
  resolved: Resolved;
  params: Params;
  /** The calls whose references led here, the outermost first. */
  callers?: Call[];
  /** The options that those references gave. Unlike parameters, they reach Intl. */
  referenceOptions?: Params | undefined;
  /** On the outermost call, how many references it has followed. */
  followed?: number;
}

/** What has been rendered so far. */
export interface Output {
  text: string;
  /** Only in rich text: all that comes before `text`. */
  nodes?: unknown[];
  /** Turns a value into what stands for it in the text. */
  encode?: ((value: unknown, isRaw?: boolean) => string) | undefined;
}

export type Feature<Part> = (part: Part, call: Call, output: Output) => void;

/** The code for each type of part that a source's messages have. */
export type Features = { [Part in FeaturePart as Part['type']]?: Feature<Part> };
