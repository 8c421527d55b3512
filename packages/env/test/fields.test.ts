import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createEnv, defineEnv, field } from '../src/index.js';
import { failure } from './support.js';

const read = (A, text?: unknown, mode?: string) =>
  createEnv(defineEnv({ server: { A } }), { source: { A: text }, mode }).env('A');

const uuid = '123e4567-e89b-12d3-a456-426614174000';
const same = (...texts: string[]) => Object.fromEntries(texts.map((text) => [text, text]));

describe.each([
  ['string', field.string(), same(' a b '), []],
  ['string rules', field.string({ minLength: 2, pattern: /^a/g }), same('ab', 'ac'), ['a', 'ba']],
  [
    'boolean',
    field.boolean(),
    { FALSE: false, 0: false, No: false, oFF: false, ' true ': true, 1: true, YES: true, on: true },
    ['2', 'nope', 'y', 'null'],
  ],
  [
    'integer',
    field.integer(),
    { 12: 12, '-3': -3, '007': 7 },
    ['12abc', '1.5', '1e3', '0x10', '1,000', '9007199254740993'],
  ],
  [
    'number',
    field.number({ max: 2000 }),
    { '0.5': 0.5, '.5': 0.5, '1e3': 1000 },
    ['12abc', 'NaN', '-Infinity', '-1e999', '1,5', '2001'],
  ],
  ['port', field.port(), { 1: 1, 65535: 65535 }, ['0', '65536', '80.5']],
  ['any port', field.port({ min: 0 }), { 0: 0 }, ['-1']],
  [
    'url',
    field.url(),
    same('https://a.example', 'postgres://u:p@db:5432/x', 'mongodb://u:p@a:1,b:2/x', 'file:///x'),
    ['localhost:3000', 'a.example', '/path', 'https://', 'https://a b', 'http://a:port'],
  ],
  ['https url', field.url({ protocols: ['https'] }), same('https://a'), ['http://a']],
  ['email', field.email(), same('a+b@c.example'), ['a@b', 'a b@c.d', 'a@b..c', 'A <a@b.c>']],
  ['uuid', field.uuid(), same(uuid, uuid.toUpperCase()), ['a-b-c-d-e', `${uuid}0`]],
  ['semver', field.semver(), same('1.2.3', '1.0.0-rc.1+b5'), ['1.2', 'v1.2.3', '01.2.3']],
  [
    'duration',
    field.duration(),
    { '500ms': 500, '15m': 900_000, '1h30m': 5_400_000, '1.1h': 3_960_000, '30 d': 2592e6, 0: 0 },
    ['30', '-1s', '1M', '1 month', 's'],
  ],
  ['oneOf', field.oneOf(['a', 'b']), same('a'), ['A', 'c']],
  ['list', field.list(), { 'a, b,,c,': ['a', 'b', 'c'] }, []],
  ['list of', field.list(field.port(), { separator: ';' }), { '1; 2': [1, 2] }, ['1;x', '1,2']],
  ['list of a schema', field.list(z.enum(['a'])), { 'a,a': ['a', 'a'] }, ['a,b']],
  ['json', field.json(), { '{"a":[1]}': { a: [1] }, null: null }, ['{a:1}']],
  ['json of', field.json(z.array(z.number())), { '[1]': [1] }, ['["1"]', '[']],
])('%s', (_, kind, good, bad) => {
  test('converts what is in its format, and refuses the rest', () => {
    for (const [text, value] of Object.entries(good)) expect(read(kind, text)).toEqual(value);
    for (const text of bad) {
      expect(failure(() => read(kind, text)).issues, text).toMatchObject([{ code: 'invalid' }]);
    }
  });

  test('takes a blank value for unset', () => {
    for (const text of [undefined, '', ' \t']) {
      expect(failure(() => read(kind, text)).issues).toMatchObject([{ code: 'missing' }]);
    }
  });
});

test('an unset variable has its default, or is undefined when optional', () => {
  expect(read(field.boolean({ default: false }), ' ')).toBe(false);
  expect(read(field.string({ default: '' }))).toBe('');
  expect(read(field.duration({ default: '2m' }))).toBe(120_000);
  expect(read(field.duration({ default: 1500 }))).toBe(1500);
  expect(read(field.list({ default: ['a'] }))).toEqual(['a']);
  expect(read(field.url({ optional: true }))).toBeUndefined();
  expect(read(z.coerce.number().default(4), '')).toBe(4);
  expect(read(z.string().optional())).toBeUndefined();
  expect(read(field.json(z.array(z.number()).default([1])))).toEqual([1]);
  expect(failure(() => read(z.coerce.string())).issues[0].code).toBe('missing');
});

test('requiredIn makes a variable required in those modes only, default or not', () => {
  const key = field.string({ requiredIn: ['production'], default: 'dev' });
  expect(read(key, undefined, 'test')).toBe('dev');
  expect(read(field.string({ requiredIn: ['production'] }), undefined, 'test')).toBeUndefined();
  expect(failure(() => read(key, undefined, 'production')).message).toContain(
    'A is not set, and is required in production',
  );
  const source = { NODE_ENV: 'production' };
  expect(() => createEnv(defineEnv({ server: { key } }), { source })).toThrow('KEY is not set');
});

test('a source may hold numbers, booleans and parsed JSON', () => {
  expect(read(field.port(), 80)).toBe(80);
  expect(read(field.boolean(), false)).toBe(false);
  expect(read(field.json(), { a: 1 })).toEqual({ a: 1 });
});

test("a database's URL may have no host", () => {
  const { parse } = field.url()['~field'];
  for (const value of [
    'postgresql://user@/db?host=/run',
    'pg://u:p@:5432/db',
    'pg://u@?host=/run',
    'file:///a',
  ]) {
    expect(parse(value)).toEqual({ value });
  }
  for (const value of ['https://user@/a', 'pg://user@', 'pg://u@:99999/db']) {
    expect(parse(value)).toHaveProperty('problem');
  }
});
