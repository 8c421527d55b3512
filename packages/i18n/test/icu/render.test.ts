import ICU from 'i18next-icu';
import { describe, expect, test } from 'vitest';
import { bundleForBrowser } from '../../../../test/support/bundle.js';
import { Project } from '../../../../test/support/project.js';
import { createI18n, createSnapshot } from '../../src/index.js';
import { runtimeOf } from '../../src/runtime/runtime.js';
import { compiledCatalog } from '../compiled.js';
import { instanceWith } from '../support.js';

const icu = { syntax: 'icu' };
const items = '{n, plural, one {# item} other {# items}}';

const english = (texts, options?, config?) =>
  createI18n(compiledCatalog({ en: { a: texts } }, { ...icu, ...config }), options).load('en', {
    scope: 'a',
  });

describe('values', () => {
  test('one that is left out shows its name, and an undefined one nothing', async () => {
    const t = await english({ k: `{a}|{b, number}|{c, date}|${items}` });
    expect(t('k')).toBe('{a}|{b}|{c}|{n} items');
    expect(t('k', { a: undefined, b: undefined, c: null, n: undefined })).toBe('||| items');
  });

  test('one that Intl refuses shows as it is', async () => {
    const t = await english({ day: '{d, date}', price: '{n, number, currency}' });
    expect(t('day', { d: new Date(Number.NaN) })).toBe('Invalid Date');
    expect(t('price', { n: 1.5 })).toBe('1.5');
  });

  test('formatParams adds Intl options to one call', async () => {
    const t = await english({ k: '{n, number, currency}', euros: '{n, number, ::currency/EUR}' });
    expect(t('k', { n: 1, formatParams: { n: { currency: 'GBP' } } })).toBe('£1.00');
    expect(t('euros', { n: 1, formatParams: { n: { currency: 'USD' } } })).toBe('$1.00');
    expect(t('euros', { n: 1 })).toBe('€1.00');
  });

  test('each createI18n has its own time zone and styles', async () => {
    const catalog = compiledCatalog({ en: { a: { k: '{d, time, ::Hmm} {d, date, y}' } } }, icu);
    const show = async (options) =>
      (await createI18n(catalog, options).load('en'))('a.k', { d: 0 });
    expect(await show({ timeZone: 'Asia/Tokyo' })).toBe('09:00 1/1/1970');
    const styles = { date: { y: { year: 'numeric' } } };
    expect(await show({ timeZone: 'UTC', styles })).toBe('00:00 1970');
  });

  test("i18next's option names are ordinary arguments", async () => {
    const t = await english({ k: '{context} {count} {ordinal}', k_male: 'x', k_one: 'y' });
    expect(t('k', { context: 'male', count: 1, ordinal: 2 })).toBe('male 1 2');
  });

  test('t.html escapes them, also where a format fails', async () => {
    const t = await english({ k: '<b>{a}</b> {g, select, other {{g}}} {d, date}' });
    expect(t.html('k', { a: '<', g: '>', d: '<i>' })).toBe('<b>&lt;</b> &gt; &lt;i&gt;');
  });
});

test('t.has is true for a key without arguments', async () => {
  const t = await english({ plain: "It''s '{a}' <b>b</b>", name: '{a}', items });
  expect(['plain', 'name', 'items'].filter(t.has)).toEqual(['plain']);
});

test('t.list renders each item', async () => {
  const t = await english({ steps: ['{a}', items] });
  expect(t.list('steps', { a: 'Pick', n: 2 })).toEqual(['Pick', '2 items']);
});

test('with loose tags, a numbered tag and <br/> are tags', async () => {
  const t = await english({ k: '<0>{a}</0><br/>' }, {}, { hasLooseTags: true });
  const tags = { 0: (inner) => ({ inner }), br: () => ({}) };
  expect(t.rich('k', { a: 'x', ...tags })).toEqual([{ inner: ['x'] }, {}]);
});

