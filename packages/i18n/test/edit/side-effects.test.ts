import { describe, expect, test } from 'vitest';
import {
  createCatalogContext,
  noCode,
  planMove,
  planRename,
  planSync,
  stuckReferences,
} from '../../src/node.js';
import { codeWith, modelOf } from '../catalogs.js';
import { instanceWith } from '../support.js';
import { applied, asTexts } from './support.js';

function rename(files, from, to, { catalog = {}, ...options } = {}) {
  const model = modelOf(files, catalog);
  const move = planMove(model, from, to, () => false);
  return applied(files, planRename(model, move, options).edits);
}

function sync(files, code = noCode, filler = '""') {
  const model = modelOf(files);
  const { alignments } = createCatalogContext(model, [], code);
  return applied(files, planSync(model, alignments, [...model.locales.keys()], filler, code).edits);
}

const parsed = (files, name) => JSON.parse(files[name]);

function translator(files, lng) {
  const resources = {};
  for (const [name, text] of Object.entries(asTexts(files))) {
    const [locale, namespace] = name.split('/');
    resources[locale] = { ...resources[locale], [namespace]: JSON.parse(text) };
  }
  return instanceWith({ resources, lng, defaultNS: 'a', returnEmptyString: false }).t;
}

describe('a rename that keeps the old key', () => {
  const files = {
    'en/a': { n_one: '1', n_other: '2', g: { x: '$t(g.y)', y: '3' }, z: '$t(n) $t(g.x)' },
    'en/b': { k: '4' },
    'ru/a': { n_few: '5', z: '6' },
  };

  test('writes the new one after it, and moves the references', () => {
    expect(rename(files, 'a.n', 'a.m', { keepsOld: true })).toEqual(
      asTexts({
        ...files,
        'en/a': {
          n_one: '1',
          n_other: '2',
          m_one: '1',
          m_other: '2',
          g: files['en/a'].g,
          z: '$t(m) $t(g.x)',
        },
        'ru/a': { n_few: '5', m_few: '5', z: '6' },
      }),
    );
  });

  test('leaves both groups working', () => {
    const code = codeWith([]);
    const t = translator(rename(files, 'a.g', 'b.h', { keepsOld: true, code }), 'en');
    expect([t('g.x'), t('b:h.x')]).toEqual(['3', '3']);
  });

  describe.each([
    ['a.n', 'a.m'],
    ['a.g', 'a.h'],
    ['a.g', 'b.h'],
    ['a.z', 'b.z'],
  ])('from %s to %s', (from, to) => {
    const both = () => rename(files, from, to, { keepsOld: true });

    test('is finished by a later one', () => {
      const textsOf = (each) => Object.keys(each).map((name) => parsed(each, name));
      expect(textsOf(rename(both(), from, to))).toEqual(textsOf(rename(files, from, to)));
    });

    test('changes nothing the second time', () => {
      expect(rename(both(), from, to, { keepsOld: true })).toEqual(both());
    });
  });

  test('is not finished once a translation differs', () => {
    const apart = { 'en/a': { k: '1', m: '1' }, 'de/a': { k: '2', m: '3' } };
    expect(() => rename(apart, 'a.k', 'a.m')).toThrow('is taken');
  });

  test('is refused for a group that moves into itself', () => {
    expect(() => rename(files, 'a.g', 'a.g.in', { keepsOld: true })).toThrow('inside the other');
  });
});

