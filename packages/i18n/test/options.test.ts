import { afterEach, describe, expect, test, vi } from 'vitest';
import { createI18n, directionOf } from '../src/index.js';
import { compiled, sources } from './support.js';

afterEach(() => vi.unstubAllGlobals());

describe.each(sources)('with $name', ({ english, load }) => {
  test("an app's format gets the value, the locale, its options and the parameters", async () => {
    const formats = { tagList: (value, locale, { glue, end }) => value.join(glue) + end + locale };
    const t = await english({ k: '{{v, taglist(end: !)}}' }, { formats });
    expect(t('k', { v: ['a', 'b'], glue: '+' })).toBe('a+b!en');
  });

  test("an app's format chains, replaces a built-in one, and serves references", async () => {
    const formats = { upper: (value) => value.toUpperCase(), number: (value) => `n${value}` };
    const t = await english({ k: '{{n, number, upper}} $t(r, upper)', r: 'x' }, { formats });
    expect(t('k', { n: 1 })).toBe('N1 X');
  });

  test('a format that throws leaves the value', async () => {
    const formats = { upper: (value) => value.toUpperCase() };
    expect((await english({ k: '{{v, upper}}' }, { formats }))('k', { v: 1 })).toBe('1');
  });

  test("a reference's options reach Intl", async () => {
    const t = await english({ k: '$t(price, {"currency": "USD"})', price: '{{n, currency}}' });
    expect([t('k', { n: 5 }), t('price', { n: 5 })]).toEqual(['$5.00', '5']);
  });

  test('a reference can join an array, and name several namespaces', async () => {
    const a = { k: '$t(rows, {"joinArrays": " / "}) $t(ok, {"ns": ["c", "b"]})', rows: ['x', 'y'] };
    expect(
      (await load({ en: { a, b: { ok: 'OK' }, c: { z: 'z' } } }, 'en', { scope: 'a' }))('k'),
    ).toBe('x / y OK');
  });

  test('a value is found under a dotted name, and never on the prototype', async () => {
    const t = await english({ k: '{{a.b.c}} {{toString}}' });
    expect(t('k', { a: { 'b.c': 1 } })).toBe('1 {{toString}}');
  });

  test.each(['de-CH', 'de-u-nu-arab', 'de-DE-u-ca-buddhist-hc-h12'])(
    'formats keep all of the tag %s',
    async (tag) => {
      const a = {
        k: '{{n, number}} {{d, datetime(dateStyle: long; timeStyle: short; timeZone: UTC)}}',
      };
      const t = await load({ en: { a }, de: { a } }, tag);
      const date = new Date(0).toLocaleString(tag, {
        dateStyle: 'long',
        timeStyle: 'short',
        timeZone: 'UTC',
      });
      expect(t('a.k', { n: 1234.5, d: 0 })).toBe(`${(1234.5).toLocaleString(tag)} ${date}`);
    },
  );

  test('t.html escapes the path of a missing key', async () => {
    const t = await english({ k: 'K' });
    expect(t.html('<img src=x>')).toBe('&lt;img src=x&gt;');
    expect(t.html('<img src=x>{{a}}', { a: 1 })).not.toContain('<');
  });

  test('t.html escapes what a format gives', async () => {
    const formats = { wrap: (value) => `<${value}>` };
    expect((await english({ k: '<b>{{v, wrap}}</b>' }, { formats })).html('k', { v: 'x' })).toBe(
      '<b>&lt;x&gt;</b>',
    );
  });

  test('default tags render where a call leaves them out', async () => {
    const tags = { b: (inner) => ({ b: inner }), br: () => ({ br: true }) };
    const t = await english({ k: '<b>x</b><br><br/>' }, { tags });
    expect(t.rich('k')).toEqual([{ b: ['x'] }, { br: true }, { br: true }]);
    expect(t.rich('k', { b: (inner) => ({ own: inner }) })[0]).toEqual({ own: ['x'] });
    expect(t('k')).toBe('<b>x</b><br><br/>');
  });
});

describe('an engine that lacks a class of Intl', () => {
  const without = (name) =>
    vi.stubGlobal('Intl', Object.create(Intl, { [name]: { value: undefined } }));

  test.each([
    ['PluralRules', 'k', { count: 5 }],
    ['ListFormat', 'list', { v: ['a'] }],
    ['RelativeTimeFormat', 'ago', { v: 1 }],
  ])('is told the polyfill for %s', async (name, key, params) => {
    const a = { k_other: '{{count}}', list: '{{v, list}}', ago: '{{v, relativetime}}', plain: 'P' };
    const catalog = compiled.catalogOf({ en: { a }, uk: { a } });
    without(name);
    const t = await createI18n(catalog).load('uk', { scope: 'a' });
    expect(t('plain')).toBe('P');
    expect(() => t(key, params)).toThrow(
      expect.objectContaining({
        code: 'intl-missing',
        message: expect.stringContaining(`@formatjs/intl-${name.toLowerCase()}`),
      }),
    );
  });
});

test('output from a newer Keyrail says what to do', async () => {
  const catalog = { ...compiled.catalogOf({ en: { a: { k: 'K' } } }), version: 3 };
  await expect(createI18n(catalog).load('en')).rejects.toMatchObject({
    code: 'catalog-invalid',
    message: expect.stringContaining('Upgrade Keyrail'),
  });
});

test('directionOf knows a locale by its script', () => {
  expect(['de', 'ar', 'pa-PK', 'az-Latn'].map(directionOf)).toEqual(['ltr', 'rtl', 'rtl', 'ltr']);
});
