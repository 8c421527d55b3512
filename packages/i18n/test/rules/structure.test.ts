import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { faultsOf, findingsOf } from '../catalogs.js';

describe('plurals', () => {
  const en = { n_one: 'a', n_other: 'b' };
  const forms = (...names) =>
    Object.fromEntries(names.map((name) => [name ? `n_${name}` : 'n', 'x']));

  test.each([
    ['ru', forms('one', 'few', 'many'), []],
    ['fr', forms('one', 'other'), []],
    ['fr', forms('zero', 'one', 'many', 'other'), []],
    ['de', forms('', 'other'), []],
    ['ja', forms('other'), []],
    ['ja', forms(''), []],
    ['ru', { n_one: '', n_few: '' }, []],
    ['ru', forms('one', 'other'), ['error plural-missing']],
    ['de', { n_one: 'x', n_other: '' }, ['error plural-missing']],
    ['de', forms(''), ['warning plural-missing']],
    ['ja', forms('one', 'other'), ['warning plural-extra']],
  ])('%s with %j', (locale, texts, faults) => {
    expect(faultsOf({ 'en/a': en, [`${locale}/a`]: texts })).toEqual(
      faults.map((fault) => `${fault} ${locale} a.n`),
    );
  });

  test('ordinals, the source itself, and a parent locale', () => {
    expect(faultsOf({ 'en/a': { p_ordinal_one: 'st', p_ordinal_other: 'th' } })).toEqual([
      'error plural-missing en a.p',
    ]);
    expect(faultsOf({ 'en/a': en, 'de/a': en, 'de-CH/a': forms('one') })).toEqual([]);
  });

  test('snake_case is no plural, and v3 suffixes are named', () => {
    const texts = {
      reason_other: 'x',
      step_0: 'x',
      step_1: 'x',
      n: 'a',
      n_plural: 'b',
      m: '{{count}}',
    };
    const ru = { reason_other: 'x', n_0: '{{count}}', m_0: '{{count}}', m_1: '{{count}}' };
    expect(faultsOf({ 'en/a': texts, 'ru/a': ru })).toEqual([
      'warning plural-legacy en a.n_plural',
      'warning plural-legacy ru a.m',
    ]);
  });
});

describe('references', () => {
  test('may lead to another namespace, a plural, the fallback, or be dynamic', () => {
    const en = {
      k: '$t(b:x) $t(n, {"count": {{c}} }) $t(s.{{v}}) $t(own)',
      n_one: 'a',
      n_other: 'b',
      s: { on: 'x' },
      own: 'x',
    };
    expect(
      faultsOf({
        'en/a': en,
        'en/b': { x: 'x' },
        'fr/a': { k: '$t(own) $t(local) {{c}} {{v}}', local: 'x' },
      }),
    ).toEqual([]);
  });

  test.each(['$t(gone)', '$t(b:k)', '$t(s)', '$t(t.{{v}})', '$t(s.on', '$t(s.on, {count: 1})'])(
    '%s is broken',
    (k) => {
      expect(faultsOf({ 'en/a': { k, s: { on: 'x' } } })).toEqual([
        'error reference-broken en a.k',
      ]);
    },
  );

  test('a file that cannot be read breaks no reference, and lacks no key', () => {
    expect(
      findingsOf({ 'en/a': { k: '$t(b:x)' }, 'en/b': '{', 'fr/a': '{', 'fr/b': { x: 'x' } }),
    ).toEqual([]);
  });

  test('a cycle is reported once, in the locale that makes it', () => {
    const findings = findingsOf({
      'en/a': { a: '$t(b)', b: '$t(c)', c: 'x', me: '$t(me)' },
      'fr/a': { c: '$t(a)' },
    }).filter(({ keys }) => !keys);
    expect(
      findings.map(({ code, locale, message }) => [code, locale, message.split(': ')[1]]),
    ).toEqual([
      ['reference-cycle', 'en', 'a.me → a.me.'],
      ['reference-cycle', 'fr', 'a.c → a.a → a.b → a.c.'],
    ]);
  });

  test('a form may refer to its sibling, and a long chain is no cycle', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => [`k${index}`, `$t(k${index + 1})`]);
    const texts = {
      n_one: 'a',
      n_other: '$t(n_one)s $t(n, {"count": 1})',
      ...Object.fromEntries(chain),
      k20000: 'x',
    };
    expect(faultsOf({ 'en/a': texts })).toEqual([]);
  });
});

describe('keys', () => {
  test('duplicates', () => {
    const text =
      '{\n"a": "1",\n"g": {"x": "1"},\n"\\u0061": "2",\n"g": {"y": "1"},\n"s": "\\": 1", "s": "\\": 1"\n}';
    expect(
      findingsOf({ 'en/n': text }).map(({ code, severity, key, line }) => [
        code,
        severity,
        key,
        line,
      ]),
    ).toEqual([
      ['key-duplicate', 'error', 'n.a', 4],
      ['key-duplicate', 'error', 'n.g', 5],
      ['key-duplicate', 'warning', 'n.s', 6],
    ]);
  });

  test('flat and nested keys that collide', () => {
    expect(faultsOf({ 'en/n': { a: { b: '1' }, 'a.b': '2' } })).toEqual([
      'warning key-collision en n.a.b',
    ]);
  });

  test('just the keys that i18next cannot reach are reported', () => {
    const n = {
      o: { p: '1', q: { r: '2' }, 'q.s': '3' },
      'o.t': '4',
      'o.u': { v: '5' },
      w: '6',
      'w.x': '7',
    };
    const i18n = createInstance();
    i18n.init({ lng: 'en', defaultNS: 'n', resources: { en: { n } } });
    expect(
      ['o.p', 'o.q.r', 'o.q.s', 'o.t', 'o.u.v', 'w.x'].filter((key) => !i18n.exists(key)),
    ).toEqual(['o.q.s', 'o.u.v']);
    expect(faultsOf({ 'en/n': n })).toEqual([
      'warning key-unreachable en n.o.q.s',
      'warning key-unreachable en n.o.u',
    ]);
  });

  test('a text for a group, and a group for a text', () => {
    expect(
      faultsOf({ 'en/n': { g: { x: '1' }, t: '1' }, 'fr/n': { g: '1', t: { x: '1' } } }),
    ).toEqual(['warning shape-mismatch fr n.g', 'error shape-mismatch fr n.t']);
  });
});

describe('summaries', () => {
  const summaries = (files) =>
    findingsOf(files).flatMap(({ code, locale, keys }) => (keys ? [[code, locale, keys]] : []));

  test('one for each locale, across namespaces', () => {
    expect(
      summaries({
        'en/a': { x: '1', y: '1', z: '1' },
        'en/b': { x: '1' },
        'fr/a': { y: '', z: null, old: '1' },
        'fr/c': { x: '1' },
      }),
    ).toEqual([
      ['translation-missing', 'fr', ['a.x', 'b.x']],
      ['translation-empty', 'fr', ['a.y', 'a.z']],
      ['translation-obsolete', 'fr', ['a.old', 'c.x']],
    ]);
  });

  test('a variety inherits, and a language may have forms of its own', () => {
    const en = { n: '{{count}}', friend: 'x', list: ['a'] };
    const pl = {
      n_one: '{{count}}',
      n_few: '{{count}}',
      n_many: '{{count}}',
      friend: 'x',
      friend_female: 'x',
      list: ['a', 'b'],
    };
    expect(summaries({ 'en/a': en, 'en-GB/a': {}, 'pl/a': pl, 'pl-PL/a': {} })).toEqual([]);
  });
});
