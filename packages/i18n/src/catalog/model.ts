import type { Encoding } from '@keyrail/core/internal';
import type { Parser } from '../message/parse.js';
import type { SyntaxOptions } from '../options.js';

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
  i18next?: SyntaxOptions;
}

/** The config, and what the tools learn elsewhere. */
export interface CatalogOptions extends CatalogConfig {
  /** Whether the second name of a locale is skipped without an error. */
  allowsDuplicateLocales?: boolean;
  /** The app's `defaultNS`, where that is an array. */
  defaultNamespaces?: string[];
  /** The app's `fallbackNS`. */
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
  keySeparator: string | false;
  nsSeparator: string | false;
  contextSeparator: string;
  pluralSeparator: string;
  defaultNS: string;
  /** `defaultNS`, and those that i18next tries after it. */
  defaultNamespaces: string[];
  /** Where i18next looks last, for a key of any namespace. */
  fallbackNamespaces: string[];
  parse: Parser;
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

/** The catalog's locales that `locale` is a variety of, nearest first: `de` for `de-CH`. */
export function parentLocales(model: CatalogModel, locale: string): string[] {
  const tags = locale.split('-');
  return tags
    .map((_, index) => tags.slice(0, tags.length - 1 - index).join('-'))
    .filter((parent) => model.locales.has(parent));
}
