// What the functions and types of i18next and its bindings give.
import type { CallTerm, Term } from '../../syntax/term.js';
import {
  type Api,
  alternatives,
  type Evaluate,
  readOptions,
  type Translator,
  unknownTranslator,
  unknownValue,
  type Value,
} from '../../values/value.js';

const bindings =
  /^(i18next|(react|next|remix|svelte|angular|astro|jquery|gatsby-plugin-react)-i18next|i18next-vue)(\/|$)/;

/** What `declareI18next` writes for older versions. Generated modules are not scanned. */
const typedModule = /\/typed-((?:react-)?i18next)(?:\.[jt]s)?$/;

export const provides = (specifier: string): boolean =>
  bindings.test(specifier) || typedModule.test(specifier);

export const api = (name: string, traced = true): Api => ({
  kind: 'api',
  library: 'i18next',
  name,
  traced,
});

export const translatorOf = ({ traced, origin }: Pick<Api, 'traced' | 'origin'>): Translator => ({
  kind: 'translator',
  library: 'i18next',
  takes: 'key',
  prefixes: [],
  traced,
  origin,
});

export function member(value: Api | Translator, name: string): Value {
  if (value.kind === 'translator') return name === 'bind' ? value : unknownValue;
  if (value.t) {
    if (name === 't' || name === '0') return value.t;
    const isInstance = name === 'i18n' || name === 'i18next' || name === '1';
    return isInstance ? api('i18next', value.t.traced) : unknownValue;
  }
  if (value.name !== 'i18next') return unknownValue;
  if (name === 't') return translatorOf(value);
  if (name === 'exists') return { ...translatorOf(value), takes: 'question' };
  return name === 'default' ? value : { ...value, name };
}

export function exported(specifier: string, name: string): Value {
  if ((typedModule.exec(specifier)?.[1] ?? specifier) === 'i18next')
    return member(api('i18next'), name);
  // next-i18next has a `useT` and a `getT` of its own, which take a namespace.
  if (name === 'useT' || name === 'getT') return api('useTranslation');
  if (name === 'i18n') return api('i18next');
  return name === 'default' ? { kind: 'module', file: '', from: specifier } : api(name);
}

function useTranslation(evaluate: Evaluate, callee: Api, [namespaces, options]: Term[]): Value {
  const { properties, isOpen } = readOptions(evaluate, options);
  const [prefix, given] = [properties.get('keyPrefix'), properties.get('i18n')];
  const [instance] = given ? alternatives(evaluate(given)) : [];
  const t: Translator = {
    ...translatorOf({
      traced: callee.traced && !isOpen && !given,
      origin: instance?.kind === 'api' ? instance.origin : undefined,
    }),
    namespaces,
    prefixes: prefix ? [prefix] : [],
    triesAll: properties.has('nsMode'),
  };
  return { ...callee, name: 'hook', t };
}

const fixedTranslator = (base: Translator, namespaces?: Term, prefix?: Term): Translator => ({
  ...base,
  namespaces,
  prefixes: prefix ? [prefix] : [],
  triesAll: true,
});

export function call(
  evaluate: Evaluate,
  callee: Api | Translator,
  { file, args }: CallTerm,
): Value {
  if (callee.kind === 'translator') return { kind: 'translation' };
  const [first, second, third] = args;
  switch (callee.name) {
    case 'useTranslation':
      return useTranslation(evaluate, callee, args);
    case 'getFixedT':
      return fixedTranslator(translatorOf(callee), second, third);
    case 'TFunction':
      // The type does not bind the function, which may have been made for any namespace.
      return first
        ? fixedTranslator(translatorOf({ traced: false }), first, second)
        : unknownTranslator;
    case 'createInstance':
      return { ...callee, name: 'i18next', origin: { file } };
    case 'cloneInstance':
      return { ...callee, name: 'i18next', traced: false };
    case 'getI18n':
    case 'use':
    case 'init':
      return { ...callee, name: 'i18next' };
    case 'createI18nStore':
    case 'createI18nextStore':
      return first ? evaluate(first) : unknownValue;
    default:
      return unknownValue;
  }
}
