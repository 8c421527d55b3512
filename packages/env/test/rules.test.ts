import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createEnv, defineEnv, feature, field } from '../src/index.js';
import { withEnv } from '../src/node.js';
import { failure } from './support.js';

describe('rules', () => {
  const server = {
    STORAGE: field.oneOf(['disk', 's3', 'r2'], { default: 'disk' }),
    BUCKET: field.string({ optional: true }),
    USER_NAME: field.string({ optional: true }),
    PASSWORD: field.string({ optional: true, secret: true }),
    MIN: field.integer({ default: 1 }),
    MAX: field.integer({ default: 9 }),
  };
  const schema = defineEnv({
    server,
    rules: [
      { when: 'STORAGE', is: ['s3', 'r2'], require: ['BUCKET'] },
      { when: 'PASSWORD', require: ['USER_NAME'] },
      { check: (env) => env('MIN') <= env('MAX'), message: 'The range is empty.' },
    ],
  });
  const faults = (source, of = schema) => failure(() => createEnv(of, { source })).issues;

  test('hold where they are met or do not apply', () => {
    expect(createEnv(schema, { source: {} }).env('BUCKET')).toBeUndefined();
    expect(createEnv(schema, { source: { STORAGE: 's3', BUCKET: 'b' } }).env('BUCKET')).toBe('b');
  });

  test('fail together, in an app that inherits them too, and show no value', () => {
    const app = defineEnv({ extends: [schema, schema] });
    expect(faults({ STORAGE: 'r2', PASSWORD: 'hunter2', MIN: '77' }, app)).toEqual([
      {
        name: 'BUCKET',
        code: 'missing',
        message: 'BUCKET is not set, and is required by the value of STORAGE.',
      },
      {
        name: 'USER_NAME',
        code: 'missing',
        message: 'USER_NAME is not set, and is required when PASSWORD is set.',
      },
      { name: 'MIN', code: 'invalid', message: 'MIN, MAX: The range is empty.' },
    ]);
  });

  test('are silent about a variable that is itself at fault', () => {
    expect(faults({ STORAGE: 'x', MAX: 'x' }).map(({ name }) => name)).toEqual(['STORAGE', 'MAX']);
  });

  test('wait with deferred variables', () => {
    const source = { STORAGE: 's3', MIN: '77' };
    const { env } = createEnv(schema, { source, defer: true });
    expect(env('STORAGE')).toBe('s3');
    expect(() => env('BUCKET')).toThrow('is required');
    expect(() => env('MAX')).toThrow('The range is empty');
    source.BUCKET = 'late';
    expect(env('BUCKET')).toBe('late');
  });

  test('hold under withEnv', () => {
    const { env } = createEnv(schema, { source: {} });
    expect(() => withEnv(schema, { STORAGE: 's3' }, () => env('BUCKET'))).toThrow('is required');
  });

  test.each([
    [(env) => JSON.parse(env('PASSWORD')), 'PASSWORD: No. The check threw an error.'],
    [
      async (env) => JSON.parse(env('PASSWORD')),
      'PASSWORD: No. The check is asynchronous, which it must not be.',
    ],
    [() => false, 'A rule: No.'],
  ])('a check that goes wrong fails: %#', (check, message) => {
    const broken = defineEnv({ server, rules: [{ check, message: 'No.' }] });
    expect(faults({ PASSWORD: 'hunter2' }, broken)).toMatchObject([{ message }]);
  });

  test.each([
    [{ when: 'STORE', require: ['BUCKET'] }, 'rules[0] names STORE, which the schema lacks'],
    [{ when: 'STORAGE', is: 's4', require: ['BUCKET'] }, 'a value that STORAGE cannot have'],
    [{ when: 'MIN', is: '1', require: ['BUCKET'] }, 'a value that MIN cannot have'],
    [{ when: 'STORAGE', equals: 's3', require: ['BUCKET'] }, 'rules[0] must be'],
    [() => true, 'rules[0] must be'],
  ])('a rule at fault is refused: %#', (rule, message) => {
    expect(() => defineEnv({ server, rules: [rule] })).toThrow(message);
  });
});

