import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { describe, expect, test } from 'vitest';
import { allLinks, possibleTargets } from '../../src/node.js';
import { codeWith, faultsOf, findingsOf, modelOf } from '../catalogs.js';
import { english, instanceWith } from '../support.js';

/** Each finding as `severity code`. */
const judge = (files, calls?, facts?, options = {}) =>
  faultsOf(files, options, calls && codeWith(calls, facts)).map((each) =>
    each.split(' ', 2).join(' '),
  );

function i18nextWith(files, options = {}) {
  const resources = {};
  for (const [name, texts] of Object.entries(files)) {
    const [locale, namespace] = name.split('/');
    resources[locale] = { ...resources[locale], [namespace]: texts };
  }
  return instanceWith({ resources, defaultNS: 'a', ...options });
}

describe('plurals', () => {
  const en = { pots_one: '{{count}} pot', pots_other: '{{count}} pots' };
  const pl = { pots_one: '{{count}} garnek', pots_other: 'garnki: {{count}}' };
  const files = { 'en/a': en, 'pl/a': pl };
  const named = ['pots_one', 'pots_other'].map((path) => ({ path, passed: ['count'] }));
  const counted = { path: 'pots', passed: ['count'] };

  test('suffixes that the calls name are no plural', () => {
    expect(i18nextWith(files, { lng: 'pl' }).t('pots_other', { count: 5 })).toBe('garnki: 5');
    expect(judge(files, named)).toEqual([]);
  });

  test('one call with a count makes them a plural', () => {
    expect(judge(files, [...named, counted])).toEqual(['error plural-missing']);
  });

  test('named suffixes whose key is also a loose string may be a plural', () => {
    expect(judge(files, named, { isMentioned: () => true })).toEqual(['warning plural-missing']);
  });

  test('a named suffix counts though the source lacks that form', () => {
    expect(judge(files, [{ path: 'pots_few' }])).toEqual([]);
  });

  test('a suffix that a reference names is no plural', () => {
    const linked = { ...files, 'en/a': { ...en, all: '$t(pots_other)' } };
    expect(judge(linked, [{ path: 'all', passed: ['count'] }])).toEqual([]);
  });

  test('a count that comes through a reference makes a plural', () => {
    const linked = { ...files, 'en/a': { ...en, all: '$t(pots)' } };
    expect(judge(linked, [...named, { path: 'all', passed: ['count'] }])).toEqual([
      'error plural-missing',
    ]);
  });

  test('a key whose calls never pass a count is no plural', () => {
    const texts = { reason: 'x', reason_other: 'y' };
    expect(judge({ 'en/a': texts, 'pl/a': texts }, [{ path: 'reason' }])).toEqual([]);
  });

  test('a named form is not extra in a language that never selects it', () => {
    expect(judge({ 'en/a': en, 'ja/a': en }, [...named, counted])).toEqual([]);
  });

  test('forms that an ordinal call selects are not held to the cardinal rules', () => {
    const texts = { n_one: 'st', n_two: 'nd', n_few: 'rd', n_other: 'th' };
    expect(i18nextWith({ 'en/a': texts }).t('n', { count: 2, ordinal: true })).toBe('nd');
    expect(judge({ 'en/a': texts }, [{ path: 'n', passed: ['count', 'ordinal'] }])).toEqual([]);
  });

  test('without code, a lone suffix is not sure to be a plural', () => {
    expect(judge({ 'en/a': { step_one: 'Pick {{count}}' } })).toEqual(['warning plural-missing']);
  });

  test('an app on JSON v3 has nothing to mend or to translate', () => {
    const legacy = {
      'en/a': { n: '{{count}}', n_plural: '{{count}}' },
      'ru/a': { n_0: '{{count}}', n_1: '{{count}}', n_2: '{{count}}' },
    };
    const code = codeWith([{ path: 'n', passed: ['count'] }], { hasLegacyPlurals: true });
    expect(findingsOf(legacy, {}, code)).toEqual([]);
  });
});

describe('placeholders', () => {
  const files = { 'en/a': { k: 'Hi' }, 'de/a': { k: 'Hallo {{name}}' } };

  test.each([
    ['may pass it', [{ isOpen: true }], ['warning placeholder-unknown']],
    ['pass it or may', [{ isOpen: true }, { passed: ['name'] }], ['warning placeholder-unknown']],
    ['pass it or do not', [{}, { passed: ['name'] }], ['error placeholder-unknown']],
  ])('calls that %s', (_, calls, expected) => {
    expect(
      judge(
        files,
        calls.map((call) => ({ path: 'k', ...call })),
      ),
    ).toEqual(expected);
  });

  test('a reference may give the value', () => {
    const linked = { ...files, 'en/a': { k: 'Hi', top: '$t(k, {"name": "Ada"})' } };
    expect(i18nextWith(linked, { lng: 'de' }).t('top')).toBe('Hallo Ada');
    expect(judge(linked, [{ path: 'top' }])).toEqual([]);
  });

  test('a translated name in single braces is a warning', () => {
    expect(
      findingsOf({ 'en/a': { k: 'Row {number}' }, 'de/a': { k: 'Reihe {Nummer}' } }),
    ).toMatchObject([{ severity: 'warning', code: 'placeholder-unknown', fix: 'Write {number}.' }]);
  });

  test("the fix names the source's single braces", () => {
    expect(
      findingsOf({ 'en/a': { k: 'Bed {name}' }, 'de/a': { k: 'Beet {{name}}' } }),
    ).toMatchObject([{ fix: 'The en text has {name}.' }]);
  });
});

