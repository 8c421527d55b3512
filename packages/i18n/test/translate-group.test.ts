import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { createI18n, createSnapshot, translateGroup } from '../src/index.js';
import { runtimeOf } from '../src/runtime/runtime.js';
import { compiledCatalog } from './compiled.js';
import { generatedApp, localeFiles } from './shop.js';
import { sources } from './support.js';

const help = {
  faq: [
    { q: 'Returns?', a: 'Within {{days}} days', links: [] },
    { q: 'Free?', a: 'No', links: ['Prices'], note: 'New' },
  ],
  size: { s: 'Small', m: 'Medium', l: 'Large' },
  codes: { 0: 'Fine', 1: 'Broken' },
  grid: [['a', 'b'], ['c']],
  cart: { items_one: 'One item', items_other: '{{count}} items', step_one: 'First' },
  left: { any: 'They left', any_male: 'He left' },
  odd: { length: 'Length', blank: '', 'Sure? Yes.': 'Sure', 'a.b': 'Flat' },
  'flat.one': 'One',
  'flat.two.deep': 'Two',
};
const de = {
  faq: [{ q: 'Rückgabe?', a: '' }],
  size: { l: 'Groß', s: 'Klein' },
  cart: { items_one: 'Ein Artikel', items_other: '{{count}} Artikel' },
};
const resources = { en: { help, common: { save: 'Save' } }, de: { help: de } };

describe.each(sources)('with $name', ({ catalogOf, load }) => {
  test.each([
    [
      'faq',
      { days: 30 },
      [
        { q: 'Returns?', a: 'Within 30 days', links: [] },
        { q: 'Free?', a: 'No', links: ['Prices'], note: 'New' },
      ],
    ],
    ['codes', undefined, { 0: 'Fine', 1: 'Broken' }],
    ['grid', undefined, [['a', 'b'], ['c']]],
    ['cart', { count: 2 }, { items: '2 items', step_one: 'First' }],
    ['left', { context: 'male' }, { any: 'He left', any_male: 'He left' }],
    ['left', { context: null }, { any: 'They left', any_male: 'He left' }],
    [
      'odd',
      undefined,
      { length: 'Length', blank: 'odd.blank', 'Sure? Yes.': 'Sure', a: { b: 'Flat' } },
    ],
    ['flat', undefined, { one: 'One', two: { deep: 'Two' } }],
  ])('%s with %j has the shape of its file', async (key, params, texts) => {
    expect(translateGroup(await load(resources), `help.${key}`, params)).toStrictEqual(texts);
  });

  test("each text falls back by itself, and the reader's file sets the length and order", async () => {
    const t = await load(resources, 'de');
    expect(translateGroup(t, 'help.faq', { days: 7 })).toEqual([
      { q: 'Rückgabe?', a: 'Within 7 days', links: [] },
    ]);
    expect(Object.values(translateGroup(t, 'help.size'))).toEqual(['Groß', 'Klein', 'Medium']);
    expect(translateGroup(t, 'help.cart', { count: 1 }).items).toBe('Ein Artikel');
  });

  test('it takes selectors, own groups and joined ones, and no others', async () => {
    const t = await load(resources, 'en', { scope: 'help', join: ['common'] });
    expect(translateGroup(t, ($) => $.size)).toEqual(help.size);
    expect(translateGroup(t, 'common')).toEqual({ save: 'Save' });
    expect(translateGroup(t, 'help.size')).toEqual({});
  });

  test('a snapshot of the group is enough', async () => {
    const snapshot = await createSnapshot(createI18n(catalogOf(resources)), 'de', ['help.faq']);
    const browser = createI18n({ ...catalogOf(resources), loaders: {} });
    runtimeOf(browser).restore(snapshot['~snapshot']);
    const t = await browser.load('de', { join: ['help.faq'] });
    expect(translateGroup(t, 'help.faq', { days: 7 })).toEqual([
      { q: 'Rückgabe?', a: 'Within 7 days', links: [] },
    ]);
  });
});

test('in ICU, a key that ends like a plural form keeps its name', async () => {
  const texts = { a: { g: { n_one: '{count} a', n_other: '{count, plural, other {# b}}' } } };
  const t = await createI18n(compiledCatalog({ en: texts }, { syntax: 'icu' })).load('en');
  expect(translateGroup(t, 'a.g', { count: 2 })).toEqual({ n_one: '2 a', n_other: '2 b' });
});

test('the result and the parameters are typed', () => {
  using app = generatedApp({
    ...localeFiles({ en: { ...resources.en, chat: { g: { left_female: 'She left' } } } }),
    'keyrail.config.json': { i18n: { contexts: ['female'] } },
  });
  const source = `
    import { createI18n, translateGroup, type TranslatorFor } from 'keyrail/i18n';
    import { type Catalog, catalog } from './generated/catalog.js';
    const t = await createI18n(catalog).load('en');
    const help = await createI18n(catalog).load('en', { scope: 'help', join: ['common'] });

    export const faq = translateGroup(t, 'help.faq', { days: 30 });
    same<typeof faq, { q: string; a: string; links: string[]; note?: string }[]>();
    const selected = translateGroup(help, ($) => $.faq, { days: 30 });
    same<typeof selected, typeof faq>();
    const size = translateGroup(help, 'size');
    same<typeof size, { s: string; m: string; l: string }>();
    const codes = translateGroup(t, ($) => $.help.codes);
    same<typeof codes, { '0': string; '1': string }>();
    const grid = translateGroup(t, 'help.grid');
    same<typeof grid, string[][]>();
    const cart = translateGroup(t, 'help.cart', { count: 1 });
    same<typeof cart, { items: string; step_one: string }>();
    const flat = translateGroup(t, 'help.flat');
    same<typeof flat, { one: string; two: { deep: string } }>();
    const chat = translateGroup(t, 'chat');
    same<typeof chat, { g: { left_female: string } }>();
    translateGroup(t, 'help', { days: 1, count: 1 }).faq[0]?.q.length;
    translateGroup(help, 'common').save + translateGroup(t, 'help.left').any;
    translateGroup(t, 'help.left', { context: 'male' });
    const tagged = await createI18n(catalog, { tags: { b: () => 1 } }).load('en');
    translateGroup(tagged, 'help.size').s;
    (part: TranslatorFor<Catalog, 'help.size'>) => translateGroup(part, 'help.size').s;

    translateGroup(t, 'help.faq'); // error: parameter of type '[params: { days:
    translateGroup(t, ($) => $.help.faq); // error: parameter of type '[params: { days:
    translateGroup(t, 'help', { days: 1 }); // error: 'count' is missing
    translateGroup(t, 'help.faq', { dyas: 1 }); // error: 'dyas' does not exist
    translateGroup(t, ($) => $.help.faq, { dyas: 1 }); // error: 'dyas' does not exist
    translateGroup(t, 'help.size', { days: 1 }); // error: parameter of type '[]'
    translateGroup(t, 'help.size').xl; // error: Property 'xl' does not exist
    translateGroup(t, 'help.szie'); // error: Argument of type '"help.szie"' is not assignable
    translateGroup(t, 'help.size.s'); // error: is not assignable
    translateGroup(t, ($) => $.help.size.s); // error: NotAGroup
    translateGroup(help, 'chat'); // error: is not assignable
    t.list('help.faq'); // error: UseTranslateGroupForAGroup
    help.list('size'); // error: UseTranslateGroupForAGroup
  `;
  expectTypes(source, app, { declaration: true });
});
