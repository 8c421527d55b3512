import type { Message } from './messages.js';

/** A call that is known to show a message. */
export interface MessageCall {
  /** The path that it names: the message's own, or that of one form, such as `pots_other`. */
  path: string;
  /** The names of the values and options that it passes. */
  passed: ReadonlySet<string>;
  /** The tags that it supplies: the names of `components`, the indexes of children, and default tags. */
  tags: ReadonlySet<string>;
  /** Whether it may pass more than can be seen, as with a spread. */
  isOpen: boolean;
  /** Whether `createI18n` may give it more default tags than can be seen. */
  hasOpenTags?: boolean;
  /**
   * `trans` is react-i18next's `<Trans>`, and `rich` is the `t.rich` of Keyrail or next-intl. `raw`
   * is next-intl's `t.raw`, which gives the message without parsing it.
   */
  kind: 'text' | 'trans' | 'rich' | 'raw';
  /**
   * Where i18next looks for a `$t()` that names no namespace: in the translator's namespaces or the
   * `ns` option, and else in the default ones. `undefined` if unknown, and for Keyrail's calls.
   */
  namespaces: readonly string[] | undefined;
  /** Whether it is a call of Keyrail's, which knows only the options in the config. */
  isKeyrail?: boolean;
}

/** What the app's code tells about its catalog. */
export interface CodeFacts {
  /** False where no code was found that uses the catalog. Nothing is then known of its calls. */
  hasCalls: boolean;
  /** Whether the app's i18next selects `_plural` and `_0`, and not `_one` and `_other`. */
  hasLegacyPlurals: boolean;
  /** The values that every call has: i18next's `interpolation.defaultVariables`. */
  defaultVariables: readonly string[];
  callsOf(message: Message): readonly MessageCall[];
  /** Whether the message's key also stands as a string outside those calls, or the config keeps it. */
  isMentioned(message: Message): boolean;
  /** Whether the code reads the message from a locale file, with no library to fall back for it. */
  isReadDirectly(message: Message): boolean;
  /** Whether a call or a string names just this path, be it in the source locale or not. */
  names(namespace: string, path: string): boolean;
  /** Whether `createI18n` is given a format of this name. */
  definesFormat(name: string): boolean;
  /** Whether the code holds this name in any case, or gives `createI18n` formats that cannot be seen. */
  mayDefineFormat(name: string): boolean;
  /** Whether the code has an ICU style of this name, as in `{ number: { price: … } }`. */
  definesStyle(name: string): boolean;
  /** Whether the code holds this string. */
  mentions(text: string): boolean;
}

export const noCode: CodeFacts = {
  hasCalls: false,
  hasLegacyPlurals: false,
  defaultVariables: [],
  callsOf: () => [],
  isMentioned: () => false,
  isReadDirectly: () => false,
  names: () => false,
  definesFormat: () => false,
  mayDefineFormat: () => false,
  definesStyle: () => false,
  mentions: () => false,
};
