import { i18nError } from './runtime/errors.js';
import { forwardTo, type UntypedTranslator, untyped } from './runtime/forward.js';
import type { Call, MessageSource, Output } from './runtime/source.js';
import { createBinding, type Setup, type TranslatorInternals } from './runtime/translator.js';
import type { Catalog } from './types/catalog.js';
import type { Translate } from './types/translator.js';

const cache = /* @__PURE__ */ new WeakMap<TranslatorInternals, Map<string, UntypedTranslator>>();

/** The same translator, on a source that renders each call through the post-processors. */
function createProcessed(
  { setup, match, view }: TranslatorInternals,
  names: string[],
): UntypedTranslator {
  const { postProcess } = setup.source;
  if (!postProcess)
    throw i18nError(
      'instance-missing',
      'Post-processors belong to an i18next instance. Give createI18n one, or call your function on the text.',
    );
  const renderCall = (call: Call, output: Output): void => postProcess(call, output, names);
  const source: MessageSource = Object.create(setup.source, { renderCall: { value: renderCall } });
  const own: Setup = { ...setup, source, bind: (_, each) => createBinding(own, match, each) };
  return untyped(own.bind(match.tag, view).t);
}

/**
 * Returns a translator whose texts go through the named post-processors of your i18next instance,
 * like i18next's `postProcess` option. Without an instance, calling that translator throws
 * `instance-missing`: call your own function on the text instead.
 *
 * @example
 * withPostProcess(t, 'sentenceCase')('shop.title');
 */
export function withPostProcess<C extends Catalog, Own extends string, Joined, Tags>(
  t: Translate<C, Own, Joined, Tags>,
  names: string | readonly string[],
): Translate<C, Own, Joined, Tags>;
export function withPostProcess(t: unknown, names: string | readonly string[]): unknown {
  const list = [names].flat();
  // A store's translator stands for another one after each switch.
  return forwardTo(() => {
    const internals = untyped(t)['~internals'];
    const byNames = cache.get(internals) ?? new Map<string, UntypedTranslator>();
    const processed = byNames.get(`${list}`) ?? createProcessed(internals, list);
    cache.set(internals, byNames.set(`${list}`, processed));
    return processed;
  });
}
