import { describe, expect, test } from 'vitest';
import { compileCatalog } from '../src/compile/catalog.js';
import { createI18n } from '../src/index.js';
import { codeWith, faultsOf } from './catalogs.js';
import { compiledCatalog, modelFrom } from './compiled.js';
import { instanceWith, sources } from './support.js';

const bundleOf = (resources, locale, config?) =>
  JSON.parse(
    compileCatalog(modelFrom(resources, config)).bundles.find((each) => each.locale === locale)
      .content.json,
  );

const load = (resources, locale, config?, options?) =>
  createI18n(compiledCatalog(resources, config), options).load(locale, { scope: 'a' });

const plural = { k_one: 'one', k_other: 'other' };

describe('a bundle', () => {
  test.each([
    ['de', { k_one: 'eins', k_other: 'viele' }],
    ['ja', { k_other: 'ko' }],
    ['fr', { k_one: 'un', k_other: 'des' }],
    ['it', { k_one: 'uno', k_other: 'molti' }],
  ])('has no English where %s is complete', (locale, forms) => {
    const resources = {
      en: { a: { ...plural, g: { x: 'X' } } },
      [locale]: { a: { ...forms, 'g.x': 'Y' } },
    };
    expect(Object.keys(bundleOf(resources, locale))).toEqual([locale]);
  });

  test('has only the English that can show', () => {
    const resources = { en: { a: { x: 'X', y: 'Y', z: 'Z' } }, de: { a: { x: 'Ix', y: '' } } };
    expect(bundleOf(resources, 'de')).toEqual({ de: { x: 'Ix' }, en: { y: 'Y', z: 'Z' } });
  });

  test('keeps a single form of the fallback that a reference names', async () => {
    const resources = { en: { a: { ...plural, r: '$t(k_one)' } }, ja: { a: { k_other: 'ko' } } };
    expect((await load(resources, 'ja'))('r')).toBe('one');
  });

  test('keeps keys that objects inherit', async () => {
    const a = JSON.parse('{"__proto__": {"x": "X"}, "constructor": "C", "length": 3}');
    const t = await load({ en: { a }, de: { a: { other: 'O' } } }, 'de');
    expect([t('__proto__.x'), t('constructor'), t('length'), t('toString')]).toEqual([
      'X',
      'C',
      '3',
      'toString',
    ]);
  });
});

test.each(['en', 'de', 'ja'])('t.has takes no plural form for a key, in %s', async (locale) => {
  const en = { a: { ...plural, step_one: 'First' } };
  const de = { a: { k_one: 'eins', k_other: 'viele' } };
  const t = await load({ en, de, ja: { a: { k_other: 'ko' } } }, locale);
  expect(['k', 'k_one', 'k_other', 'step_one'].filter((key) => t.has(key))).toEqual(['step_one']);
});

test('a catalog names only the features that its messages need', () => {
  const featuresOf = (k) => compileCatalog(modelFrom({ en: { a: { k } } })).features;
  expect(featuresOf('<b>{{name}}</b>')).toEqual([]);
  expect(featuresOf('<b>{{n, number}}</b>')).toEqual(['format']);
  expect(featuresOf('$t(x)')).toEqual(['reference']);
});

test('a catalog that could not import its features fetches them', async () => {
  const { features: _, ...catalog } = compiledCatalog({
    en: { a: { k: '$t(n)', n: '{{n, number}}' } },
  });
  expect((await createI18n(catalog).load('en'))('a.k', { n: 1000 })).toBe('1,000');
});

test('the separators of the config choose forms', async () => {
  const i18next = { pluralSeparator: '|', contextSeparator: '//' };
  const a = { 'k|one': 'one', 'k|other': 'other', 'k//x|other': 'xs' };
  const t = await load({ en: { a } }, 'en', { i18next });
  expect([t('k', { count: 1 }), t('k', { count: 2, context: 'x' })]).toEqual(['one', 'xs']);
});