describe('two declarations of one name', () => {
  const packageWith = (A) => defineEnv({ server: { A } });
  const both = (first, second) => defineEnv({ extends: [packageWith(first), packageWith(second)] });

  test('merge where they are equal, and keep both paths', () => {
    const flags = () => ({ beta: feature.toggle({ default: true }) });
    const db = defineEnv({ server: { APP_MODE: field.oneOf(['a', 'b']) }, flags: flags() });
    const auth = defineEnv({
      server: { app: { mode: field.oneOf(['b', 'a'], { description: 'Why.' }) } },
      flags: flags(),
    });
    const app = defineEnv({ extends: [db, auth] });
    const { config, flag } = createEnv(app, { source: { APP_MODE: 'a' } });
    expect([config('APP_MODE'), config('app'), flag('beta')]).toEqual(['a', { mode: 'a' }, true]);
    expect(failure(() => createEnv(app, { source: {} })).issues).toHaveLength(1);
  });

  test('must both be satisfied where their validators only look alike', () => {
    const refined = both(
      z.string(),
      z.string().refine((text) => text !== 'b'),
    );
    expect(createEnv(refined, { source: { A: 'a' } }).env('A')).toBe('a');
    expect(() => createEnv(refined, { source: { A: 'b' } })).toThrow('is refused');
    const converted = both(z.string(), z.string().transform(Number));
    expect(() => createEnv(converted, { source: { A: '1' } })).toThrow('convert it differently');
  });

  test.each([
    [field.port(), field.integer(), 'type'],
    [z.url(), z.email(), 'type'],
    [field.list(field.url()), field.list(), 'type'],
    [field.string({ default: 'hunter2' }), field.string({ default: 'b' }), 'default or optional'],
    [field.string({ optional: true }), field.string(), 'default or optional'],
    [field.string({ devDefault: 'hunter2' }), field.string(), 'devDefault'],
    [field.string({ secret: true }), field.string(), 'secret'],
    [field.string({ file: true }), field.string(), 'file'],
  ])('clash otherwise, with both sides and the remedy: %#', (first, second, difference) => {
    const side = (index) => `server.A of extends\\[${index}] \\(\\S+rules.test.ts:\\d+\\)`;
    expect(() => both(first, second)).toThrow(
      new RegExp(
        `${side(0)} and ${side(1)} both give the name A, and differ in ${difference}. Make them equal, or declare it in this schema and add override: \\['A'].$`,
      ),
    );
  });

  test('an override wins, also further down, and a secret stays one', () => {
    const base = defineEnv({
      server: { db: { url: field.string({ optional: true, secret: true }) } },
    });
    const app = defineEnv({
      extends: [base],
      override: ['DB_URL'],
      server: { DB_URL: field.url() },
    });
    const outer = defineEnv({ extends: [base, app] });
    expect(() => createEnv(outer, { source: {} })).toThrow('DB_URL is not set');
    const { config } = createEnv(outer, { source: { DB_URL: 'pg://db' } });
    expect([config('db.url'), JSON.stringify(config('db'))]).toEqual([
      'pg://db',
      '{"url":"[secret]"}',
    ]);
    expect(() =>
      defineEnv({ extends: [base], override: ['DB_URL'], shared: { DB_URL: field.url() } }),
    ).toThrow('DB_URL is a secret');
  });

  test('an override needs both declarations, and cannot take a variable from the browser', () => {
    const base = defineEnv({ shared: { A: field.string() } });
    expect(() => defineEnv({ extends: [base], override: ['A'] })).toThrow('override lists A');
    expect(() =>
      defineEnv({ extends: [base], override: ['A'], server: { A: field.string() } }),
    ).toThrow('browser code reads');
  });
});
