import type { Catalog, Key } from './catalog.js';
import type { Module } from './module.js';
import type { Random } from './random.js';

/** What the forms of one feature share. */
export interface Scene {
  random: Random;
  catalog: Catalog;
  module: Module;
  /** The namespace that the feature's translator is for, if it names one. */
  namespace: string;
  /** The path of the group that has the feature's keys. */
  group: string[];
  /** The line that imports the app's instance as `i18n`. */
  i18nImport: string;
  /** Passes a value on the command line, and gives the expression that reads it. */
  input(value: unknown): string;
  /** What the module imports to reach a file of the project. */
  sourceOf(file: string): string;
}

export interface Translator {
  /** The namespaces that it was given, and searches in order. */
  namespaces?: string[];
  /** The part of each key's path that it adds itself. */
  prefix?: string[];
  /** Whether a call gives an element, not a text. */
  isElement?: boolean;
  /** Whether a call's key goes straight to i18next. */
  isDirect?: boolean;
  /** Each option is a name and an expression. */
  call(key: string, options: Record<string, string>): string;
}

/** The keys of a feature, as its translator spells them. */
export interface Spelling {
  /** What both begin with. */
  base: string;
  leaves: string[];
  keys: string[];
  /** Whether a selector can spell them. */
  isSelectable: boolean;
}

/** Adds the statements that show the message of a key expression, each below the comment. */
export type Show = (key: string, comment?: string) => void;

export interface Message {
  /** The options of each call that shows it. */
  calls: Record<string, string>[];
  /** Turns a call's result into text. */
  format?(call: string): string;
  /** Other keys that it brought, which may be renamed too. */
  related?: Key[];
}
