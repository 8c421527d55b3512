import type { Key } from './selector.js';
import type { Params } from './source.js';
import type { TranslatorInternals } from './translator.js';

type Method<Result> = (key: Key, params?: Params) => Result;

/** A translator as the runtime has it, without the types of a catalog. */
export interface UntypedTranslator extends Method<string> {
  readonly locale: string;
  readonly html: Method<string>;
  readonly rich: Method<unknown[]>;
  readonly list: Method<string[]>;
  has(key: string): boolean;
  scope(group: string): UntypedTranslator;
  readonly '~internals': TranslatorInternals;
}

export const untyped = (t: unknown): UntypedTranslator =>
  // A translator's public type leaves out its internals.
  t as UntypedTranslator;

/** A translator that hands each call to the one that `target` gives then, with `extra` parameters. */
export function forwardTo(target: () => UntypedTranslator, extra?: Params): UntypedTranslator {
  const all = (params?: Params): Params | undefined => (extra ? { ...params, ...extra } : params);
  const members: Pick<UntypedTranslator, keyof UntypedTranslator> = {
    html: (key, params) => target().html(key, all(params)),
    rich: (key, params) => target().rich(key, all(params)),
    list: (key, params) => target().list(key, all(params)),
    has: (key) => target().has(key),
    scope: (group) => forwardTo(() => target().scope(group), extra),
    get locale() {
      return target().locale;
    },
    get '~internals'() {
      const internals = target()['~internals'];
      return {
        ...internals,
        unscoped: () => forwardTo(() => untyped(internals.unscoped()), extra),
      };
    },
  };
  const t: Method<string> = (key, params) => target()(key, all(params));
  return untyped(Object.defineProperties(t, Object.getOwnPropertyDescriptors(members)));
}
