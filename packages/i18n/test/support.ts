import { createInstance } from 'i18next';
import { createI18n, defineCatalog } from '../src/index.js';
import { compiledCatalog } from './compiled.js';

function helpersFor(catalogOf) {
  const load = (resources, locale = 'en', view?, options?) =>
    createI18n(catalogOf(resources), options).load(locale, view);

  /** A translator for the texts of one English namespace. */
  const english = (texts, options?) => load({ en: { a: texts } }, 'en', { scope: 'a' }, options);

  /** A catalog whose loads are listed in `asked`, and wait or fail as `gate` says. */
  function gatedCatalog(resources, gate = (_id: string): unknown => undefined) {
    const catalog = catalogOf(resources);
    const asked: string[] = [];
    for (const [id, loader] of Object.entries(catalog.loaders)) {
      catalog.loaders[id] = async () => {
        asked.push(id);
        await gate(id);
        return loader();
      };
    }
    return { catalog, asked };
  }

  return { catalogOf, load, english, gatedCatalog };
}

export const defined = helpersFor((resources, source = 'en') =>
  defineCatalog({ source, resources }),
);
export const compiled = helpersFor((resources, source = 'en') =>
  compiledCatalog(resources, { source }),
);
export const { catalogOf, load, english, gatedCatalog } = defined;

/** For `describe.each`: the helpers for each source of messages. */
export const sources = [
  { name: 'a compiled catalog', ...compiled },
  { name: 'defineCatalog', ...defined },
];

export function instanceWith(options = {}, ...modules) {
  const instance = createInstance();
  for (const module of modules) instance.use(module);
  instance.init({ lng: 'en', fallbackLng: 'en', initAsync: false, ...options });
  return instance;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}
