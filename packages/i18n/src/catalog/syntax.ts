import { createI18nextParser, createSplitter } from '../message/syntaxes/i18next.js';
import { patternsOf } from '../message/syntaxes/i18next-patterns.js';
import { createIcuParser } from '../message/syntaxes/icu.js';
import type { CatalogOptions, Syntax } from './model.js';

/** A noncharacter. With it as their separator, no key is a plural form or a context of another. */
const inNoKey = '\uffff';

export function resolveSyntax(options: CatalogOptions): Syntax {
  const { interpolation, defaultNS = 'translation', fallbackNS, ...given } = options.i18next ?? {};
  const patterns = patternsOf(interpolation);
  const i18next: Syntax = {
    name: 'i18next',
    keySeparator: '.',
    nsSeparator: ':',
    contextSeparator: '_',
    pluralSeparator: '_',
    ...given,
    defaultNS,
    defaultNamespaces: [...new Set([defaultNS, ...(options.defaultNamespaces ?? [])])],
    fallbackNamespaces: [fallbackNS ?? options.fallbackNamespaces ?? []].flat(),
    parse: createI18nextParser(patterns),
    split: createSplitter(patterns),
  };
  if (options.syntax !== 'icu') return i18next;
  // With i18next-icu it is still i18next that finds the key, but it tries no suffix.
  return {
    ...i18next,
    name: 'icu',
    contextSeparator: inNoKey,
    pluralSeparator: inNoKey,
    parse: createIcuParser({ hasLooseTags: options.hasLooseTags ?? false }),
    split: (text) => (text ? [text] : []),
  };
}
