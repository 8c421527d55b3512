import { find } from '@keyrail/core/internal';
import { isText } from '../message/is-text.js';
import { createParser } from '../message/parse.js';
import { type Bundle, type Bundles, bundlesFor, createBundles } from './bundles.js';
import type { Context } from './lookup.js';
import type { MissingTranslation } from '../types/missing.js';
import { matchLocale } from './match-locale.js';
import { remember } from './remember.js';
import type { CatalogData, Choice, Engine, Params, View } from './shapes.js';
import { createTranslator } from './translator.js';

/** What `load` takes for a locale: a tag, or tags in order of preference. */
export type Wanted = string | readonly string[] | null | undefined;

/** What is behind an `I18n`. */
export interface Runtime extends Pick<Bundles, 'put'> {
  engine: Engine;
  negotiate(wanted: Wanted): Choice;
  bundlesOf(choice: Choice, view: View): Bundle[];
  /** A promise for the bundles of a view, or `undefined` if all are there. */
  prepare(choice: Choice, view: View): Promise<unknown> | undefined;
  /** The same translator for the same choice and view. */
  translator(choice: Choice, view: View): unknown;
}

/** Made at first use, since an app may initialise its instance after `createI18n`. */
export const runtimeOf = (i18n: object): Runtime =>
  // Left out of `I18n`, so that it can change.
  (i18n as { '~runtime'(): Runtime })['~runtime']();

const isList = (value: unknown): unknown => Array.isArray(value) && value.length;

export function createRuntime(
  catalog: CatalogData,
  engine: Engine,
  isOwn: boolean,
  onMissing?: (missing: MissingTranslation) => void,
): Runtime {
  const { store, services, options } = engine;
  if (!store) throw Error('Call init() on the i18next instance before loading from it.');
  const { source } = catalog;
  const bundles = createBundles(catalog, engine);
  const choices = new Map<string, Choice>();
  const translators = new Map<string, unknown>();
  const context: Context = {
    catalog,
    engine,
    // i18next chooses the language and the form. Only the walk to a path is ours, because its own
    // cannot reach every key of a file that mixes flat and nested keys.
    resolver: Object.assign(Object.create(engine.translator), {
      resourceStore: {
        getResource: (code: string, name: string, path: string, { returnObjects }: Params) =>
          find(store.data[code]?.[name], path, returnObjects ? isList : isText),
      },
    }),
    parse: createParser(options.interpolation),
    escape: services.interpolator.escape,
    isOwn,
    version: 0,
  };
  store.on('added removed', () => {
    context.version++;
    choices.clear();
  });

  // `dev` is what i18next 26 falls back to where an app names nothing.
  const chainOf = (locale: string): string[] =>
    [...new Set([...services.languageUtils.toResolveHierarchy(locale), source])].filter(
      (code) => code !== 'dev',
    );

  const bundlesOf: Runtime['bundlesOf'] = ([locale], view) =>
    bundlesFor(catalog, chainOf(locale), view);

  function translator(choice: Choice, view: View): unknown {
    const id = JSON.stringify([choice, view.scope, view.join]);
    const reopen = (inner: View): unknown => translator(choice, inner);
    return (
      translators.get(id) ??
      remember(
        translators,
        id,
        createTranslator(context, { choice, chain: chainOf(choice[0]), view, onMissing, reopen }),
      )
    );
  }

  function choose(wanted: Wanted): Choice {
    const locales = [
      source,
      ...catalog.locales,
      // An app's instance may have more.
      ...(options.supportedLngs || Object.keys(store.data)),
    ];
    for (const tag of [wanted].flat()) {
      const choice = matchLocale(locales, `${tag}`);
      if (choice) return choice;
    }
    return [source, source];
  }

  return {
    engine,
    put: bundles.put,
    negotiate: (wanted) => choices.get(`${wanted}`) ?? remember(choices, `${wanted}`, choose(wanted)),
    bundlesOf,
    prepare(choice, view) {
      const loading = bundlesOf(choice, view).flatMap((bundle) => bundles.load(bundle) ?? []);
      return loading.length > 0 ? Promise.all(loading) : undefined;
    },
    translator,
  };
}
