import { describe, expect, test } from 'vitest';
import { de, en } from './shop.js';
import { sources } from './support.js';

describe.each(sources)('with $name', async ({ english, load }) => {
  const t = await load({ en, de });

  describe('keys', () => {
    test('are found whether the file is nested, flat or mixed', async () => {
      const mixed = await english({ o: { p: '1' }, 'o.q': { r: '2' }, 'a: b': '3', 'x.': '4' });
      expect(['o.p', 'o.q.r', 'a: b', 'x.'].map((key) => mixed(key))).toEqual(['1', '2', '3', '4']);
      expect(t('shop.flat.key') + t('shop.flat.key.more')).toBe('FlatFlatter');
      expect(t('views/admin.title')).toBe('Admin');
    });

    test('can be spelled as selectors', () => {
      expect(t(($) => $.shop.cart.items, { count: 1 })).toBe('One item');
      expect(t(($) => $.shop.length)).toBe('Length');
      expect(t(($) => $.shop['Are you sure? It costs {{price}}.'], { price: 1 })).toBe('Sure? 1');
      expect(t.scope('shop').html(($) => $.hello, { name: '<' })).toBe('Hello &lt;');
    });

    test('belong to the longest namespace that they begin with', async () => {
      const dotted = await load({ en: { a: { c: 'outer' }, 'a.b': { c: 'inner' } } });
      expect([dotted('a.c'), dotted('a.b.c')]).toEqual(['outer', 'inner']);
    });

    test('outside a scope and its joins do not exist, even when loaded', async () => {
      const resources = {
        en: { ...en, own: { common: { save: 'Own' } }, translation: { x: 'X' } },
      };
      const all = await load(resources);
      const shop = await load(resources, 'en', { scope: 'shop', join: ['common'] });
      expect(shop('cart.title') + shop('common.save')).toBe('Your cartSave');
      expect(shop.scope('cart')('title') + shop.scope('cart')('common.save')).toBe('Your cartSave');
      expect(all.scope('shop').has('common.save')).toBe(false);
      expect(all.has('x')).toBe(false);
      expect((await load(resources, 'en', { scope: 'own', join: ['common'] }))('common.save')).toBe(
        'Own',
      );
      expect((await load(resources, 'en', { join: ['shop.cart'] })).has('shop.length')).toBe(false);
    });

    test('pass `has` only where they need no parameters', () => {
      const plain = ['common.save', 'shop.friend', 'shop.fixed', 'shop.nested'];
      const others = ['shop.hello', 'shop.footer', 'shop.cart.items', 'shop.cart', 'shop.steps'];
      const junk = ['shop', '', 'toString', 'shop.constructor', 'common.save.length', null, 1];
      expect([...plain, ...others, ...junk].filter((key) => t.has(key))).toEqual(plain);
    });

    test('with plural forms beside a bare text do not pass `has`', async () => {
      expect((await english({ k: 'One', k_other: 'Many' })).has('k')).toBe(false);
    });
  });

  describe('parameters', () => {
    const names = 'lng lngs ns replace style defaultValue returnObjects postProcess interpolation';
    test.each(`${names} keySeparator locale currency returnDetails`.split(' '))(
      'one named %s is only text',
      async (name) => {
        const texts = {
          k: `{{${name}}} {{n, number}} {{n, currency(EUR)}} $t(r)`,
          r: `{{${name}}}`,
        };
        expect((await english(texts))('k', { [name]: 'de', n: 1234.5 })).toBe(
          'de 1,234.5 €1,234.50 de',
        );
      },
    );

    test('are never read as placeholders or references, and are left unchanged', () => {
      const params = Object.freeze({ name: '$t(common:save) {{when}} $&', when: '{{name}}' });
      expect(t('shop.bye', params)).toBe('Bye $t(common:save) {{when}} $&, see you {{name}}');
    });

    test("stay text in a reference's options and key", async () => {
      const own = await english({
        double: '$t(r, {"who": "{{name}}"})',
        single: "$t(r, {'who': '{{name}}'})",
        dynamic: '$t(x.{{name}})',
        r: '[{{who}}]',
      });
      const name = `a", "ns": "b' \\ \n`;
      expect(own('double', { name })).toBe(`[${name}]`);
      expect(own('single', { name })).toBe(`[${name}]`);
      expect(own.html('dynamic', { name: '<b>$t(r)' })).toBe('x.&lt;b&gt;$t(r)');
    });

    test('may be class instances and bigints', () => {
      const user = new (class {
        get name() {
          return 'Ada';
        }
      })();
      expect(t('shop.account', { user })).toBe('Signed in as Ada');
      expect(t('shop.cart.items', { count: 1n })).toBe('One item');
      expect(t('shop.stock', { amount: 12345678901234567890n })).toBe('12,345,678,901,234,567,890');
    });

    test('show dates in the time zone of the call, the message or the app', async () => {
      const texts = { k: '{{d, datetime}}', utc: '{{d, datetime(timeZone: UTC)}}' };
      const own = await english(texts, { timeZone: 'America/New_York' });
      const formatParams = { d: { timeZone: 'Asia/Tokyo' } };
      expect([own('k', { d: 0 }), own('utc', { d: 0 }), own('k', { d: -1, formatParams })]).toEqual(
        ['12/31/1969', '1/1/1970', '1/1/1970'],
      );
    });

    test('take Intl options from formatParams', () => {
      expect(t('shop.total', { amount: 2, formatParams: { amount: { currency: 'USD' } } })).toBe(
        '$2.00',
      );
      expect(t('shop.total', { amount: 2 })).toBe('€2.00');
    });
  });

  describe('html', () => {
    test('escapes values, also through references, but not the message or a raw value', async () => {
      const own = await english({ k: '<b>{{a}}</b> {{- a}} $t(r)', r: '{{a}}' });
      expect(own.html('k', { a: '<"&>' })).toBe(
        '<b>&lt;&quot;&amp;&gt;</b> <"&> &lt;&quot;&amp;&gt;',
      );
      expect(own('k', { a: '<' })).toBe('<b><</b> < <');
    });
  });

  describe('list', () => {
    test("gives the locale's items, filled, and falls back for gaps", async () => {
      const resources = {
        en: { a: { k: ['One {{n}}', 'Two', 'Three'], none: ['x'], blank: [''] } },
        de: { a: { k: ['Eins {{n}}', ''], none: [] } },
      };
      const german = await load(resources, 'de', { scope: 'a' });
      expect(german.list('k', { n: 1 })).toEqual(['Eins 1', 'Two']);
      expect([german.list('none'), german.list('blank'), german.list('no')]).toEqual([
        ['x'],
        [''],
        [],
      ]);
      expect(german('k.2')).toBe('Three');
    });
  });

  describe('references', () => {
    test("resolve in the message's namespace, then the default one", async () => {
      const texts = { a: { k: '$t(x) $t(y) $t(z, {"ns": "b"})', x: 'own' }, b: { z: 'named' } };
      const all = await load({ en: { ...texts, translation: { x: 'no', y: 'default' } } });
      expect(all('a.k')).toBe('own default named');
    });

    test('between two messages end where i18next ends them', async () => {
      const cycle = await english({ a: 'A$t(b)', b: 'B$t(a)', self: 'S$t(self)' });
      expect(cycle('a')).toBe('AB');
      expect(cycle('self')).toBe('SS');
    });

    test('in a cycle, a long chain or an exponential tree end', async () => {
      const cycle = await english({ a: 'A$t(b)', b: 'B$t(c)', c: 'C$t(a)' });
      expect(cycle('a')).toMatch(/^ABC(A)?$/);
      const chain = (next) =>
        Object.fromEntries(Array.from({ length: 20_000 }, (_, at) => [`k${at}`, next(at + 1)]));
      expect((await english(chain((at) => `.$t(k${at})`)))('k0')).toHaveLength(33);
      expect((await english(chain((at) => `.$t(k${at})$t(k${at})`)))('k0')).toHaveLength(1001);
    });
  });

  describe('rich', () => {
    const tag = (name) => (children) => ({ [name]: children });

    test('makes nodes of nested, numbered and self-closing tags', () => {
      expect(t.rich('shop.nested', { b: tag('b'), 1: tag('i'), br: tag('br') })).toEqual([
        { b: ['Very ', { i: ['bold'] }] },
        { br: [] },
      ]);
      expect(t.rich('common.save')).toEqual(['Save']);
    });

    test.each(['<link>x</link>', '</link>', '\u00000\u0000', '{{name}}'])(
      'keeps the value %j as text',
      (name) => {
        expect(t.rich('shop.terms', { name, link: tag('a') })).toEqual([
          `${name}, read the `,
          { a: ['terms'] },
        ]);
      },
    );

    test('takes nodes as values, and works with plurals, formats and references', async () => {
      const own = await english({
        k_one: '<b>One</b>',
        k_other: '<b>{{count, number}} $t(r)</b>',
        r: 'by <i>{{who}}</i>',
      });
      const who = { node: 1 };
      const [{ b }] = own.rich('k', { count: 1000, who, b: tag('b'), i: tag('i') });
      expect(b).toEqual(['1,000 by ', { i: [who] }]);
      expect(b[1].i[0]).toBe(who);
    });

    test('shows nothing for a boolean, as JSX does', () => {
      expect(t.rich('shop.terms', { name: 0, link: () => false })).toEqual(['0, read the ']);
    });

    test('takes a tag that shares its name with a value', () => {
      expect(t.rich('shop.mail', { email: 'a@b', '<email>': tag('a') })).toEqual([
        'Write to ',
        { a: ['a@b'] },
      ]);
    });

    test.each([
      ['<x>a <b>c</b></x>', ['<x>a ', { b: ['c'] }, '</x>']],
      ['<b>open', ['<b>open']],
      ['shut</b>', ['shut</b>']],
      ['<b><i>x</b></i>', [{ b: ['<i>x'] }, '</i>']],
      ['<toString>x</toString> 1 < 2', ['<toString>x</toString> 1 < 2']],
      ['<b>'.repeat(50_000), ['<b>'.repeat(50_000)]],
    ])('degrades a wrong tag to text (%#)', async (k, nodes) => {
      expect((await english({ k })).rich('k', { b: tag('b'), i: tag('i') })).toEqual(nodes);
    });
  });
});
