import { type CatalogModel, keyOf } from '@keyrail/i18n/node';
import { once } from '../../collections.js';
import { hole } from '../syntax/term.js';
import { endingsOf } from './key-index.js';
import type { Resolution } from './resolve.js';
import type { FreeStrings, Mention } from './strings.js';

/** The strings outside calls that could be the keys of one catalog. */
export interface Mentions {
  /** Whether a string or a template in a source file could be this key. */
  isInSources(namespace: string, path: string): boolean;
  /** The same, and in data files too. */
  isAnywhere(namespace: string, path: string): boolean;
  find(namespace: string, path: string): Mention[];
}

/** `counts` says whether a file's strings can reach this catalog. */
export function findMentions(
  model: CatalogModel,
  strings: () => FreeStrings,
  resolutions: Resolution[],
  counts: (file: string) => boolean,
): Mentions {
  const { nsSeparator, keySeparator } = model.syntax;
  // A lone word such as "title" counts only below a scope that some translator has.
  const scopes = once(
    () =>
      new Set(
        resolutions.flatMap(({ use, tried, found, spelling }) =>
          use.takes === 'group'
            ? found.map(({ key }) => `${key}.`)
            : tried
                .filter(({ chain }) => chain.length > 1)
                .map(({ key }) => key.slice(0, -spelling.text.length)),
        ),
      ),
  );
  const hasUnknownScope = resolutions.some(
    ({ use, kind }) =>
      kind !== 'exact' && use.prefixes.flat().some(({ text }) => text.includes(hole)),
  );

  /** The ways to write a key in this app. */
  function spellingsOf(namespace: string, path: string): string[] {
    const key = keyOf(model, namespace, path);
    const spellings = endingsOf(key).filter(
      (ending) =>
        ending === path ||
        ending.includes('.') ||
        hasUnknownScope ||
        scopes().has(key.slice(0, -ending.length)),
    );
    if (nsSeparator) spellings.push(namespace + nsSeparator + path);
    if (nsSeparator && !model.prefixed) spellings.push(path.replace('.', nsSeparator));
    if (!keySeparator || keySeparator === '.') return spellings;
    return [...spellings, ...spellings.map((each) => each.replaceAll('.', keySeparator))];
  }

  const has = (find: (key: string) => Mention[], namespace: string, path: string): boolean =>
    spellingsOf(namespace, path).some((each) => find(each).some(({ file }) => counts(file)));
  return {
    isInSources: (namespace, path) => has(strings().inSources, namespace, path),
    isAnywhere: (namespace, path) =>
      has(strings().inSources, namespace, path) || has(strings().inData, namespace, path),
    find: (namespace, path) =>
      spellingsOf(namespace, path)
        .flatMap((each) => [...strings().inSources(each), ...strings().inData(each)])
        .filter(({ file }) => counts(file)),
  };
}