describe('a rename and the other keys', () => {
  const catalog = { i18next: { defaultNS: 'a' } };

  test('a reference that means two texts to its calls is stuck', () => {
    const model = modelOf({ 'en/a': { x: '1' }, 'en/b': { x: '2', k: '$t(x)' } });
    const code = codeWith(['a', 'b'].map((name) => ({ path: 'k', namespaces: [name] })));
    const move = planMove(model, 'a.x', 'a.y', () => false);
    expect(stuckReferences(model, move, code).map(({ path }) => path)).toEqual(['k']);
  });

  test("a reference follows the text that its call's namespace gives it", () => {
    const files = { 'en/a': { x: '1' }, 'en/b': { x: '2', k: '$t(x)' } };
    const code = codeWith([{ path: 'k', namespaces: ['a'] }]);
    expect(translator(rename(files, 'a.x', 'a.y', { code }), 'en')('b:k')).toBe('1');
  });

  test('a reference names the namespace where its own has the new key', () => {
    const files = { 'en/a': { x: '1' }, 'en/b': { y: '2', k: '$t(x)' } };
    expect(parsed(rename(files, 'a.x', 'a.y', { catalog }), 'en/b').k).toBe('$t(a:y)');
  });

  test.each([
    ['capture a reference', 'b.x', { catalog }, '$t(x) in en/b.json would show it'],
    ['hide a fallback', 'b.n', { catalog: { fallbackNamespaces: ['a'] } }, 'would hide "a.n"'],
    ['join a plural', 'a.n_few', {}, 'a plural form of "a.n"'],
    ['be a gender of a key', 'a.x_female', {}, 'a context of "a.x"'],
    [
      'be a context',
      'a.x_old',
      { code: codeWith([{ path: 'x', passed: ['context'] }]) },
      'a context',
    ],
  ])('a new key that would %s is refused', (_, to, options, reason) => {
    const files = {
      'en/a': { x: '1', n_one: '2', n_other: '3' },
      'en/b': { k: '$t(x)', free: '4' },
    };
    expect(() => rename(files, 'b.free', to, options)).toThrow(reason);
  });

  test('snake_case that no call can select is allowed', () => {
    const after = rename({ 'en/a': { x: '1', k: '2' } }, 'a.k', 'a.x_old');
    expect(parsed(after, 'en/a')).toEqual({ x: '1', x_old: '2' });
  });

  test('a form cannot leave a plural that a count selects from', () => {
    const code = codeWith([{ path: 'n', passed: ['count'] }]);
    expect(() =>
      rename({ 'en/a': { n_one: '1', n_other: '2' } }, 'a.n_one', 'a.k', { code }),
    ).toThrow('would lose a form');
  });
});

describe('sync', () => {
  test('copies suffixes that the code names, and adds no others', () => {
    const files = { 'en/a': { n_one: '1', n_other: '2' }, 'pl/a': {}, 'ja/a': {} };
    const after = sync(files, codeWith([{ path: 'n_one' }, { path: 'n_other' }]));
    const blanks = { n_one: '', n_other: '' };
    expect([parsed(after, 'pl/a'), parsed(after, 'ja/a')]).toEqual([blanks, blanks]);
  });

  test('writes _plural only where JSON v3 selects it', () => {
    const files = { 'en/a': { n: '1', n_plural: '2' }, 'de/a': {}, 'ru/a': { n_0: '3' } };
    const after = sync(files, codeWith([], { hasLegacyPlurals: true }));
    expect([parsed(after, 'de/a'), parsed(after, 'ru/a')]).toEqual([
      { n: '', n_plural: '' },
      { n_0: '3' },
    ]);
  });

  test('blank forms beside a bare key change no text', () => {
    const files = {
      'en/a': { n_one: '1', n_other: '2', k: '3', k_male: '4' },
      'ru/a': { n: 'n', k: 'k' },
    };
    const t = translator(sync(files), 'ru');
    expect([t('n', { count: 2 }), t('k', { context: 'male' })]).toEqual(['n', 'k']);
  });

  test("starts no group that would hide the source's array", () => {
    const files = { 'en/a': { g: { x: '1', list: ['2'] } }, 'de/a': {} };
    const t = translator(sync(files, codeWith([{ path: 'g' }])), 'de');
    expect(t('g', { returnObjects: true })).toEqual(files['en/a'].g);
  });

  test.each([
    ['a group', { p: { o: { x: '1', y: '2' } } }],
    ['a null', { p: { o: '1', 'o.x': '2' } }],
  ])('hides no flat key behind %s', (_, en) => {
    const files = { 'en/a': en, 'de/a': { p: { 'o.x': 'de', q: { r: '' } } } };
    expect(translator(sync(files, noCode, 'null'), 'de')('p.o.x')).toBe('de');
  });
});

describe('a file with CRLF gets no bare LF', () => {
  test.each(['{ "a": "1" // note\r\n}\r\n', '// only a comment\r\n'])('from sync: %j', (text) => {
    const after = sync({ 'en/a': { a: '1', b: '2' }, 'de/a': text })['de/a'];
    expect(after).toContain('"b"');
    expect(after).not.toMatch(/[^\r]\n/);
  });

  test('from a group that moves into a file of one line', () => {
    const after = rename({ 'en/a': { g: { x: '1' } }, 'en/b': '{"k":"2"}\r\n' }, 'a.g', 'b.g');
    expect(parsed(after, 'en/b').g).toEqual({ x: '1' });
    expect(after['en/b']).not.toMatch(/[^\r]\n/);
  });
});
