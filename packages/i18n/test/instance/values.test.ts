import { describe, expect, test } from 'vitest';
import { createI18n } from '../../src/index.js';
import { besideI18next, emptyCatalog, instanceOf, major } from './support.js';

describe('values', () => {
  const defaultVariables = { brand: 'Acme', site: { city: 'Oslo' } };

  test.each([
    ['[{{brand}}]', {}, '[Acme]'],
    ['[{{brand}}]', { brand: 'Own' }, '[Own]'],
    ['[{{brand}}]', { brand: undefined }, '[Acme]'],
    ['{{site.name}} {{site.city}}', { site: { name: 'HQ' } }, 'HQ Oslo'],
    ['{{a.b.c}}', { a: { 'b.c': 1 } }, '1'],
    ['{{a.b.c}}', { 'a.b': { c: 2 } }, '2'],
    ['{{rows.1}} {{rows.length}}', { rows: ['x', 'y'] }, 'y 2'],
    ['[{{a}}|{{b}}|{{c}}|{{d}}]', { a: undefined, b: null, c: false, d: 0 }, '[||false|0]'],
    ['{{a}} {{b}}', { a: '{{c}}', b: '$t(k)', c: 'C' }, '{{c}} $t(k)'],
  ])('%s with %j', async (k, params, expected) => {
    const { text } = await besideI18next({ texts: { k }, interpolation: { defaultVariables } });
    expect(text('k', params)).toBe(expected);
  });

  test('what every object inherits is no value', async () => {
    const { t } = await besideI18next({ texts: { k: '{{toString}}' } });
    expect(t('k', {})).toBe('{{toString}}');
  });

  test('a default variable may change', async () => {
    const interpolation = { defaultVariables: { who: 'Ada' } };
    const { text } = await besideI18next({ texts: { k: '{{who}}' }, interpolation });
    expect(text('k')).toBe('Ada');
    interpolation.defaultVariables.who = 'Bo';
    expect(text('k')).toBe('Bo');
  });

  test('a default count does not choose a form', async () => {
    const texts = { k: 'bare {{count}}', k_other: 'other', r: '$t(k)' };
    const interpolation = { defaultVariables: { count: 2 } };
    const { text } = await besideI18next({ texts, interpolation });
    expect([text('k'), text('r')]).toEqual(['bare 2', 'bare 2']);
  });

  test('missingInterpolationHandler gives the text of a missing one', async () => {
    const missingInterpolationHandler = (_, [written, name]) => (name === 'a' ? `<${written}>` : 7);
    const texts = { k: '{{a}}|{{b}}' };
    const { text } = await besideI18next({ texts, missingInterpolationHandler });
    expect(text('k')).toBe('<{{a}}>|');
  });

  test('with useRawValueToEscape that function gets the value itself', async () => {
    const interpolation = { useRawValueToEscape: true, escape: (value) => value.join('-') };
    const { t } = await besideI18next({ texts: { k: '{{a}}' }, interpolation });
    expect(t.html('k', { a: ['x', 'y'] })).toBe('x-y');
  });

  test("t.html escapes with the instance's function", async () => {
    const interpolation = { escapeValue: true, escape: (value) => value.replaceAll('<', '‹') };
    const { t, peer } = await besideI18next({ texts: { k: '{{a}} {{- a}}' }, interpolation });
    expect([t.html('k', { a: '<' }), peer.t('k', { a: '<' })]).toEqual(['‹ <', '‹ <']);
  });
});

