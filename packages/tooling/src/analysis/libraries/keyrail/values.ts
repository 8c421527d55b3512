// What Keyrail's functions and types give.
import { type CallTerm, type Term, unknown } from '../../syntax/term.js';
import {
  type Api,
  type Evaluate,
  type Origin,
  readOptions,
  type Translator,
  unknownTranslator,
  unknownValue,
  type Value,
} from '../../values/value.js';

export const envReaders = ['env', 'config', 'flag', 'explain'];

/** The functions and types that give a translator or a key, and so name a scope. */
export const takesScope =
  /^(load|translator|useT|getT|Translator|TranslatorFor|MessageKey|PlainKey)$/;

export const api = (name: string, traced = true, origin?: Origin): Api => ({
  kind: 'api',
  library: 'keyrail',
  name,
  traced,
  origin,
});

export const keyrailTranslator = (
  { traced, origin }: Api,
  scope?: Term,
  joins?: Term,
): Translator => ({
  kind: 'translator',
  library: 'keyrail',
  takes: 'key',
  prefixes: scope ? [scope] : [],
  joins,
  traced,
  origin,
});

export function member(value: Api | Translator, name: string): Value {
  if (value.kind === 'translator') {
    if (name === 'has') return { ...value, takes: 'question' };
    if (name === 'scope') return { ...value, takes: 'group' };
    if (name === 'rich') return { ...value, isRich: true };
    if (name === 'list') return { ...value, isList: true };
    return /^(html|bind)$/.test(name) ? value : unknownValue;
  }
  if (value.name === 'store' && name === 'translator') return { ...value, name };
  if (value.name === 'readers')
    return envReaders.includes(name) ? { ...value, name } : unknownValue;
  if (value.name === 'hooks' || (value.name === 'i18n' && name === 'load'))
    return { ...value, name };
  if (value.name === 'i18n' && name === 'instance')
    return { ...value, library: 'i18next', name: 'i18next', traced: false };
  return unknownValue;
}

function loaded(evaluate: Evaluate, callee: Api, options: Term | undefined): Translator {
  const { properties, isOpen } = readOptions(evaluate, options);
  const scope = properties.get('scope');
  if (isOpen && !scope) return { ...unknownTranslator, origin: callee.origin };
  const traced = callee.traced && !isOpen;
  return keyrailTranslator({ ...callee, traced }, scope, properties.get('join'));
}

/** Generated modules are not scanned, so a catalog is known by the import that asks for it. */
function originOf(evaluate: Evaluate, term: Term | undefined): Origin | undefined {
  const value = term && evaluate(term);
  return value?.kind === 'unknown' || value?.kind === 'api' ? value.origin : undefined;
}

export function call(
  evaluate: Evaluate,
  callee: Api | Translator,
  { file, args }: CallTerm,
): Value {
  const [first, second, third] = args;
  if (callee.kind === 'translator') {
    if (callee.takes !== 'group') return { kind: 'translation' };
    return { ...callee, takes: 'key', prefixes: [...callee.prefixes, first ?? unknown] };
  }
  const given = first && evaluate(first);
  const typed = { ...callee, origin: originOf(evaluate, first) };
  switch (callee.name) {
    case 'createI18n':
      // A catalog that is defined in code need not be the one in the locale files.
      return api('i18n', given?.kind !== 'api', typed.origin ?? { file });
    case 'defineCatalog':
      return api('catalog', true, { file, isDefinedInCode: true });
    case 'createReactI18n':
    case 'createNextI18n':
      return api('hooks', given?.kind !== 'api' || given.traced, typed.origin ?? { file });
    case 'defineEnv':
      return api('schema', true, { file });
    case 'createEnv':
    case 'createPublicEnv':
      return api('readers', true, (given?.kind === 'api' && given.origin) || { file });
    case 'createLocaleStore':
      return api('store');
    case 'translator':
      return loaded(evaluate, { ...typed, traced: given?.kind === 'api' && given.traced }, second);
    case 'createMessageFactory':
      return keyrailTranslator({ ...typed, traced: given?.kind !== 'api' });
    case 'withPostProcess':
      return given ?? unknownValue;
    case 'load':
      return loaded(evaluate, callee, second);
    case 'useT':
    case 'getT':
      return loaded(evaluate, callee, first);
    case 'Translator':
      return keyrailTranslator(typed, second, third);
    case 'TranslatorFor':
      return keyrailTranslator(typed, undefined, second);
    case 'MessageKey':
    case 'PlainKey':
      return { kind: 'key', of: keyrailTranslator(typed, second) };
    default:
      return unknownValue;
  }
}
