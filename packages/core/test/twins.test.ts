// Each case is run through the function and, as a literal, through the compiler.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import * as core from '../src/index.js';

const json = JSON.stringify;
const union = (members) => members.map((member) => json(member)).join(' | ') || 'never';
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 7, numRuns: 60 });
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });

function expectSameTypes(pairs) {
  expectTypes(
    [
      "import type * as core from 'keyrail/core';",
      ...pairs.map(([type, expected]) => `same<core.${type}, ${expected}>();`),
    ].join('\n'),
  );
}

describe('letter case', () => {
  const cases = [
    ['APIResponse', 'api_response', 'apiResponse'],
    ['s3Bucket', 's3_bucket', 's3Bucket'],
    ['S3_BUCKET', 's3_bucket', 's3Bucket'],
    ['S3Bucket', 's3_bucket', 's3Bucket'],
    ['userID', 'user_id', 'userId'],
    ['oauth2URL', 'oauth2_url', 'oauth2Url'],
    ['E2E_TEST', 'e2e_test', 'e2eTest'],
    ['smtp.maxRetries', 'smtp_max_retries', 'smtpMaxRetries'],
    ['--dark  mode--', 'dark_mode', 'darkMode'],
    ['überÄnderung', 'über_änderung', 'überÄnderung'],
    ['', '', ''],
  ];

  test.each(cases)('%j', (text, snake, camel) => {
    expect(core.snakeCase(text)).toBe(snake);
    expect(core.kebabCase(text)).toBe(snake.replaceAll('_', '-'));
    expect(core.constantCase(text)).toBe(snake.toUpperCase());
    expect(core.camelCase(text)).toBe(camel);
  });

  test('the types agree, up to the stated length', () => {
    const texts = [
      ...cases.map(([text]) => text),
      ...sample(textOf(...'abAB12_-. é')),
      'aB'.repeat(450),
    ];
    expectSameTypes([
      ...texts.flatMap((text) => [
        [`SnakeCase<${json(text)}>`, json(core.snakeCase(text))],
        [`KebabCase<${json(text)}>`, json(core.kebabCase(text))],
        [`ConstantCase<${json(text)}>`, json(core.constantCase(text))],
        [`CamelCase<${json(text)}>`, json(core.camelCase(text))],
      ]),
      ['SnakeCase<string>', 'string'],
      ["ConstantCase<'aB' | 'c'>", "'A_B' | 'C'"],
    ]);
  });

  test('snake case is stable, and survives CONSTANT case', () => {
    const stable = fc.property(textOf(...'abAB12_-'), (text) => {
      const snake = core.snakeCase(text);
      expect(core.snakeCase(snake)).toBe(snake);
      expect(core.snakeCase(core.constantCase(text))).toBe(snake);
    });
    fc.assert(stable, { seed: 7 });
  });
});

test('split, join and prefixes', () => {
  expect(core.split('a..b', '.')).toEqual(['a', '', 'b']);
  expect(core.join(['a', '', 'b'], '.')).toBe('a..b');
  expect(core.prefix('URL', 'VITE_')).toBe('VITE_URL');
  expect(core.stripPrefix('VITE_URL', 'VITE_')).toBe('URL');
  expect(core.stripPrefix('URL', 'VITE_')).toBeUndefined();
  expectSameTypes(
    [...sample(textOf(...'ab.')), 'a.'.repeat(899)].flatMap((text) => {
      const parts = core.split(text, '.');
      const stripped = core.stripPrefix(text, 'a');
      return [
        [`Split<${json(text)}, '.'>`, json(parts)],
        [`Join<${json(parts)}, '--'>`, json(core.join(parts, '--'))],
        [`Prefix<${json(text)}, 'a'>`, json(core.prefix(text, 'a'))],
        [`StripPrefix<${json(text)}, 'a'>`, json(stripped) ?? 'never'],
      ];
    }),
  );
});

describe('paths', () => {
  const tree = { a: { b: 1, c: { d: 'x' } }, 'a.e': true, list: [1], empty: {}, 404: 'gone' };
  const deep = Array.from({ length: 14 }).reduce((inner) => ({ n: inner }), 1);
  const { node } = fc.letrec((tie) => ({
    node: fc.dictionary(
      fc.constantFrom('a', 'b', 'a.b', 'length', '0'),
      fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 'x', null), tie('node')),
    ),
  }));

  test('values', () => {
    expect(core.leaves(tree)).toEqual(['404', 'a.b', 'a.c.d', 'a.e', 'list']);
    expect(core.paths(tree)).toEqual(['404', 'a', 'a.b', 'a.c', 'a.c.d', 'a.e', 'list', 'empty']);
    expect(core.get(tree, 'a.c')).toEqual({ d: 'x' });
    expect(core.get(tree, 'a.e')).toBe(true);
    expect(core.get({ 'a.b': 1, a: { b: 2 } }, 'a.b')).toBe(2);
    expect(core.get(tree, 'a.constructor')).toBeUndefined();
    expect(core.leaves(deep)).toEqual([Array(12).fill('n').join('.')]);
  });

  test('the types agree, down to the stated depth', () => {
    expectSameTypes([
      ...[tree, deep, ...sample(node)].flatMap((each) => [
        [`Paths<${json(each)}>`, union(core.paths(each))],
        [`Leaves<${json(each)}>`, union(core.leaves(each))],
        ...[...core.leaves(each), 'a.nope'].map((path) => [
          `Get<${json(each)}, ${json(path)}>`,
          json(core.get(each, path)) ?? 'undefined',
        ]),
      ]),
      ['Leaves<{ a?: { b: 1 }; when: Date }>', "'a.b' | 'when'"],
      ["Get<{ a?: { b: 1 } }, 'a.b'>", '1 | undefined'],
    ]);
  });
});

test('parameter names', () => {
  expect(core.placeholderNames('{{ a }} {{- b}} {{c, number}} {{a}} {{d.e}}')).toEqual([
    'a',
    'b',
    'c',
    'd.e',
  ]);
  expect(core.routeParams('https://x.test:80/users/:id/:tab?at=/:no')).toEqual(['id', 'tab']);
  expectSameTypes([
    ...[...sample(textOf('{{', '}}', '{{a}}', ...'ab ,-')), '{{a}}'.repeat(900)].map((text) => [
      `PlaceholderNames<${json(text)}>`,
      union(core.placeholderNames(text)),
    ]),
    ...sample(textOf('/:', ...'/ab:?#')).map((text) => [
      `RouteParams<${json(text)}>`,
      union(core.routeParams(text)),
    ]),
  ]);
});

test('joined keys', () => {
  const keys = ['shop.cart.title', 'shopping.list', 'common.save', 'admin.ban'];
  expect(core.joinedKeys(keys, 'shop', ['common'])).toEqual(['cart.title', 'common.save']);
  expectSameTypes(
    [keys, ...sample(fc.array(textOf('shop.', 'common.', 'a')))].map((each) => [
      `JoinedKeys<${union(each)}, 'shop', 'common'>`,
      union(core.joinedKeys(each, 'shop', ['common'])),
    ]),
  );
});
