import { expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import { requireI18nSettings, settingsFor } from '../src/workspace/catalog-settings.js';

const appWith = (paths) =>
  new Project(Object.fromEntries(paths.map((path) => [path, { k: 'x' }])), { link: false });

function settingsOf(paths, config = {}) {
  using app = appWith(paths);
  return requireI18nSettings({ root: app.dir, config });
}

test('a catalog outside the usual layouts is found', () => {
  expect(settingsOf(['src/i18n/locale/en.json', 'src/i18n/locale/de.json']).found).toBe(
    'Found src/i18n/locale/{locale}.json: de, en, with en as the source.',
  );
});

test('many locales are counted, and not listed', () => {
  const locales = 'ar cs da de el en es fi fr it ja ko nl pl'.split(' ');
  expect(settingsOf(locales.map((locale) => `locales/${locale}.json`)).found).toBe(
    'Found locales/{locale}.json: 14 locales, with en as the source.',
  );
});

test.each([{}, { i18n: { files: 'locales/{locale}.yml' } }])(
  'YAML is named as unsupported with the config %j',
  (config) => {
    expect(() => settingsOf(['locales/en.yml'], config)).toThrow('YAML catalogs are not supported');
  },
);

test.each([{}, { source: 'en' }])('the source cannot be excluded, with %j', (given) => {
  const config = { i18n: { exclude: ['en'], ...given } };
  expect(() => settingsOf(['locales/en.json', 'locales/de.json'], config)).toThrow(
    'which is the source locale',
  );
});

test.each([
  ['de', undefined, 'de'],
  ['de', 'en', 'en'],
  ['fr', undefined, 'en'],
])('with the hint %s and the configured source %s, the source is %s', (hint, source, chosen) => {
  using app = appWith(['l/en.json', 'l/de.json']);
  const project = { root: app.dir, config: { i18n: { source } } };
  expect(settingsFor(project, ['l/{locale}.json'], hint).options.source).toBe(chosen);
});

test('generate goes on when locale-duplicate is off', () => {
  using app = appWith(['locales/en.json', 'locales/es-MX.json', 'locales/es_MX.json']);
  app.write({ 'keyrail.config.json': { rules: { 'locale-duplicate': 'off' } } });
  expect(app.keyrail(['generate']).status).toBe(0);
});

test('generate takes a list of patterns', () => {
  using app = appWith(['locales/en/common.json', 'src/cart/locales/en.json']);
  const files = ['locales/{locale}/{namespace}.json', 'src/{namespace}/locales/{locale}.json'];
  app.write({ 'keyrail.config.json': { i18n: { files } } }).keyrail(['generate']);
  expect(app.read('generated/catalog.d.ts')).toMatch(/"cart\.k".*"common\.k"/s);
});
