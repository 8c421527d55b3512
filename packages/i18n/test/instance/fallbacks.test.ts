import { describe, expect, test } from 'vitest';
import { besideI18next, major } from './support.js';

describe('languages', () => {
  const resources = {
    en: { app: { hi: 'Hello', bye: 'Goodbye', only: 'English' } },
    fr: { app: { bye: 'Au revoir' } },
    it: { app: { bye: 'Ciao', only: 'Italiano' } },
    de: { app: { hi: 'Hallo' } },
    'de-AT': { app: { bye: 'Baba' } },
  };

  test.each([
    ['a list', 'de', ['fr', 'it'], 'Hallo|Au revoir|Italiano'],
    ['a map by language', 'de', { de: ['fr', 'en'] }, 'Hallo|Au revoir|English'],
    [
      'a map by region',
      'de-CH',
      { 'de-CH': ['fr', 'en'], default: ['en'] },
      'Hallo|Au revoir|English',
    ],
    ["a map's language, for a region", 'de-CH', { de: ['it'] }, 'Hallo|Ciao|Italiano'],
    ["a map's default", 'de', { fr: ['en'], default: ['it'] }, 'Hallo|Ciao|Italiano'],
    ['a map, for a language without texts', 'rm', { rm: ['de', 'it'] }, 'Hallo|Ciao|Italiano'],
    ['a function', 'de-CH', (code) => (code === 'de-CH' ? 'it' : 'en'), 'Hallo|Ciao|Italiano'],
    ['a region', 'fr', ['de-AT', 'en'], 'Hello|Au revoir|English'],
  ])('fallbackLng may be %s', async (_, lng, fallbackLng, expected) => {
    const { text } = await besideI18next({ resources, lng, fallbackLng });
    expect(['hi', 'bye', 'only'].map((key) => text(key)).join('|')).toBe(expected);
  });

  test.each([
    [{ load: 'all' }, 'Hallo|Baba'],
    [{ load: 'currentOnly' }, 'Hello|Baba'],
    [{ load: 'languageOnly' }, 'Hallo|Goodbye'],
    [{ supportedLngs: ['en', 'de'] }, 'Hallo|Goodbye'],
    [{ supportedLngs: ['en', 'de'], nonExplicitSupportedLngs: true }, 'Hallo|Baba'],
  ])('de-AT with %j', async (options, expected) => {
    const { text } = await besideI18next({ resources, lng: 'de-AT', ...options });
    expect(`${text('hi')}|${text('bye')}`).toBe(expected);
  });

  test('a fallback has the plural rules of its own language', async () => {
    const resources = { en: { app: { n_one: 'one', n_other: 'other' } }, ja: { app: { k: 'k' } } };
    const { text } = await besideI18next({ resources, lng: 'ja' });
    expect([1, 2].map((count) => text('n', { count }))).toEqual(['one', 'other']);
  });
});

describe('namespaces', () => {
  const en = {
    app: { hint: 'Press $t(save)', far: '$t(ok, {"ns": ["more", "base"]})', own: 'Own' },
    base: { ok: 'OK', save: 'Save', own: 'Base' },
    more: { save: 'Keep' },
  };

  test.each([
    ['base', 'Save'],
    [['more', 'base'], 'Keep'],
  ])('fallbackNS %j serves calls and references', async (fallbackNS, save) => {
    const { text } = await besideI18next({ resources: { en }, fallbackNS });
    expect([text('save'), text('hint'), text('own')]).toEqual([save, `Press ${save}`, 'Own']);
  });

  test('every language of a namespace comes before the fallback namespace', async () => {
    const resources = { en, de: { base: { own: 'Basis' } } };
    const { text } = await besideI18next({ resources, lng: 'de', fallbackNS: 'base' });
    expect(text('own')).toBe('Own');
  });

  test('a reference may list its namespaces', async () => {
    const { text } = await besideI18next({ resources: { en } });
    expect(text('far')).toBe('OK');
  });

  test('a reference tries each of several default namespaces', async () => {
    const { t, peer } = await besideI18next({ resources: { en }, defaultNS: ['app', 'base'] });
    expect([t('hint'), peer.t('app:hint')]).toEqual(['Press Save', 'Press Save']);
  });
});

