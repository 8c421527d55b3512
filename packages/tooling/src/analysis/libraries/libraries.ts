// What the scan knows of Keyrail, i18next and React.
import { type Term, unknown } from '../syntax/term.js';
import {
  type Api,
  type Evaluate,
  readOptions,
  type Translator,
  unknownValue,
  type Value,
} from '../values/value.js';

export const envReaders = ['env', 'config', 'flag', 'explain'];

/** The methods that are worth a look. */
export const methodNames = new Set([
  ...[
    't',
    '$t',
    'rich',
    'html',
    'list',
    'has',
    'exists',
    'scope',
    'load',
    'useT',
    'getT',
    'getFixedT',
  ],
  ...[
    'useTranslation',
    'init',
    'createInstance',
    'addResource',
    'addResources',
    'addResourceBundle',
  ],
  ...envReaders,
]);

const packages = /^(i18next|(react|next|remix)-i18next|@?keyrail|react$)(\/|$)/;

/** Names that say enough by themselves, where an import cannot be followed. */
const telling = new Set([
  'useTranslation',
  'Trans',
  'useT',
  'getT',
  'i18next',
  'Translator',
  'TranslatorFor',
  'MessageKey',
  'PlainKey',
]);

const api = (name: string, traced = true): Api => ({ kind: 'api', name, traced });

export const looseTranslator: Translator = {
  kind: 'translator',
  library: 'loose',
  takes: 'key',
  prefixes: [],
  traced: false,
};

const i18nextT = (traced: boolean): Translator => ({
  ...looseTranslator,
  library: 'i18next',
  traced,
});

export const isLibrary = (from: string): boolean => packages.test(from);

export function libraryExport(from: string, name: string): Value {
  if (from === 'i18next')
    return name === 'default' ? api('i18next') : memberOf(api('i18next'), name);
  // next-i18next has a `useT` and a `getT` of its own, which take a namespace.
  if (from.includes('i18next') && /^(useT|getT)$/.test(name)) return api('useTranslation');
  if (name === 'i18n') return api('i18next');
  return name === 'default' ? { kind: 'module', file: '', from } : api(name);
}

export function guessByName(name: string): Value {
  if (name === 't') return looseTranslator;
  if (name === 'i18n') return api('i18n', false);
  return telling.has(name) ? api(name, name === 'i18next') : unknownValue;
}

/** `i18n` is Keyrail's instance or, where only the name is known, either library's. */
export function memberOf(value: Value, name: string): Value {
  if (value.kind === 'hook') {
    if (name === 't' || name === '0') return value.t;
    return name === 'i18n' || name === '1' ? api('i18next', value.t.traced) : unknownValue;
  }
  if (value.kind === 'translator') {
    if (name === 'has') return { ...value, takes: 'question' };
    if (name === 'scope') return { ...value, takes: 'group' };
    return /^(rich|html|list|bind)$/.test(name) ? value : unknownValue;
  }
  if (value.kind !== 'api') return unknownValue;
  const { traced } = value;
  if (value.name === 'readers') return envReaders.includes(name) ? api(name, traced) : unknownValue;
  if (value.name === 'hooks') return api(name, traced);
  if (value.name === 'i18n' && name === 'load') return api('load', traced);
  if (value.name === 'i18n' && name === 'instance') return api('i18next', false);
  if (value.name !== 'i18next' && value.name !== 'i18n') return unknownValue;
  if (name === 't') return i18nextT(traced);
  if (name === 'exists') return { ...i18nextT(traced), takes: 'question' };
  return name === 'default' ? value : api(name === 'use' ? 'i18next.use' : name, traced);
}

function keyrailT(evaluate: Evaluate, traced: boolean, options: Term | undefined): Translator {
  const { properties, isOpen } = readOptions(evaluate, options);
  const scope = properties.get('scope');
  if (isOpen && !scope) return looseTranslator;
  return {
    ...looseTranslator,
    library: 'keyrail',
    prefixes: scope ? [scope] : [],
    joins: properties.get('join'),
    traced: traced && !isOpen,
  };
}

function useTranslation(evaluate: Evaluate, traced: boolean, [namespaces, options]: Term[]): Value {
  const { properties, isOpen } = readOptions(evaluate, options);
  const prefix = properties.get('keyPrefix');
  const t: Translator = {
    ...i18nextT(traced && !isOpen && !properties.has('i18n')),
    namespaces,
    prefixes: prefix ? [prefix] : [],
    triesAll: properties.has('nsMode'),
  };
  return { kind: 'hook', t };
}

export function callOf(evaluate: Evaluate, callee: Value, args: Term[]): Value {
  const [first, second, third] = args;
  if (callee.kind === 'translator') {
    if (callee.takes !== 'group') return api('translation');
    return { ...callee, takes: 'key', prefixes: [...callee.prefixes, first ?? unknown] };
  }
  if (callee.kind !== 'api') return unknownValue;
  const { name, traced } = callee;
  const typed = (scope?: Term, joins?: Term): Translator => ({
    ...looseTranslator,
    library: 'keyrail',
    prefixes: scope ? [scope] : [],
    joins,
    traced,
  });
  switch (name) {
    case 'createI18n': {
      // A catalog that is defined in code need not be the one in the locale files.
      const catalog = first && evaluate(first);
      return api('i18n', catalog?.kind !== 'api');
    }
    case 'defineCatalog':
      return api('catalog');
    case 'createReactI18n':
    case 'createNextI18n': {
      const instance = first && evaluate(first);
      return api('hooks', instance?.kind !== 'api' || instance.traced);
    }
    case 'createEnv':
    case 'createPublicEnv':
      return api('readers');
    case 'load':
      return keyrailT(evaluate, traced, second);
    case 'useT':
    case 'getT':
      return keyrailT(evaluate, traced, first);
    case 'Translator':
      return typed(second, third);
    case 'TranslatorFor':
      return typed(undefined, second);
    case 'MessageKey':
    case 'PlainKey':
      return { kind: 'key', of: typed(second) };
    case 'useTranslation':
      return useTranslation(evaluate, traced, args);
    case 'getFixedT':
      return {
        ...i18nextT(traced),
        namespaces: second,
        prefixes: third ? [third] : [],
        triesAll: true,
      };
    case 'TFunction':
      // The type does not bind the function, which may have been made for any namespace.
      return first
        ? {
            ...i18nextT(false),
            namespaces: first,
            prefixes: second ? [second] : [],
            triesAll: true,
          }
        : looseTranslator;
    case 'createInstance':
    case 'cloneInstance':
    case 'getI18n':
    case 'i18next.use':
    case 'init':
      return api('i18next', traced && name !== 'cloneInstance');
    case 'use':
    case 'useCallback':
    case 'cache':
      return first ? evaluate(first) : unknownValue;
    case 'useMemo':
      return first ? evaluate({ kind: 'call', callee: first, args: [] }) : unknownValue;
    default:
      return unknownValue;
  }
}
