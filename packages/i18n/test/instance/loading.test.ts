import { describe, expect, test } from 'vitest';
import { createI18n, createSnapshot, defineCatalog } from '../../src/index.js';
import { backendOf, emptyCatalog, instanceOf } from './support.js';

const catalog = defineCatalog({
  source: 'en',
  resources: { en: { app: { word: 'Old' } }, de: { app: { word: 'Alt' } } },
});
const served = { en: { app: { word: 'New' } }, de: { app: { word: 'Neu' } } };
const withBackend = (backend, options = {}) =>
  instanceOf({ modules: [backend], ns: ['app'], ...options });

describe('a clone', () => {
  test("loads from its parent's backend", async () => {
    const parent = await withBackend(backendOf(served));
    const t = await createI18n(catalog, { instance: parent.cloneInstance() }).load('de');
    await parent.changeLanguage('de');
    expect([t('app.word'), parent.t('word')]).toEqual(['Neu', 'Neu']);
  });

  test("gives a snapshot the backend's texts", async () => {
    const parent = await withBackend(backendOf(served));
    const i18n = createI18n(catalog, { instance: parent.cloneInstance() });
    const snapshot = JSON.stringify(await createSnapshot(i18n, 'de'));
    expect(snapshot).toContain('Neu');
    expect(snapshot).not.toContain('Alt');
  });

  test('with a store of its own leaves its parent alone', async () => {
    const parent = await instanceOf({ resources: served });
    const instance = parent.cloneInstance({ forkResourceStore: true });
    const t = await createI18n(catalog, { instance }).load('en');
    instance.addResourceBundle('en', 'app', { word: 'Forked' });
    expect([t('app.word'), instance.t('word')]).toEqual(['Forked', 'Forked']);
  });

  test('keeps its own options', async () => {
    const resources = { en: { app: { hi: 'Hi {{who}}' } }, fr: { app: { hi: 'Salut {{who}}' } } };
    const parent = await instanceOf({ resources });
    const instance = parent.cloneInstance({
      lng: 'fr',
      interpolation: { ...parent.options.interpolation, defaultVariables: { who: 'Ada' } },
    });
    const t = await createI18n(emptyCatalog(['app'], ['en', 'fr']), { instance }).load('fr');
    expect([t('app.hi'), instance.t('hi')]).toEqual(['Salut Ada', 'Salut Ada']);
  });

  test("has its parent's formats and post-processors", async () => {
    const loud = { type: 'postProcessor', name: 'loud', process: (text) => `${text}!` };
    const resources = { en: { app: { k: '{{x, upper}}' } } };
    const parent = await instanceOf({ resources, modules: [loud], postProcess: 'loud' });
    parent.services.formatter.add('upper', (value) => value.toUpperCase());
    const instance = parent.cloneInstance();
    const t = await createI18n(emptyCatalog(), { instance }).load('en');
    expect([t('app.k', { x: 'a' }), instance.t('k', { x: 'a' })]).toEqual(['A!', 'A!']);
  });

  test('for each request adds no listeners to the store that they share', async () => {
    const parent = await instanceOf({ resources: served });
    const listeners = [];
    const on = parent.store.on.bind(parent.store);
    parent.store.on = (...args) => listeners.push(on(...args));
    const serve = () => createI18n(catalog, { instance: parent.cloneInstance() }).load('de');
    await serve();
    const first = listeners.length;
    const t = await serve();
    expect(listeners).toHaveLength(first);
    parent.addResource('de', 'app', 'word', 'Neuer');
    expect(t('app.word')).toBe('Neuer');
  });
});