describe.each(sources)('with $name', ({ load }) => {
  test("French `many` falls to the language's own `other`", async () => {
    const resources = { en: { a: plural }, fr: { a: { k_one: 'un', k_other: 'des' } } };
    expect((await load(resources, 'fr'))('a.k', { count: 1e6 })).toBe('des');
  });

  test('a French `many` of its own is kept', async () => {
    const resources = { en: { a: plural }, fr: { a: { k_other: 'des', k_many: 'de' } } };
    expect((await load(resources, 'fr'))('a.k', { count: 1e6 })).toBe('de');
  });

  test('an ordinal without ordinal forms takes the form of its ordinal category', async () => {
    const ar = {
      a: { k_zero: '0', k_one: '1', k_two: '2', k_few: 'few', k_many: 'many', k_other: 'rest' },
    };
    const t = await load({ en: { a: plural }, ar }, 'ar');
    expect([0, 1, 3].map((count) => t('a.k', { count, ordinal: true }))).toEqual([
      'rest',
      'rest',
      'rest',
    ]);
  });

  test('a plural that falls back keeps its own rules, and reaches onMissing', async () => {
    const missing = [];
    const onMissing = (each) => missing.push(each);
    const t = await load({ en: { a: plural }, fr: { a: { x: 'X' } } }, 'fr', {}, { onMissing });
    expect(t('a.k', { count: 0 })).toBe('other');
    expect(missing).toEqual([{ key: 'a.k', locale: 'fr', fallback: 'en' }]);
  });

  test('t.has follows the source, whatever a translation has', async () => {
    const en = { a: { plain: 'P', tagged: '<b>T</b>', named: 'Hi {{name}}', via: '$t(named)' } };
    const de = { a: { plain: '{{oops}}', named: 'Hallo', via: 'Direkt', obsolete: 'Alt' } };
    const t = await load({ en, de }, 'de', { scope: 'a' });
    const keys = ['plain', 'tagged', 'named', 'via', 'obsolete'];
    expect(keys.filter((key) => t.has(key))).toEqual(['plain', 'tagged']);
  });

  test('a key with no text shows itself, filled in', async () => {
    const missing = [];
    const onMissing = ({ fallback }) => missing.push(fallback);
    const t = await load({ en: { a: { 'Hi {{name}}': '' } } }, 'en', { scope: 'a' }, { onMissing });
    expect([t('Hi {{name}}', { name: 'Ada' }), missing]).toEqual(['Hi Ada', [undefined]]);
  });
});

describe('the config', () => {
  const regional = {
    en: { a: { x: 'en', y: 'en' } },
    'de-DE': { a: { x: 'de' } },
    'de-AT': { a: { z: 'at' } },
  };
  const fallbacks = { 'de-AT': ['de-DE'] };

  test.each([
    ['alone', () => ({})],
    ['with an instance', () => ({ instance: instanceWith() })],
  ])('`fallbacks` come before the source, %s', async (_, options) => {
    const t = await load(regional, 'de-AT', { fallbacks }, options());
    expect(['x', 'y', 'z'].map((key) => t(key))).toEqual(['de', 'en', 'at']);
  });

  test('without `fallbacks`, a sibling is passed over', async () => {
    expect((await load(regional, 'de-AT'))('x')).toBe('en');
  });

  test('`fallbackNS` serves references and keys', async () => {
    const resources = { en: { a: { hint: 'Press $t(save)' }, common: { save: 'Save' } } };
    const t = await load(resources, 'en', { i18next: { fallbackNS: 'common' } });
    expect([t('hint'), t('save'), t.has('save')]).toEqual(['Press Save', 'Save', false]);
  });

  test('default variables fill gaps in depth, and reach Intl', async () => {
    const defaultVariables = { brand: 'Acme', site: { city: 'Oslo' }, currency: 'EUR' };
    const a = { k: '{{brand}} {{site.name}} {{site.city}} {{n, currency}}' };
    const t = await load({ en: { a } }, 'en', { i18next: { interpolation: { defaultVariables } } });
    expect(t('k', { brand: undefined, site: { name: 'HQ' }, n: 5 })).toBe('Acme HQ Oslo €5.00');
  });
});

test('a save of the source reaches what `t.has` says in a translation that was not saved', () => {
  const de = { a: { k: 'K', same: 'S' } };
  const before = modelFrom({ en: { a: { k: 'K', same: 'S' } }, de });
  const after = modelFrom({ en: { a: { k: '{{name}}', same: 'S', added: 'A' } }, de });
  after.locales.set('de', before.locales.get('de'));
  const german = (model) => JSON.parse(compileCatalog(model).bundles[1].content.json);
  expect(german(before)).toEqual({ de: { k: 'K', same: 'S' } });
  expect(german(after)).toEqual({ de: { k: ['K'], same: 'S' }, en: { added: 'A' } });
});

test("check warns of a reference that needs a `fallbackNS` which only the app's code has", () => {
  const files = { 'en/app': { hint: 'Press $t(save)' }, 'en/common': { save: 'Save' } };
  const inCode = { fallbackNamespaces: ['common'] };
  const calledBy = (isKeyrail) => codeWith([{ path: 'hint', isKeyrail }]);
  expect(faultsOf(files, inCode, calledBy(true))).toEqual(['warning reference-broken en app.hint']);
  expect(faultsOf(files, inCode, calledBy(false))).toEqual([]);
  expect(faultsOf(files, { i18next: { fallbackNS: 'common' } }, calledBy(true))).toEqual([]);
});
