import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { createI18n } from '../../src/index.js';
import { catalogOf, english, gatedCatalog, instanceWith } from '../support.js';

test("the app's resources win, its language stays, and changes show at once", async () => {
  const instance = instanceWith({ resources: { en: { a: { k: 'App' } }, fr: { a: { k: 'Fr' } } } });
  const i18n = createI18n(catalogOf({ en: { a: { k: 'File', more: 'More' } } }), { instance });
  const t = await i18n.load('en', { scope: 'a' });
  expect(t('k') + t('more')).toBe('AppMore');
  expect((await i18n.load('fr'))('a.k')).toBe('Fr');
  instance.addResourceBundle('it', 'a', {});
  expect((await i18n.load('it')).locale).toBe('en');
  expect(instance.language).toBe('en');

  instance.addResource('en', 'a', 'k', 'Changed');
  expect(t('k')).toBe('Changed');
  instance.removeResourceBundle('en', 'a');
  expect(t('k')).toBe('k');
  await i18n.load('en');
  expect(t('k')).toBe('File');
});

test('its fallbacks serve a language that has no texts', async () => {
  const instance = instanceWith({ fallbackLng: { fr: ['de'], default: ['en'] } });
  const i18n = createI18n(catalogOf({ en: { a: {} }, de: { a: {} } }), { instance });
  expect([(await i18n.load('fr')).locale, (await i18n.load('it')).locale]).toEqual(['de', 'en']);
});

test('it may be initialised after createI18n, but not after load', async () => {
  const instance = createInstance();
  const i18n = createI18n(catalogOf({ en: { a: { k: '{{x}}' } } }), { instance });
  await expect(i18n.load('en')).rejects.toThrow('Call init()');
  instance.init();
  expect((await i18n.load('en'))('a.k', { x: '<' })).toBe('<');
});

test('its backend loads in place of the catalog, and a failure can be tried again', async () => {
  let isDown = true;
  const reads = [];
  const backend = {
    type: 'backend',
    callbackApi: true,
    read(locale, namespace, done) {
      reads.push(`${locale}/${namespace}`);
      const fails = locale === 'de-CH' || (locale === 'de' && isDown);
      setTimeout(() => (fails ? done(new Error('404'), false) : done(null, { k: `${locale}!` })));
    },
  };
  const { catalog, asked } = gatedCatalog({ en: { a: { k: '' } }, de: { a: { k: '' } } });
  const instance = instanceWith({ ns: [], supportedLngs: ['en', 'de', 'de-CH', 'fr'] }, backend);
  const i18n = createI18n(catalog, { instance });
  await expect(i18n.load('de')).rejects.toMatchObject({ locale: 'de', namespace: 'a' });
  isDown = false;
  expect((await i18n.load('de-CH'))('a.k')).toBe('de!');
  expect((await i18n.load('fr'))('a.k')).toBe('fr!');
  expect(asked).toEqual([]);
  expect(reads.filter((id) => id === 'en/a')).toHaveLength(1);
});

test('its formats, default variables and missing-key handlers apply', async () => {
  const missing = [];
  const instance = instanceWith({
    interpolation: { defaultVariables: { app: 'Shop' } },
    saveMissing: true,
    missingKeyHandler: (_, namespace, key) => missing.push(`${namespace}:${key}`),
    parseMissingKeyHandler: (key) => `?${key}?`,
  });
  instance.services.formatter.add('shout', (value, _, { mark }) => value.toUpperCase() + mark);
  instance.services.formatter.add('number', () => 'N');
  const t = await english(
    { k: '{{app}} {{x, shout}} $t(r, shout) {{n, number}}', r: 'r' },
    { instance },
  );
  expect(t('k', { x: 'x', mark: '!', n: 1 })).toBe('Shop X! R! N');
  expect(t('nope')).toBe('?nope?');
  expect(missing).toEqual(['a:nope']);
});

test('its post-processors run on every call', async () => {
  let calls = 0;
  const process = (text, [key], { count }) => `${text}|${key}|${count}|${++calls}`;
  const instance = instanceWith(
    { postProcess: 'mark' },
    { type: 'postProcessor', name: 'mark', process },
  );
  const t = await english({ k: '{{lng}}$t(r)', r: '$t(s)', s: '$t(k)' }, { instance });
  const params = { lng: 'de', count: 2 };
  expect([t('k', params), t('k', params)]).toEqual(['dede|k|2|1', 'dede|k|2|2']);
});

test('a format plugin does the formatting, and values still stay text', async () => {
  const parse = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const instance = instanceWith({}, { type: 'i18nFormat', parse });
  const t = await english({ k: '<b>{name}</b>' }, { instance });
  const name = '<b>x</b>';
  expect(t('k', { name })).toBe('<b><b>x</b></b>');
  expect(t.html('k', { name: '<' })).toBe('<b>&lt;</b>');
  expect(t.rich('k', { name, b: (inner) => ({ inner }) })).toEqual([{ inner: [name] }]);
});

test('its handler for missing values and a formatter for every value apply', async () => {
  const format = (value, _, locale) => value && `${value}@${locale}`;
  const instance = instanceWith(
    {
      missingInterpolationHandler: (_, match) => `?${match[1]}?`,
      interpolation: { alwaysFormat: true },
    },
    { type: 'formatter', init() {}, format },
  );
  const t = await english({ k: '{{gone}} {{v}}' }, { instance });
  expect(t('k', { v: 'x' })).toBe('?gone? x@en');
  expect(instance.t('a:k', { v: 'x' })).toBe('?gone? x@en');
});
