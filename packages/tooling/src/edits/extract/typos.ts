// Tells a misspelt key from a new one that only looks like its neighbours, as `step2` or `maxWidth` do.
import { distance } from '@keyrail/core/internal';
import { sourceFiles } from '@keyrail/i18n/node';
import type { Catalog } from '../../analysis/analyze.js';
import { keyOfMessage, sourceMessages, sourceTexts } from '../../analysis/usage/key-index.js';
import { addTo, memoize } from '../../collections.js';

/** `cart.addItem2` gives `cart`, `add`, `item` and `2`. */
const wordsOf = (text: string): string[] =>
  Array.from(text.matchAll(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\d+/gu), ([word]) =>
    word.toLowerCase(),
  );

const without = (words: string[], at: number): string => words.with(at, '*').join(' ');

const indexOf = memoize(({ model, usage }: Catalog) => {
  const byLetters = new Map<string, string[]>();
  /** The keys that have all words but one in common, each with that word. */
  const byOtherWords = new Map<string, { key: string; word: string }[]>();
  const vocabulary = new Set<string>();
  for (const message of sourceMessages(model)) {
    const key = keyOfMessage(model, message);
    const words = wordsOf(key);
    addTo(byLetters, words.join(''), key);
    for (const [at, word] of words.entries()) {
      addTo(byOtherWords, without(words, at), { key, word });
      vocabulary.add(word);
    }
  }
  for (const [, text] of sourceTexts(model)) for (const word of wordsOf(text)) vocabulary.add(word);
  const unused = new Set(usage.unclaimed().map(({ key }) => key));
  return { byLetters, byOtherWords, vocabulary, unused };
});

const textsOf = memoize(
  ({ model }: Catalog) => new Set(sourceTexts(model).map(([, text]) => text)),
);

export interface Candidate {
  /** The full key, and its parts. */
  key: string;
  namespace: string;
  path: string;
  /** The call's default. */
  text: string | undefined;
  isSentence: boolean;
}

function findNearKey(catalog: Catalog, { key, text, isSentence }: Candidate): string | undefined {
  const { index } = catalog;
  // Most new keys come with a new text, and need no index.
  if (text !== undefined && !isSentence && !textsOf(catalog).has(text)) return undefined;
  const { byLetters, byOtherWords, vocabulary, unused } = indexOf(catalog);
  const hasSameText = (other: string): boolean => {
    const message = index.messages.get(other);
    return message?.forms.some((form) => message.file.texts.get(form) === text) ?? false;
  };
  // A default of its own shows that the call means another text.
  const mayMean = (other: string): boolean =>
    other !== key && (text === undefined || isSentence || hasSameText(other));

  const words = wordsOf(key);
  // "Delete" and "Delete?" are two sentences, unless the code has stopped using the first.
  const respelt = byLetters
    .get(words.join(''))
    ?.find((other) => mayMean(other) && (!isSentence || unused.has(other)));
  if (respelt) return respelt;

  for (const [at, word] of words.entries()) {
    if (/\d/.test(word)) continue;
    const near = byOtherWords.get(without(words, at))?.find((other) => {
      const length = Math.max(word.length, other.word.length);
      if (length < 4 || other.word === word || !mayMean(other.key)) return false;
      const isUnused = unused.has(other.key);
      const isPlural = word === `${other.word}s` || `${word}s` === other.word;
      if (vocabulary.has(word) && !isUnused && (isSentence || !isPlural)) return false;
      if (isPlural && isSentence && !isUnused) return false;
      const limit = isUnused && length >= 8 && !vocabulary.has(word) ? 2 : 1;
      return distance(word, other.word, limit) <= limit;
    });
    if (near) return near.key;
  }
  return undefined;
}

/** The existing key that a new one is more likely a misspelling of. */
export function findIntendedKey(catalog: Catalog, candidate: Candidate): string | undefined {
  const near = findNearKey(catalog, candidate);
  if (near === undefined) return undefined;
  const isTranslated = [...catalog.model.locales.values()].some((files) =>
    files.get(candidate.namespace)?.texts.has(candidate.path),
  );
  return isTranslated ? undefined : near;
}

/** The namespace that a new one is more likely a misspelling of. */
export function findIntendedNamespace({ model }: Catalog, namespace: string): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const isNumbered = (name: string): boolean =>
    name.replace(/\d+/g, '') === namespace.replace(/\d+/g, '');
  const known = [...sourceFiles(model).keys()];
  if (known.includes(namespace)) return undefined;
  const limit = namespace.length < 4 ? 0 : 1;
  return known.find(
    (name) => !isNumbered(name) && distance(plain(name), plain(namespace), limit) <= limit,
  );
}