describe('formats', () => {
  const prepare = ({ services: { formatter } }) => {
    formatter.add('tag-list', (value, _, { glue }) => value.join(glue));
    formatter.add('zoned', (value, _, { timeZone }) => `${value} ${timeZone}`);
    formatter.add('upper', (value) => value.toUpperCase());
    formatter.add('where', (_, lng, { interpolationkey }) => `${interpolationkey}@${lng}`);
    formatter.add('pad', (value, _, { width, style }) => `${value}`.padStart(width, style));
    formatter.addCached('unit', (lng, { unit }) => {
      const { format } = new Intl.NumberFormat(lng, { style: 'unit', unit });
      return format;
    });
  };
  const interpolation = { defaultVariables: { timeZone: 'Asia/Tokyo', currency: 'EUR' } };

  test.each([
    ['{{d, datetime(timeStyle: short; hourCycle: h23)}}', { d: 0 }, '09:00'],
    ['{{n, currency}}', { n: 5 }, '€5.00'],
    ['$t(price, {"currency": "USD"})', { n: 5 }, '$5.00'],
    ['{{n, currency}}', { n: 5, formatParams: { n: { currency: 'GBP' } } }, '£5.00'],
    ['{{n, number}}', { n: 1234.5, formatParams: { n: { locale: 'de' } } }, '1.234,5'],
    ['{{n, number(minimumFractionDigits: 2)}}', { n: 1 }, '1.00'],
    ['{{n, relativetime(week)}}', { n: -2 }, '2 weeks ago'],
    ['{{v, list(type: disjunction)}}', { v: ['a', 'b'] }, 'a or b'],
    ['{{v, tag-list}}', { v: ['a', 'b'], glue: '+' }, 'a+b'],
    ['{{v, zoned}}', { v: 1 }, '1 Asia/Tokyo'],
    ['{{v, zoned}}', { v: 1, timeZone: 'UTC' }, '1 UTC'],
    ['{{v, list, zoned}}', { v: ['a', 'b'], timeZone: 'UTC' }, 'a and b UTC'],
    ['{{v, list, upper}}', { v: ['a', 'b'] }, 'A AND B'],
    ['{{v, pad(width: 3)}}', { v: 7, style: '0' }, '007'],
    ['{{v, where}}', { v: 1 }, 'v@en'],
    ['{{v, unit(unit: meter)}} {{v, unit(unit: liter)}}', { v: 2 }, '2 m 2 L'],
    ['{{v, unheard}}', { v: 2 }, '2'],
    ['$t(word, upper)', {}, 'WORD'],
  ])('%s with %j', async (k, params, expected) => {
    const texts = { k, price: '{{n, currency}}', word: 'word' };
    const { text } = await besideI18next({ texts, prepare, interpolation });
    expect(text('k', params)).toBe(expected);
  });

  test('one that replaces a built-in one gets the parameters', async () => {
    const prepare = ({ services }) =>
      services.formatter.add('number', (value, _, { mark }) => value + mark);
    const { text } = await besideI18next({ texts: { k: '{{n, number}}' }, prepare });
    expect(text('k', { n: 1, mark: '!' })).toBe('1!');
  });

  test('one that is added after the first call is used', async () => {
    const { t, instance } = await besideI18next({ texts: { k: '{{n, number}} {{n, late}}' } });
    expect(t('k', { n: 1000 })).toBe('1,000 1000');
    instance.services.formatter.add('late', () => 'L');
    instance.services.formatter.add('number', () => 'N');
    expect(t('k', { n: 1000 })).toBe('N L');
  });

  test("they use the reader's language for a text that falls back", async () => {
    const resources = { en: { app: { k: '{{n, number}}' } }, de: { app: { x: 'x' } } };
    const { text } = await besideI18next({ resources, lng: 'de' });
    expect(text('k', { n: 1234.5 })).toBe('1.234,5');
  });

  test('a parameter named like an Intl option stays a value', async () => {
    const { t } = await besideI18next({ texts: { k: '{{n, number}} {{style}} {{locale}}' } });
    expect(t('k', { n: 1000, style: 'percent', locale: 'de' })).toBe('1,000 percent de');
  });

  test("createI18n's time zone yields to the message's and the instance's", async () => {
    const hour = '{{d, datetime(hour: numeric; hourCycle: h23';
    const resources = { en: { app: { k: `${hour})}}`, own: `${hour}; timeZone: UTC)}}` } } };
    async function hours(interpolation) {
      const instance = await instanceOf({ resources, interpolation });
      const t = await createI18n(emptyCatalog(), { instance, timeZone: 'Asia/Dubai' }).load('en');
      return [t('app.k', { d: 0 }), t('app.own', { d: 0 })];
    }
    expect(await hours({})).toEqual(['04', '00']);
    expect((await hours(interpolation))[0]).toBe('09');
  });

  test('a formatter plugin does them all', async () => {
    const format = (value, name, lng, { mark }) => `${name}(${value})${lng}${mark}`;
    const modules = [{ type: 'formatter', init() {}, format }];
    const { text } = await besideI18next({ texts: { k: '{{n, number}}' }, modules });
    expect(text('k', { n: 1, mark: '!' })).toBe('number(1)en!');
  });

  test.runIf(major < 26)('so does the old interpolation.format', async () => {
    const format = (value, name, lng) => `${name}(${value})${lng}`;
    const texts = { k: '{{n, number}} {{n, DD/MM}} {{n}}' };
    const { text } = await besideI18next({ texts, interpolation: { format, alwaysFormat: true } });
    expect(text('k', { n: 1 })).toBe('number(1)en DD/MM(1)en undefined(1)en');
  });
});

