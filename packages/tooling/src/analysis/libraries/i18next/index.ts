import type { Library } from '../library.js';
import { collect, useOf } from './calls.js';
import { draft } from './draft.js';
import { isPinned, readings, respell, separator } from './keys.js';
import { newKeys } from './new-keys.js';
import { api, call, exported, member, provides } from './values.js';

export const i18next: Library = {
  methods: [
    ...['t', 'exists', 'getFixedT', 'useTranslation'],
    ...['init', 'createInstance', 'setDefaultNamespace'],
    ...['addResource', 'addResources', 'addResourceBundle'],
    ...['getResource', 'getResourceBundle', 'getDataByLanguage'],
  ],
  provides,
  exported,
  guess: (name) =>
    /^(i18next|useTranslation|Trans)$/.test(name) ? api(name, name === 'i18next') : undefined,
  member,
  call,
  useOf,
  collect,
  readings,
  isPinned,
  draft,
  newKeys,
  separator,
  respell,
};
