import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInstance } from 'i18next';
import { expect } from 'vitest';
import { repo } from '../../../../test/support/project.js';
import { createI18n, defineCatalog } from '../../src/index.js';

const folder = process.env['KEYRAIL_I18NEXT'] ?? join(repo, 'node_modules/i18next');

/** The major version of the i18next under test. test/compat/run.js goes through them all. */
export const major = Number.parseInt(
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version,
  10,
);

/** An initialised instance. `modules` are its plugins, and the rest are i18next's options. */
export async function instanceOf({ modules = [], resources, interpolation, ...options } = {}) {
  const instance = createInstance();
  for (const module of modules) instance.use(module);
  await instance.init({
    lng: 'en',
    fallbackLng: 'en',
    defaultNS: 'app',
    showSupportNotice: false,
    resources: structuredClone(resources),
    interpolation: { escapeValue: false, ...interpolation },
    ...options,
  });
  return instance;
}

/** A catalog with these namespaces and locales but no texts, so that all come from the instance. */
export function emptyCatalog(namespaces = ['app'], locales = ['en']) {
  const bundles = Object.fromEntries(namespaces.map((name) => [name, {}]));
  const resources = Object.fromEntries(locales.map((locale) => [locale, bundles]));
  return defineCatalog({ source: 'en', resources });
}

/**
 * Sets Keyrail beside i18next, each with an instance of its own. `text(key, params)` gives the text
 * of a key in `app`, and fails unless both give the same, on a first call and on a second.
 */
export async function besideI18next({ texts, prepare = (_instance) => {}, ...options }) {
  const { resources = { en: { app: texts } }, lng = 'en' } = options;
  const [instance, peer] = await Promise.all(
    [0, 1].map(() => instanceOf({ resources, ...options })),
  );
  prepare(instance);
  prepare(peer);
  const catalog = emptyCatalog(Object.keys(resources.en), Object.keys(resources));
  const t = await createI18n(catalog, { instance }).load(lng, { scope: 'app' });
  function text(key, params = {}) {
    const path = key.replaceAll('.', options.keySeparator || '.');
    const expected = peer.t(path, { ns: 'app', ...params });
    expect([t(key, params), t(key, params)]).toEqual([expected, expected]);
    return expected;
  }
  return { text, t, instance, peer };
}

/** A backend that serves `resources` a moment later, fails for the rest, and lists its reads. */
export function backendOf(resources) {
  const reads: string[] = [];
  function read(locale, namespace, done) {
    reads.push(`${locale}/${namespace}`);
    const texts = structuredClone(resources[locale]?.[namespace]);
    setTimeout(() => (texts ? done(null, texts) : done(new Error('404'), false)));
  }
  return { type: 'backend', callbackApi: true, init() {}, read, reads };
}
