import type { Encoding } from '@keyrail/core/internal';
import type { Splitter } from '../message/syntaxes/i18next.js';
import type { MessageParser } from '../message/tree.js';
import type { SyntaxOptions } from '../options.js';

export type SyntaxName = 'i18next' | 'icu';

/** Where a catalog is and how it is written: the `i18n` part of the config. */
export interface CatalogConfig {
  /** Paths with `{locale}`. One without `{namespace}` holds the default namespace. */
  files: string | string[];
  source: string;
  /** Locales to leave out, as their paths spell them or by tag. */
  exclude?: string[];
  /** Suffixes that are contexts even where the key has no form without one. */
  contexts?: string[];
  /** `loose` lets every message take any parameters, for syntax that Keyrail does not read. */
  parameters?: 'typed' | 'loose';
  /** How the messages are written. The default is `i18next`. */
  syntax?: SyntaxName;
  /** The locales that a locale falls back to before the source. */
  fallbacks?: Record<string, string | string[]>;
  i18next?: SyntaxOptions;
}

/** The config, and what the tools learn elsewhere. */
export interface CatalogOptions extends CatalogConfig {
  /** Whether the second name of a locale is skipped without an error. */
  allowsDuplicateLocales?: boolean;
  /** Whether the app's ICU library leaves tags to a later step, as i18next-icu and Lingui do. */
  hasLooseTags?: boolean;
  /** Whether that library is i18next-icu, with which i18next still looks the keys up. */
  hasIcuPlugin?: boolean;
  /**
   * For a command that changes only the source locale: another locale's file is read when it is
   * first looked into. One that cannot be read is then empty, and gives no error.
   */
  defersTranslations?: boolean;
  /** The app's `defaultNS`, where that is an array. */
  defaultNamespaces?: string[];
  /** The `fallbackNS` in the app's code. One in the config outranks it. */
  fallbackNamespaces?: string[];
}

/** Where one locale file is. */
export interface FileLocation {
  /** Relative to the root, with forward slashes. */
  file: string;
  /** The pattern of `files` that it matches. */
  pattern: string;
  /** Canonical, such as `en-US`. */
  locale: string;
  /** The locale as the path spells it, such as `en_US`. */
  spelling: string;
  namespace: string;
}

/** One locale file. Paths are flattened, with dots between the levels and `0` for a first item. */
export interface LocaleFile extends FileLocation {
  text: string;
  encoding: Encoding;
  data: object;
  /** The text at each path. `''` stands for an empty string or null: not translated. */
  texts: Map<string, string>;
  /** The number of items in each array of texts. */
  lists: Map<string, number>;
  /** What lets the rules pass over most files: how many keys `data` has, and how they are named. */
  outline: { keys: number; hasDottedNames: boolean; hasCollisions: boolean };
}

/** The options with i18next's defaults filled in. */
export interface Syntax {
  name: SyntaxName;
  keySeparator: string | false;
  nsSeparator: string | false;
  /** In ICU no suffix has a meaning, and no key holds either of these two. */
  contextSeparator: string;
  pluralSeparator: string;
  defaultNS: string;
  /** `defaultNS`, and those that i18next tries after it. */
  defaultNamespaces: string[];
  /** Where i18next looks last, for a key of any namespace. */
  fallbackNamespaces: string[];
  /** A message's tree. */
  parse: MessageParser;
  /** A message cut at i18next's placeholders and references, as written. ICU has none of those. */
  split: Splitter;
}

export interface CatalogModel {
  options: CatalogOptions;
  syntax: Syntax;
  /** The canonical source locale. */
  source: string;
  /** Whether keys begin with their namespace. If not, each locale has one file, in `defaultNS`. */
  prefixed: boolean;
  /** Files by locale, then namespace, both sorted. */
  locales: Map<string, Map<string, LocaleFile>>;
  /** The files that could not be read. Nothing is known of their keys. */
  unread: FileLocation[];
  /** The files of excluded locales, and of a locale's second name. No edit reaches them. */
  skipped: string[];
}

/** The key that `t()` takes for a path. */
export function keyOf(model: CatalogModel, namespace: string, path: string): string {
  return model.prefixed ? `${namespace}.${path}` : path;
}

/** Whether a locale's file of a namespace exists but could not be read. */
export function isUnread(model: CatalogModel, locale: string, namespace: string): boolean {
  return model.unread.some((file) => file.locale === locale && file.namespace === namespace);
}
