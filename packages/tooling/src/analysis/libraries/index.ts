import { memoize } from '../../collections.js';
import type { CallFilter } from '../syntax/facts.js';
import type { LibraryName, Value } from '../values/value.js';
import { i18next } from './i18next/index.js';
import { keyrail } from './keyrail/index.js';
import type { Library } from './library.js';
import { nextIntl } from './next-intl/index.js';
import { isTranslatorName, unknownLibrary } from './unknown.js';

export const libraries: Record<LibraryName, Library> = {
  keyrail,
  i18next,
  'next-intl': nextIntl,
  unknown: unknownLibrary,
};

const all = Object.values(libraries);

export const libraryProviding = (specifier: string): Library | undefined =>
  all.find((library) => library.provides(specifier));

export function guessByName(name: string): Value | undefined {
  for (const library of all) {
    const value = library.guess(name);
    if (value) return value;
  }
  return undefined;
}

export const callFilter: CallFilter = {
  methods: new Set(all.flatMap(({ methods }) => methods)),
  isKnownName: memoize(
    (name: string) => name === '$t' || isTranslatorName(name) || guessByName(name) !== undefined,
  ),
};
