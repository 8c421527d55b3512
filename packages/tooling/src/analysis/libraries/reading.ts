import type { CatalogModel } from '@keyrail/i18n/node';
import { hasWords } from '../values/patterns.js';
import type { Spelling } from '../values/spellings.js';

/** One way to read a key in a call: `key` is `base`, then the texts of `chain` joined by dots. */
export interface Reading {
  /** The full key, with a hole for each part that is not known. */
  key: string;
  /** What the translator implies and no literal of the chain spells, such as `common.`. */
  base: string;
  /** The scopes or the `keyPrefix`, and last the key. */
  chain: Spelling[];
  /** The `ns:` that the key is written with. */
  lead: string;
  /** In a later namespace of `useTranslation([…])`, which is loaded but not searched. */
  isOutOfReach?: boolean;
}

/** A path with dots between its levels, whatever separator the app writes. */
export function dotted({ syntax: { keySeparator } }: CatalogModel, text: string): string {
  return keySeparator && keySeparator !== '.' ? text.replaceAll(keySeparator, '.') : text;
}

/** The namespace of `ns:key`, and its lead `ns:`. */
export function splitNamespace(
  { syntax: { nsSeparator } }: CatalogModel,
  text: string,
): [namespace: string, lead: string] | undefined {
  const at = nsSeparator ? text.indexOf(nsSeparator) : -1;
  return at > 0 ? [text.slice(0, at), `${text.slice(0, at)}${nsSeparator}`] : undefined;
}

/** Each way to pick one spelling of each prefix. */
export const combinations = (prefixes: Spelling[][]): Spelling[][] =>
  prefixes.reduce<Spelling[][]>(
    (heads, options) => heads.flatMap((head) => options.map((option) => [...head, option])),
    [[]],
  );

export const isCertain = ({ text, sure }: Spelling): boolean => sure && hasWords(text);
