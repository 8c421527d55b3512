import { type CatalogModel, sourceFiles } from '@keyrail/i18n/node';
import type { Setup } from '../libraries/i18next/setup.js';
import { hole } from '../syntax/term.js';
import type { KeyUse } from '../uses.js';
import type { Spelling } from '../values/spellings.js';
import { isWithin } from './key-index.js';
import { hasWords } from './patterns.js';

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
  return keySeparator ? text.replaceAll(keySeparator, '.') : text;
}

const combinations = (prefixes: Spelling[][]): Spelling[][] =>
  prefixes.reduce<Spelling[][]>(
    (heads, options) =>
      heads.flatMap((head) => options.map((option) => [...head, option])).slice(0, 64),
    [[]],
  );

function keyrailReadings(use: KeyUse, key: Spelling): Reading[] {
  const reading = (chain: Spelling[]): Reading => ({
    key: chain.map(({ text }) => text).join('.'),
    base: '',
    chain,
    lead: '',
  });
  const hasOwn = use.prefixes.length > 0 || use.joins.length === 0 || use.takes === 'group';
  const own = hasOwn ? combinations(use.prefixes).map((scopes) => reading([...scopes, key])) : [];
  if (use.takes === 'group') return own;
  if (key.text === hole) return [...own, ...use.joins.map((join) => reading([join, key]))];
  const [head = '', rest] = key.text.split(hole);
  const isJoined = use.joins.some(
    ({ text }) =>
      text.includes(hole) || isWithin(head, text) || (rest !== undefined && text.startsWith(head)),
  );
  return isJoined ? [...own, reading([key])] : own;
}

/** The namespace and the rest of `ns:key`. */
export function splitNamespace(
  { syntax: { nsSeparator } }: CatalogModel,
  text: string,
): [namespace: string, lead: string] | undefined {
  const at = nsSeparator ? text.indexOf(nsSeparator) : -1;
  return at > 0 ? [text.slice(0, at), `${text.slice(0, at)}${nsSeparator}`] : undefined;
}

/** The namespaces in which i18next looks for a key that names none. */
export function defaultNamespaces({ syntax }: CatalogModel, setup: Setup): string[] {
  const isSame = setup.defaultNamespaces[0] === syntax.defaultNS;
  return isSame ? [...new Set(setup.defaultNamespaces)] : [syntax.defaultNS];
}

function i18nextReadings(model: CatalogModel, setup: Setup, use: KeyUse, key: Spelling): Reading[] {
  const readingsIn = (namespace: string, lead = '', isOutOfReach = false): Reading[] =>
    combinations(use.prefixes).flatMap((prefixes) => {
      const path = [...prefixes.map(({ text }) => text), key.text.slice(lead.length)].join('.');
      // One file for a locale holds one namespace, or has the namespaces as its top level.
      return (model.prefixed ? [`${namespace}.`] : ['', `${namespace}.`]).flatMap((base) =>
        [...new Set([dotted(model, path), path])].map((each) => ({
          key: base + each,
          base,
          chain: [...prefixes, key],
          lead,
          isOutOfReach,
        })),
      );
    });

  const given =
    use.namespaces.length > 0
      ? use.namespaces
      : defaultNamespaces(model, setup).map((text) => [{ text }]);
  const triesAll = use.triesAll || setup.triesAllNamespaces || use.namespaces.length === 0;
  const plain = given.flatMap((spellings, index) =>
    spellings.flatMap(({ text }) => readingsIn(text, '', index > 0 && !triesAll)),
  );
  const split = key.head?.levels ? undefined : splitNamespace(model, key.text);
  const named = split ? readingsIn(...split) : [];
  const fallbacks = setup.fallbackNamespaces.flatMap((each) => readingsIn(each, split?.[1]));
  // A selector may begin with a namespace.
  const selected = sourceFiles(model).has(key.head?.levels?.[0] ?? hole)
    ? [{ key: key.text, base: '', chain: [key], lead: '' }]
    : [];
  // A sentence with a colon in it is a key as it stands.
  const isSentence = split && /\s/.test(key.text) && !sourceFiles(model).has(split[0]);
  const all = [
    ...(isSentence ? [...plain, ...named] : [...named, ...plain]),
    ...selected,
    ...fallbacks,
  ];
  return all.sort(
    (a: Reading, b: Reading) => Number(a.isOutOfReach ?? false) - Number(b.isOutOfReach ?? false),
  );
}

/** The full keys that a call may mean, in the order in which its library tries them. */
export function readingsOf(
  model: CatalogModel,
  setup: Setup,
  use: KeyUse,
  key: Spelling,
): Reading[] {
  if (use.library === 'loose') return [];
  return use.library === 'keyrail'
    ? keyrailReadings(use, key)
    : i18nextReadings(model, setup, use, key);
}

/** Whether all that decides a call's full key is known, so that no other reading is possible. */
export function isPinned(model: CatalogModel, use: KeyUse, key: Spelling): boolean {
  const isKnown = ({ text, sure }: Spelling): boolean => sure && hasWords(text);
  if (!use.traced || !use.prefixes.flat().every(isKnown)) return false;
  if (use.library === 'keyrail' || !model.prefixed) return true;
  if (sourceFiles(model).has(splitNamespace(model, key.text)?.[0] ?? hole)) return true;
  // The app may have a default namespace that the scan has not seen.
  return use.namespaces.length > 0
    ? use.namespaces.flat().every(isKnown)
    : sourceFiles(model).has(model.syntax.defaultNS);
}
