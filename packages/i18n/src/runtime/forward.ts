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

/** A translator that hands each call to the one that `target` gives then. */
export function forwardTo(target: () => UntypedTranslator): UntypedTranslator {
  const members: Pick<UntypedTranslator, keyof UntypedTranslator> = {
    html: (key, params) => target().html(key, params),
    rich: (key, params) => target().rich(key, params),
    list: (key, params) => target().list(key, params),
    has: (key) => target().has(key),
    scope: (group) => forwardTo(() => target().scope(group)),
    get locale() {
      return target().locale;
    },
    get '~internals'() {
      return target()['~internals'];
    },
  };
  const t: Method<string> = (key, params) => target()(key, params);
  return untyped(Object.defineProperties(t, Object.getOwnPropertyDescriptors(members)));
}