describe('a backend', () => {
  const resources = {
    en: { app: { hint: 'Press $t(common:save)' }, common: { save: 'Save' }, shop: { k: 'Cart' } },
    de: { app: {}, common: { save: 'Sichern' }, shop: { k: 'Korb' } },
  };

  test('is asked once, and only for the namespaces of the scope', async () => {
    const backend = backendOf(resources);
    const instance = await withBackend(backend, { ns: [] });
    const i18n = createI18n(emptyCatalog(['app', 'shop'], ['en', 'de']), { instance });
    const [t] = await Promise.all([0, 1].map(() => i18n.load('de', { scope: 'shop' })));
    await instance.changeLanguage('de');
    expect([t('k'), instance.t('shop:k')]).toEqual(['Korb', 'Korb']);
    expect(backend.reads.sort()).toEqual(['de/shop', 'en/shop']);
  });

  test('is asked for what references reach', async () => {
    const instance = await withBackend(backendOf(resources), { ns: [] });
    const i18n = createI18n(defineCatalog({ source: 'en', resources }), { instance });
    expect((await i18n.load('de', { scope: 'app' }))('hint')).toBe('Press Sichern');
  });

  test('is asked for the fallback namespace', async () => {
    const instance = await withBackend(backendOf(resources), { ns: [], fallbackNS: 'common' });
    const i18n = createI18n(emptyCatalog(['common', 'shop'], ['en', 'de']), { instance });
    expect((await i18n.load('de', { scope: 'shop' }))('save')).toBe('Sichern');
  });

  test('may answer with a promise', async () => {
    const read = async (locale, namespace) => served[locale][namespace];
    const instance = await withBackend({ type: 'backend', callbackApi: false, init() {}, read });
    expect((await createI18n(catalog, { instance }).load('de'))('app.word')).toBe('Neu');
  });

  test('fills in what partialBundledLanguages leaves out', async () => {
    const backend = backendOf(served);
    const instance = await withBackend(backend, {
      resources: { en: { app: { word: 'Bundled' } } },
      partialBundledLanguages: true,
    });
    const i18n = createI18n(catalog, { instance });
    expect((await i18n.load('en'))('app.word')).toBe('Bundled');
    expect((await i18n.load('de'))('app.word')).toBe('Neu');
    expect(backend.reads).toEqual(['de/app']);
  });

  test('that i18next is still reading is waited for, and not asked again', async () => {
    const backend = backendOf(served);
    const instance = await withBackend(backend);
    const changing = instance.changeLanguage('de');
    expect((await createI18n(catalog, { instance }).load('de'))('app.word')).toBe('Neu');
    await changing;
    expect(backend.reads).toEqual(['en/app', 'de/app']);
  });

  test('shows its new texts after reloadResources', async () => {
    const live = structuredClone(served);
    const instance = await withBackend(backendOf(live));
    const t = await createI18n(catalog, { instance }).load('en');
    expect(t('app.word')).toBe('New');
    live.en.app.word = 'Newer';
    await instance.reloadResources();
    expect(t('app.word')).toBe('Newer');
  });

  test('is sent the keys that are missing', async () => {
    const created = [];
    const create = (locales, namespace, key, _text, _done, _options) =>
      created.push(`${locales}/${namespace}/${key}`);
    const instance = await withBackend({ ...backendOf(served), create }, { saveMissing: true });
    const t = await createI18n(catalog, { instance }).load('en');
    expect([t('app.word'), t('app.gone'), t.has('app.absent')]).toEqual(['New', 'gone', false]);
    expect(created).toEqual(['en/app/gone']);
  });
});

describe('resources that come later', () => {
  test.each([
    ['addResource', (instance) => instance.addResource('de', 'app', 'k', 'Spät')],
    ['addResources', (instance) => instance.addResources('de', 'app', { k: 'Spät' })],
    ['addResourceBundle', (instance) => instance.addResourceBundle('de', 'app', { k: 'Spät' })],
  ])('show at once after %s, also through a reference', async (_, add) => {
    const instance = await instanceOf({ resources: { en: { app: { k: 'Late', r: '$t(k)!' } } } });
    const t = await createI18n(catalog, { instance }).load('de', { scope: 'app' });
    expect([t('k'), t('r')]).toEqual(['Late', 'Late!']);
    add(instance);
    expect([t('k'), t('r')]).toEqual(['Spät', 'Spät!']);
  });

  test('bring a language that was asked for before', async () => {
    const instance = await instanceOf({ resources: served });
    const i18n = createI18n(catalog, { instance });
    expect((await i18n.load('fr')).locale).toBe('en');
    instance.addResourceBundle('fr', 'app', { word: 'Mot' });
    expect((await i18n.load('fr'))('app.word')).toBe('Mot');
  });

  test('may come with a second init', async () => {
    const instance = await instanceOf({ resources: served });
    const i18n = createI18n(catalog, { instance });
    expect((await i18n.load('en'))('app.word')).toBe('New');
    await instance.init({ resources: { en: { app: { word: 'Again' } } } });
    expect([(await i18n.load('en'))('app.word'), instance.t('word')]).toEqual(['Again', 'Again']);
  });
});
