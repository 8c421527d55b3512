import { describe, expect, test } from 'vitest';
import { codeWith, faultsOf, findingsOf } from '../catalogs.js';

/** The faults of one French text. */
const judged = (source, translation, options?, code?) =>
  faultsOf({ 'en/a': { k: source }, 'fr/a': { k: translation } }, options, code).map((fault) =>
    fault.replace(' fr a.k', ''),
  );

describe('placeholders', () => {
  test.each([
    ['{{min}}', '{{ min }}', []],
    ['{{a}} {{b}}', '{{- b}} {{a}} {{a}}', []],
    ['{{min}}', '{{max}}', ['error placeholder-unknown']],
    ['none', '{{count}}', ['error placeholder-unknown']],
    ['{{user.name}}', '{{user.nick}}', ['warning placeholder-unknown']],
    ['{{a}} {{b}}', '{{a}}', ['warning placeholder-missing']],
    ['{{a}}', '', []],
    ...[
      '{a}}',
      '{{a}',
      '{a}',
      '{ {a} }',
      '{{{a}}}',
      '{{a}}}',
      '{{a',
      '｛｛a｝｝',
      '{{a} et {{a}}',
      '{autre }}',
    ].map((text) => ['{{a}}', `x ${text} y`, ['error placeholder-malformed']]),
    ['Send {"a":{"b":1}}', 'Envoyez {"a":{"b":1}}', []],
    ['Use {a} for {{a}}', 'Utilisez {a}', ['warning placeholder-missing']],
    ['{n, plural, one {{name} x} other {{name} y}}', '{n, plural, other {{name} z}}', []],
  ])('%s translated as %s', (source, translation, faults) => {
    expect(judged(source, translation)).toEqual(faults);
  });

  test('a finding has its place, its key and the cure', () => {
    const files = {
      'en/shop': { cart: { min: '{{min}}' } },
      'fr/shop': { cart: { min: '{{max}}' } },
    };
    expect(findingsOf(files)).toEqual([
      {
        code: 'placeholder-unknown',
        severity: 'error',
        message: '{{max}} is not in the en text, so nothing fills it.',
        fix: 'Write {{min}}.',
        file: 'fr/shop.json',
        line: 3,
        column: 5,
        locale: 'fr',
        key: 'shop.cart.min',
      },
    ]);
  });

  test('the source locale is checked too', () => {
    expect(faultsOf({ 'en/a': { k: 'Hi {{name}' } })).toEqual([
      'error placeholder-malformed en a.k',
    ]);
  });

  test('other delimiters', () => {
    const options = { i18next: { interpolation: { prefix: '__', suffix: '__' } } };
    expect(judged('__type__', '__tipo__', options)).toEqual(['error placeholder-unknown']);
    expect(judged('__type__', '_type__', options)).toEqual(['error placeholder-malformed']);
    expect(judged('__type__', '__type__ {{ __', options)).toEqual([]);
  });

  test('a parameter that every call passes is known', () => {
    expect(judged('Hi', 'Salut {{name}}', {}, codeWith([{ path: 'k', passed: ['name'] }]))).toEqual(
      [],
    );
  });

  test('a parameter may come through a reference, a sentence key or another form', () => {
    const en = {
      who: '{{name}}',
      hi: 'Hi $t(who)',
      'Delete {{it}}?': '',
      n_one: 'One',
      n_other: '{{count}} by {{who}}',
    };
    const fr = {
      hi: 'Salut {{name}}',
      'Delete {{it}}?': '{{it}} ?',
      n_one: 'Un de {{who}}',
      n_other: '{{count}} de {{who}}',
    };
    expect(faultsOf({ 'en/a': en, 'fr/a': fr })).toEqual([]);
  });

  test('a form may spell its count out only if few numbers select it', () => {
    const en = { n_one: '{{count}} file', n_other: '{{count}} files' };
    const ru = { n_one: 'один файл', n_few: '{{count}}', n_many: '{{count}}', n_zero: 'нет' };
    const de = { n_one: 'eine Datei', n_other: '{{count}}' };
    expect(faultsOf({ 'en/a': en, 'ru/a': ru, 'de/a': de })).toEqual([
      'warning placeholder-missing ru a.n',
    ]);
  });

  test('an obsolete text is never shown, so its faults are none', () => {
    expect(faultsOf({ 'en/a': { k: 'x' }, 'fr/a': { k: 'x', old: '{{a} $t(gone) </b>' } })).toEqual(
      [],
    );
  });
});

describe('formats', () => {
  test.each([
    ['{{n, number}}', '{{n, number(minimumFractionDigits: 2)}}', []],
    ['{{n, number}}', '{{n}}', ['warning format-mismatch']],
    ['{{n, currency(EUR)}}', '{{n, currency(USD)}}', ['warning format-mismatch']],
    ['{{n, number}}', '{{n, nombre}}', ['warning format-unknown', 'warning format-mismatch']],
    ['{{n, currency}}', '{{n, currency}}', ['warning format-unknown en a.k']],
    ['{{n, list(a, b), shout}}', '{{n, list(a, b), shout}}', ['warning format-unknown en a.k']],
  ])('%s translated as %s', (source, translation, faults) => {
    expect(judged(source, translation)).toEqual(faults);
  });

  test("a format that the code names is the app's own", () => {
    expect(
      judged(
        '{{n, shout}}',
        '{{n, shout}}',
        {},
        codeWith([], { mayDefineFormat: (name) => name === 'shout' }),
      ),
    ).toEqual([]);
  });
});

describe('tags', () => {
  test.each([
    ['<a>x</a> <1>y</1>', '<1>y</1> <a>x</a>', []],
    ['<unknown> x<br>', '<inconnu> x<br/>y</br>', []],
    ['<a href="/x">x</a>', '<a href="/fr/x">x</a>', []],
    ['a < b, c > d', 'a < b', []],
    ['<link>x</link>', '<link>x', ['error tag-mismatch']],
    ['<link>x</link>', '<link>x<link>', ['error tag-mismatch']],
    ['<link>x</link>', '<lien>x</lien>', ['error tag-mismatch']],
    ['<link>x</link>', '< link >x< /link >', ['error tag-mismatch']],
    ['<a><b>x</b></a>', '<a><b>x</a></b>', ['error tag-mismatch']],
    ['x', 'x</b>', ['error tag-mismatch']],
    ['<link>x</link>', 'x', ['warning tag-mismatch']],
    ['x', '<em>x</em>', ['warning tag-mismatch']],
    ['<1>x<1>', '<1>x</1>', ['error tag-mismatch en a.k']],
  ])('%s translated as %s', (source, translation, faults) => {
    expect(judged(source, translation)).toEqual(faults);
  });
});