describe('forms', () => {
  const counts = [0, 1, 2, 3, 5, 11, 21, 22, 101, 1.5];

  test('plurals, contexts and ordinals', async () => {
    const forms = ['', '_zero', '_one', '_other', '_f', '_f_one', '_f_other'];
    const ordinals = ['one', 'two', 'few', 'other'].map((each) => `o_ordinal_${each}`);
    const keys = [...forms.map((each) => `k${each}`), ...ordinals];
    const { text } = await besideI18next({ texts: Object.fromEntries(keys.map((k) => [k, k])) });
    const seen = counts.flatMap((count) => [
      ...[undefined, 'f', 'm'].flatMap((context) => [
        text('k', { context }),
        text('k', { count, context }),
      ]),
      text('o', { count, ordinal: true }),
    ]);
    expect(new Set(seen)).toEqual(new Set(keys));
  });

  test('with other separators', async () => {
    const texts = { k: 'k', 'k#one': 'one', 'k#other': 'other', 'k@f#other': 'f other' };
    const { text } = await besideI18next({ texts, pluralSeparator: '#', contextSeparator: '@' });
    expect([text('k', { count: 1 }), text('k', { count: 2, context: 'f' })]).toEqual([
      'one',
      'f other',
    ]);
  });

  test.runIf(major === 23)("with compatibilityJSON: 'v3'", async () => {
    const resources = {
      en: { app: { k: 'item', k_plural: 'items' } },
      pl: { app: { n_0: 'plik', n_1: 'pliki', n_2: 'plików' } },
    };
    const { text } = await besideI18next({ resources, lng: 'pl', compatibilityJSON: 'v3' });
    expect([1, 2, 5].map((count) => text('n', { count }))).toEqual(['plik', 'pliki', 'plików']);
    expect([1, 2].map((count) => text('k', { count }))).toEqual(['item', 'items']);
  });

  test("French millions take the language's own other form, in every version", async () => {
    const resources = {
      en: { app: { n_one: 'view', n_other: 'views' } },
      fr: { app: { n_one: 'vue', n_other: 'vues' } },
    };
    const { t } = await besideI18next({ resources, lng: 'fr' });
    expect(t('n', { count: 1e6 })).toBe('vues');
  });

  test('a blank, a null and a group fall back, in every version', async () => {
    const resources = {
      en: { app: { a: 'A', b: 'B', c: 'C', n_one: 'one' } },
      de: { app: { a: '', b: null, c: { d: 'D' }, n_one: '', n: 'bloß' } },
    };
    const options = { lng: 'de', returnNull: true, returnEmptyString: true, returnObjects: true };
    const { t } = await besideI18next({ resources, ...options });
    expect([t('a'), t('b'), t('c'), t('n', { count: 1 })]).toEqual(['A', 'B', 'C', 'bloß']);
  });

  test('keys that i18next cannot reach are found, with their forms', async () => {
    const texts = { o: { p: 'P' }, 'o.q': { r_one: 'R', r_other: 'Rs' }, 'a:b': 'Colon' };
    const { t } = await besideI18next({ texts });
    expect([t('o.q.r', { count: 2 }), t('a:b')]).toEqual(['Rs', 'Colon']);
  });
});

describe('a missing key', () => {
  test.each([
    [{}, 'gone', '[gone]'],
    [{ appendNamespaceToMissingKey: true }, 'app:gone', '[app:gone]'],
    [{ parseMissingKeyHandler: (key) => `?${key}` }, '?gone', '[?gone]'],
  ])('with %o', async (options, alone, referred) => {
    const { text } = await besideI18next({ texts: { r: '[$t(gone)]' }, ...options });
    expect([text('gone'), text('r')]).toEqual([alone, referred]);
  });

  test('that holds the namespace separator keeps it', async () => {
    const { t } = await besideI18next({ texts: {}, appendNamespaceToMissingKey: true });
    expect(t('a:b')).toBe('app:a:b');
  });

  test('reaches missingKeyHandler and the event, unlike one that falls back', async () => {
    const heard = [];
    const { t, instance } = await besideI18next({
      resources: { en: { app: { k: 'K' } }, de: { app: { other: 'x' } } },
      lng: 'de',
      saveMissing: true,
      saveMissingTo: 'current',
      missingKeyHandler: (locales, namespace, key) => heard.push(`${locales}/${namespace}/${key}`),
    });
    instance.on('missingKey', (_locales, _namespace, key) => heard.push(key));
    expect([t('k'), t('a.gone')]).toEqual(['K', 'a.gone']);
    expect(heard).toEqual(['de/app/a.gone', 'a.gone']);
  });
});
