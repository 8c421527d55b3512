// A `t` or an `i18n` that is known only by its name. It may be any library's, or a wrapper.
import { unknownTranslator, unknownValue } from '../values/value.js';
import { i18next } from './i18next/index.js';
import { keyrail } from './keyrail/index.js';
import type { Library } from './library.js';
import { nextIntl } from './next-intl/index.js';

export const unknownLibrary: Library = {
  // Its calls are read as i18next's, whose options are the more that can change a key's meaning.
  ...i18next,
  methods: ['$t'],
  provides: () => false,
  guess(name) {
    if (name === 't') return unknownTranslator;
    return name === 'i18n' ? { kind: 'api', library: 'unknown', name, traced: false } : undefined;
  },
  member(value, name) {
    if (value.kind === 'translator' && nextIntl.methods.includes(name))
      return nextIntl.member(value, name);
    if (value.kind === 'translator' || name === 'load' || name === 'instance')
      return keyrail.member(value.kind === 'api' ? { ...value, library: 'keyrail' } : value, name);
    return value.name === 'i18n'
      ? i18next.member({ ...value, library: 'i18next', name: 'i18next' }, name)
      : unknownValue;
  },
  call: (evaluate, callee, call) =>
    callee.kind === 'translator' ? keyrail.call(evaluate, callee, call) : unknownValue,
  collect: () => {},
  readings: () => [],
  isPinned: () => false,
};

/** Names that people give to translators. A call of one keeps keys, but is not checked. */
export const isTranslatorName = (name: string): boolean =>
  /^(tr|__|i18n|translate|translator|localize|t(Fn|Func|Function))$/.test(name);
