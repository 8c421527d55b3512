import { find } from '@keyrail/core/internal';
import { localeHints } from '../locale/hints.js';
import { isText } from '../message/is-text.js';
import { createLoad, type Load } from './bundles.js';
import { matchLocale } from './match-locale.js';
import { remember } from './remember.js';
import type { CatalogData, Context, Engine, Params, View } from './shapes.js';
import { createTranslator, type Opened } from './translator.js';

/** Negotiates a locale. The same tag and view give the same translator. */
type Open = (wanted: unknown, view?: View) => Opened;

/** What is behind an `I18n`. */
export type Runtime = [open: Open, load: Load, engine: Engine];

/** Made at first use, since an app may initialise its instance after `createI18n`. */
export const runtimeOf = (i18n: object): Runtime =>
  // Left out of `I18n`, so that it can change.
  (i18n as { _(): Runtime })._();

export function createRuntime(
  catalog: CatalogData,
  engine: Engine,
  settings: Pick<Context, 'instance' | 'onMissing' | 'timeZone'>,
): Runtime {
  const { store } = engine;
  if (!store) throw Error('Call init() on i18next first.');
  const opened = new Map<string, Opened>();
  // i18next chooses the language and the form. Only the walk to a path is ours, because its own
  // cannot reach every key of a file that mixes flat and nested keys.
  const context = {
    __proto__: engine.translator,
    ...settings,
    version: 0,
    resourceStore: {
      getResource: (code: string, name: string, path: string, { returnObjects }: Params) => {
        const found = find(store.data[code]?.[name], path, (value) =>
          returnObjects ? Array.isArray(value) && value.length : isText(value),
        );
        return returnObjects ? found : found?.toString();
      },
    },
    // The compiler does not know what `__proto__` does.
  } as unknown as Context;
  store.on('added removed', () => context.version++);

  const open: Open = (wanted, view = {}) => {
    const id = JSON.stringify([wanted, view]);
    if (!opened.has(id)) {
      // An app's instance may have more locales than the catalog, and its own fallbacks.
      const { supportedLngs, fallbackLng } = context.options;
      const locales = [
        catalog.source,
        ...catalog.locales,
        ...(supportedLngs ||
          Object.keys(store.data).filter(store.hasLanguageSomeTranslations, store)),
      ];
      const tags = [wanted, context.languageUtils.getFallbackCodes(fallbackLng, `${wanted}`)];
      const { locale, tag } = matchLocale(locales, tags.flat().map(String), localeHints(locales));
      remember(
        opened,
        id,
        tag === wanted
          ? createTranslator(catalog, context, [locale, tag], view, open)
          : open(tag, view),
      );
    }
    // Put there just now, if not before.
    return opened.get(id) as Opened;
  };
  return [open, createLoad(catalog, engine), engine];
}
