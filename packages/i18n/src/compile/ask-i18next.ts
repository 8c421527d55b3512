import { createRequire } from 'node:module';
import type * as I18next from 'i18next';
import type { Syntax } from '../catalog/model.js';
import type { FormOrder } from '../runtime/compiled.js';

/** What the installed i18next does, where its versions differ or might. */
export interface I18nextBehaviour {
  forms: FormOrder;
  escapesSlash: boolean;
}

const key = 'k';
/** Begins each text, which tells it from the key that shows where there is none. */
const mark = '=';
const context = '{context}';
/** In French both 0 and 1 are `one`, as is the ordinal 1, so no other suffix can pass for it. */
const locale = 'fr';
const category = 'one';

function observe({ contextSeparator, pluralSeparator }: Syntax, module: string): I18nextBehaviour {
  // Loaded only now, since no other command needs it.
  const { createInstance }: typeof I18next = createRequire(import.meta.url)(module);
  const i18next = createInstance();
  const separators = { contextSeparator, pluralSeparator };
  i18next.init({
    ...separators,
    lng: locale,
    keySeparator: false,
    nsSeparator: false,
    initAsync: false,
    resources: {},
  });

  const plurals = [category, 'zero', 'other'].flatMap((each) => [
    pluralSeparator + each,
    `${pluralSeparator}ordinal${pluralSeparator}${each}`,
  ]);
  const suffixes = ['', contextSeparator + context].flatMap((first) =>
    ['', ...plurals].map((second) => first + second),
  );

  function translate(texts: Record<string, string>, options: object): string {
    i18next.removeResourceBundle(locale, 'translation');
    i18next.addResourceBundle(locale, 'translation', texts);
    return i18next.t(key, { ...options });
  }

  /** Offers every form, takes away the one that i18next shows, and asks again. */
  function orderFor(options: object): string[] {
    const texts = Object.fromEntries(suffixes.map((suffix) => [key + suffix, mark + suffix]));
    const order: string[] = [];
    for (;;) {
      const shown = translate(texts, { ...options, context });
      if (!shown.startsWith(mark)) return order;
      const suffix = shown.slice(mark.length);
      delete texts[key + suffix];
      order.push(suffix.replace(RegExp(`${category}$`), '{category}'));
    }
  }

  return {
    forms: {
      none: orderFor({}),
      zero: orderFor({ count: 0 }),
      cardinal: orderFor({ count: 1 }),
      ordinal: orderFor({ count: 1, ordinal: true }),
    },
    escapesSlash: translate({ [key]: '{{value}}' }, { value: '/' }) !== '/',
  };
}

const observed = new Map<string, I18nextBehaviour>();

/** Has i18next choose among all forms of a key, through its public API, and notes its choices. */
export function askI18next(syntax: Syntax, module = 'i18next'): I18nextBehaviour {
  const id = `${syntax.contextSeparator} ${syntax.pluralSeparator} ${module}`;
  const behaviour = observed.get(id) ?? observe(syntax, module);
  observed.set(id, behaviour);
  return behaviour;
}