test('loose parameters change only the types', async () => {
  const t = await english({ items }, {}, { parameters: 'loose' });
  expect(t('items', { n: 1 })).toBe('1 item');
});

test('a snapshot carries the compiled messages', async () => {
  const catalog = compiledCatalog({ en: { a: { items } } }, icu);
  const snapshot = await createSnapshot(createI18n(catalog), 'en', ['a']);
  const browser = createI18n({ ...catalog, loaders: {} });
  runtimeOf(browser).restore(JSON.parse(JSON.stringify(snapshot))['~snapshot']);
  expect((await browser.load('en'))('a.items', { n: 1000 })).toBe('1,000 items');
});

describe('a message that does not parse', () => {
  const en = { items, link: '<a href="/">Home</a>' };
  const ru = { items: '{n, plural, one {# вещь} другие {# вещей}}', gone: '{' };

  test("falls back, with that language's plural rules, and onMissing hears of it", async () => {
    const missing = [];
    const catalog = compiledCatalog({ en: { a: en }, ru: { a: ru } }, icu);
    const t = await createI18n(catalog, { onMissing: (each) => missing.push(each) }).load('ru');
    expect(t('a.items', { n: 21 })).toBe('21 items');
    expect(missing).toEqual([{ key: 'a.items', locale: 'ru', fallback: 'en' }]);
    expect(t('a.link')).toBe(en.link);
  });

  test('gets a warning from generate, which still writes its output', () => {
    using app = new Project({
      'keyrail.config.json': { i18n: icu },
      'locales/en.json': en,
      'locales/ru.json': ru,
    });
    const { status, stderr } = app.keyrail(['generate']);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/en\.json:3:\d+.*"link" is not valid ICU, so it shows as written/),
      expect.stringMatching(/ru\.json:2:\d+.*"items" is not valid ICU, so it falls back.*"other"/),
    ]);
    expect(stderr).not.toContain('more in this file');
    expect([status, app.exists('generated/catalog.js')]).toEqual([0, true]);
  });
});

describe('with an i18next instance', () => {
  const texts = { items, hello: '<0>Hi</0> {name}', plain: "'{'a'}'" };

  test('i18next-icu renders the messages', async () => {
    const t = await english(texts, { instance: instanceWith({}, ICU) }, { hasLooseTags: true });
    expect(t('items', { n: 1000 })).toBe('1,000 items');
    expect(t.html('hello', { name: '<i>' })).toBe('<0>Hi</0> &lt;i&gt;');
    const nodes = t.rich('hello', { name: '<i>', 0: (inner) => ({ inner }) });
    expect(nodes).toEqual([{ inner: ['Hi'] }, ' <i>']);
    expect(Object.keys(texts).filter(t.has)).toEqual(['plain']);
  });

  test('load says that the plugin is needed', async () => {
    await expect(english(texts, { instance: instanceWith() })).rejects.toMatchObject({
      code: 'catalog-invalid',
      message: expect.stringContaining('i18next-icu'),
    });
  });
});

test.each([
  ['i18next', '{{n, number}}', []],
  ['icu', '{name}', []],
  ['icu', '{g, select, other {a}}', ['choice']],
  ['icu', '{d, date}', ['icuFormat']],
])('a catalog in %s syntax with %s ships only the ICU code %j', async (syntax, text, expected) => {
  using app = new Project({
    'keyrail.config.json': { i18n: { syntax } },
    'locales/en.json': { k: text },
    'main.js': `import { createI18n } from 'keyrail/i18n';
      import { catalog } from './generated/catalog.js';
      export default createI18n(catalog);`,
  });
  app.keyrail(['generate']);
  const { entry } = await bundleForBrowser(app, 'main.js');
  const marks = { choice: /\bbranches\b/, icuFormat: /\bstyles\b/, parser: /MALFORMED_ARGUMENT/ };
  expect(Object.keys(marks).filter((name) => marks[name].test(entry))).toEqual(expected);
});
