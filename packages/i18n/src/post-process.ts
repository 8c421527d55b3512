import { i18nError } from './runtime/errors.js';
import { forwardTo, untyped } from './runtime/forward.js';
import { postProcessParam } from './runtime/post-process-param.js';
import type { Catalog } from './types/catalog.js';
import type { Translate } from './types/translator.js';

/**
 * A translator whose texts go through post-processors of the app's i18next instance, as with the
 * `postProcess` option of a call to i18next. Without an instance, call your function on the text.
 *
 * @example
 * withPostProcess(t, 'sentenceCase')('shop.title');
 */
export function withPostProcess<C extends Catalog, Own extends string, Joined, Tags>(
  t: Translate<C, Own, Joined, Tags>,
  names: string | readonly string[],
): Translate<C, Own, Joined, Tags>;
export function withPostProcess(t: unknown, names: string | readonly string[]): unknown {
  return forwardTo(
    () => {
      if (untyped(t)['~internals'].source.renderCall) return untyped(t);
      throw i18nError(
        'instance-missing',
        'Post-processors belong to an i18next instance. Give createI18n one, or call your function on the text.',
      );
    },
    { [postProcessParam]: [names].flat() },
  );
}