describe('tags', () => {
  test.each([
    ['Seeds', '<Loud>Samen</Loud>', []],
    ['Seeds', '<strong>Samen</strong>', []],
    ['Seeds', '<3>Samen</3>', ['warning tag-mismatch']],
    ['<Loud>Seeds</Loud>', '<Loud>Samen', ['warning tag-mismatch']],
    ['Seeds', '<Quiet>Samen</Quiet>', ['error tag-mismatch']],
    ['Seeds', 'Samen</Quiet>', ['error tag-mismatch']],
  ])('%s as %s is an error only if <Trans> shows markup', (source, translation, expected) => {
    const files = { 'en/a': { k: source }, 'de/a': { k: translation } };
    const html = renderToStaticMarkup(
      createElement(Trans, {
        i18n: i18nextWith(files, { lng: 'de' }),
        i18nKey: 'k',
        components: { Loud: createElement('b') },
      }),
    );
    expect(html).toContain('Samen');
    expect(html.includes('&lt;')).toBe(expected.includes('error tag-mismatch'));
    expect(judge(files, [{ path: 'k', kind: 'trans', tags: ['Loud'] }])).toEqual(expected);
  });

  test.each([
    [{ kind: 'text' }, ['warning tag-mismatch']],
    [{ kind: 'trans', isOpen: true }, ['warning tag-mismatch']],
    [{ kind: 'rich', passed: ['link'] }, []],
    [{ kind: 'rich' }, ['error tag-mismatch']],
  ])('an added tag with the call %j', (call, expected) => {
    const files = { 'en/a': { k: 'x' }, 'de/a': { k: '<link>x</link>' } };
    expect(judge(files, [{ path: 'k', ...call }])).toEqual(expected);
  });
});

describe('references', () => {
  const files = { 'en/a': { k: '$t(x)' }, 'en/b': { x: 'X' } };

  test("are found in the call's namespace", () => {
    expect(i18nextWith(files).getFixedT('en', 'b')('a:k')).toBe('X');
    expect(judge(files, [{ path: 'k', namespaces: ['b'] }])).toEqual([]);
  });

  test("are broken where the call's namespace lacks the key", () => {
    expect(i18nextWith(files).t('k')).toBe('x');
    expect(judge(files, [{ path: 'k', namespaces: ['a'] }])).toEqual(['error reference-broken']);
  });

  test('may be found in another namespace if no call is known', () => {
    expect(judge(files)).toEqual(['warning reference-broken']);
  });

  test('are found through fallbackNS', () => {
    expect(i18nextWith(files, { fallbackNS: 'b' }).t('k')).toBe('X');
    expect(judge(files, undefined, {}, { fallbackNamespaces: ['b'] })).toEqual([]);
  });

  test('may select a context that has no bare key', () => {
    const texts = { 'en/a': { k: '$t(pal, {"context": "old"})', pal_old: 'X' } };
    expect(i18nextWith(texts).t('k')).toBe('X');
    expect(judge(texts)).toEqual(['warning reference-broken']);
  });

  test('may have a comma in their key', async () => {
    const texts = { 'Thanks, friend': 'Hi {{who}}', k: '$t(Thanks, friend, {"who": "Ada"})' };
    expect(i18nextWith({ 'en/a': texts }).t('k')).toBe('Hi Ada');
    expect((await english(texts))('k')).toBe('Hi Ada');
    expect(judge({ 'en/a': texts })).toEqual([]);
  });

  test.each(['|', '||', '^'])('take their options after the separator %s', (separator) => {
    const options = { i18next: { interpolation: { nestingOptionsSeparator: separator } } };
    const [link] = allLinks(modelOf({ 'en/a': { k: `$t(x${separator} {"n": 1})` } }, options));
    expect([link.bareKey, link.options]).toEqual(['x', { n: 1 }]);
  });

  test('that name their own key may mean the default namespace', () => {
    const same = { 'en/b': { title: '$t(title)' }, 'en/a': { title: 'X' } };
    expect(i18nextWith(same).t('b:title')).toBe('X');
    expect(judge(same, undefined, {}, { i18next: { defaultNS: 'a' } })).toEqual([
      'warning reference-cycle',
    ]);
  });

  test('may reach every form, in every namespace and locale', () => {
    const model = modelOf({
      'en/a': { k: '$t(x)', x: '1', xy: '2' },
      'en/b': { x_one: '1' },
      'de/a': { x_male: '1' },
    });
    expect(
      possibleTargets(model, allLinks(model)[0]).map(({ file, path }) => `${file.file} ${path}`),
    ).toEqual(['de/a.json x_male', 'en/a.json x', 'en/b.json x_one']);
  });
});

describe('keys', () => {
  test.each([
    ['equal groups', '{"g": {"x": "1"}, "g": {"x": "1"}}'],
    ['an empty first text', '{"k": "", "k": "1"}'],
    ['an obsolete key', '{"old": "1", "old": "2"}'],
  ])('a duplicate that loses nothing is a warning: %s', (_, text) => {
    expect(judge({ 'en/a': { g: { x: '1' }, k: '1' }, 'de/a': text })).toEqual([
      'warning key-duplicate',
    ]);
  });

  test('a group for a text is a warning where the call takes an object', () => {
    const files = { 'en/a': { k: 'x' }, 'de/a': { k: ['x', 'y'] } };
    expect(judge(files, [{ path: 'k', passed: ['returnObjects'] }])).toEqual([
      'warning shape-mismatch',
    ]);
  });
});
