// What the functions of next-intl and use-intl give.
import { type CallTerm, hole, type Term, unknown } from '../../syntax/term.js';
import {
  type Api,
  alternatives,
  type Evaluate,
  readOptions,
  type Translator,
  unknownValue,
  type Value,
} from '../../values/value.js';

export const givesTranslator = /^(useTranslations|getTranslations|createTranslator)$/;

export const api = (name: string, traced = true): Api => ({
  kind: 'api',
  library: 'next-intl',
  name,
  traced,
});

export function member(value: Api | Translator, name: string): Value {
  if (value.kind === 'api') return value.name === 'extracted' ? value : unknownValue;
  if (name === 'has') return { ...value, takes: 'question' };
  if (name === 'raw') return { ...value, returnsObjects: true };
  if (name === 'rich' || name === 'markup') return { ...value, isRich: true };
  return name === 'bind' ? value : unknownValue;
}

/** The argument is the namespace, or options that have one. */
function translator(evaluate: Evaluate, callee: Api, argument: Term | undefined): Translator {
  const t: Translator = {
    kind: 'translator',
    library: 'next-intl',
    takes: 'key',
    prefixes: argument ? [argument] : [],
    traced: callee.traced,
  };
  if (!argument || !alternatives(evaluate(argument)).some(({ kind }) => kind === 'object'))
    return t;
  const { properties, isOpen } = readOptions(evaluate, argument);
  const namespace = properties.get('namespace') ?? (isOpen ? unknown : undefined);
  const messages = properties.get('messages');
  // Messages that are written in the code need not be those of the locale files.
  const hasOwnMessages = messages !== undefined && evaluate(messages).kind === 'object';
  return { ...t, prefixes: namespace ? [namespace] : [], traced: t.traced && !hasOwnMessages };
}

export function call(evaluate: Evaluate, callee: Api | Translator, term: CallTerm): Value {
  if (callee.kind === 'translator')
    return callee.returnsObjects ? unknownValue : { kind: 'translation' };
  if (givesTranslator.test(callee.name)) return translator(evaluate, callee, term.args[0]);
  if (/^(use|get)Messages$/.test(callee.name))
    return {
      kind: 'json',
      origin: { file: term.file, from: `${hole}.json` },
      path: [],
      isCatalog: true,
    };
  if (/^(use|get)Extracted$/.test(callee.name)) return api('extracted');
  return callee.name === 'extracted' ? { kind: 'translation' } : unknownValue;
}