describe('syntax', () => {
  test.each([
    [{ prefix: '__', suffix: '__' }, '__x__ __- x__ {{x}}', 'X X {{x}}'],
    [{ prefix: '[[', suffix: ']]' }, '[[x]] $t(r, {"y": "[[x]]"})', 'X R'],
    [{ prefix: '%{', suffix: '}' }, '%{x}', 'X'],
    [{ unescapePrefix: '!' }, '{{!x}}', 'X'],
    [{ unescapeSuffix: 'HTML' }, '{{xHTML}}', 'X'],
    [{ formatSeparator: '|' }, '{{n | number}}', '1,000'],
    [{ nestingPrefix: '@(', nestingSuffix: ')@' }, '@(r)@ $t(r)', 'R $t(r)'],
    [{ nestingOptionsSeparator: ';' }, '$t(v; {"x": "Y"})', 'Y'],
    [{}, '$t(rows, {"joinArrays": " / "})', 'R / X'],
  ])('%j: %s', async (interpolation, k, expected) => {
    const texts = { k, r: 'R', v: '{{x}}', rows: ['$t(r)', '{{x}}'] };
    const { text } = await besideI18next({ texts, interpolation });
    expect(text('k', { x: 'X', n: 1000 })).toBe(expected);
  });

  test('other key and namespace separators', async () => {
    const en = { app: { a: { b: '$t(a/c) $t(base::d/e)', c: 'C' } }, base: { d: { e: 'E' } } };
    const options = { keySeparator: '/', nsSeparator: '::' };
    const { text } = await besideI18next({ resources: { en }, ...options });
    expect(text('a.b')).toBe('C E');
  });

  test('no separators', async () => {
    const texts = { 'Note: it works.': 'Yes $t(a:b.c)', 'a:b.c': 'indeed' };
    const { text } = await besideI18next({ texts, keySeparator: false, nsSeparator: false });
    expect(text('Note: it works.')).toBe('Yes indeed');
  });

  test('joinArrays makes a text of a list', async () => {
    const { text, t } = await besideI18next({ texts: { k: ['a', '{{x}}'] }, joinArrays: '+' });
    expect(text('k', { x: 'X' })).toBe('a+X');
    expect(t.list('k', { x: 'X' })).toEqual(['a', 'X']);
  });
});

describe('plugins', () => {
  const processor = (name, process) => ({ type: 'postProcessor', name, process });

  test('post-processors run in order, once, and also for a missing key', async () => {
    const modules = [
      processor('wrap', (text, [key], { x }) => `${key}[${text}]${x}`),
      processor('upper', (text) => text.toUpperCase()),
    ];
    const texts = { k: 'a $t(r)', r: 'b' };
    const { text } = await besideI18next({ texts, modules, postProcess: ['wrap', 'upper'] });
    expect([text('k', { x: 'x' }), text('gone', { x: 'x' })]).toEqual(['K[A B]X', 'GONE[GONE]X']);
  });

  test('a post-processor may be turned on later', async () => {
    const modules = [processor('loud', (text) => `${text}!`)];
    const { text, instance, peer } = await besideI18next({ texts: { k: 'K' }, modules });
    expect(text('k')).toBe('K');
    for (const each of [instance, peer]) each.options.postProcess = 'loud';
    expect(text('k')).toBe('K!');
  });

  test('a post-processor is told what was resolved, and can translate', async () => {
    const process = (text, _keys, { i18nResolved: found, lng }, translator) => {
      const mark = translator.translate('mark', { lng, postProcess: [] });
      return `${text}${mark} ${found.usedLng}/${found.usedNS}/${found.exactUsedKey}`;
    };
    const { text } = await besideI18next({
      resources: { en: { app: { n_other: 'Many' } }, de: { app: { mark: '!' } } },
      lng: 'de',
      modules: [processor('where', process)],
      postProcess: 'where',
      postProcessPassResolved: true,
    });
    expect(text('n', { count: 2 })).toBe('Many! en/app/n_other');
  });

  test('a format plugin chooses the keys, and reads the message', async () => {
    const plugin = {
      type: 'i18nFormat',
      addLookupKeys: (keys, key, _code, _namespace, { count }) => keys.push(`${key}#${count}`),
      parse: (text, values, lng) => `${lng}:${text.replace('{x}', values.x)}`,
    };
    const texts = { k: 'any {x}', 'k#2': 'two {x}', 'k#3': 'three {{x}}' };
    const { text } = await besideI18next({ texts, modules: [plugin] });
    const all = [2, 3, 4].map((count) => text('k', { count, x: 'X' }));
    expect(all).toEqual(['en:two X', 'en:three {X}', 'en:any X']);
    expect(text('gone')).toBe('en:gone');
  });

  test('a format plugin may hold the messages itself', async () => {
    const plugin = {
      type: 'i18nFormat',
      getResource: (_code, _namespace, key) => (key === 'k' ? { pattern: 'Held' } : undefined),
      parse: (message) => message.pattern ?? message,
    };
    const { text } = await besideI18next({ texts: {}, modules: [plugin] });
    expect([text('k'), text('gone')]).toEqual(['Held', 'gone']);
  });

  test('returnDetails as a default does not show', async () => {
    const { t } = await besideI18next({ texts: { k: 'K' }, returnDetails: true });
    expect([t('k'), t('gone')]).toEqual(['K', 'gone']);
  });
});
