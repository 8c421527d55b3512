import { inspect } from 'node:util';
import { type } from 'arktype';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createEnv, defineEnv, field } from '../src/index.js';
import { failure } from './support.js';

const secret = 'hunter2xyzzy';
const printed = (value: unknown) =>
  [
    JSON.stringify(value),
    inspect(value, { depth: null, showHidden: true }),
    inspect(value, { depth: null, customInspect: false }),
  ].join('\n');

const refusing = (issue) => ({
  '~standard': { version: 1, vendor: 'own', validate: (input) => ({ issues: [issue(input)] }) },
});
const errorOf = (A, value = secret) =>
  failure(() => createEnv(defineEnv({ server: { A } }), { source: { A: value } }));

test.each([
  ['a field', field.integer(), secret],
  ['JSON', field.json(), `{${secret}`],
  ['a list', field.list(v.picklist(['a'])), `a,${secret}`],
  ['a key in JSON', field.json(z.strictObject({})), `{"${secret}":1}`],
  ['valibot', v.pipe(v.string(), v.url()), secret],
  ['arktype', type('string.email'), secret],
  ['a changed value', v.pipe(v.string(), v.toUpperCase(), v.url()), secret],
  ['a part of it', refusing((input) => ({ message: `${input}`.slice(0, 7) })), secret],
  ['a code', refusing((input) => ({ message: `${input}!`.slice(1), code: input })), 'hunter'],
  ['a validator that throws', v.pipe(v.string(), v.transform(JSON.parse)), secret],
  ['a rejection', z.string().transform((text) => JSON.parse(text)), secret],
])('an error holds nothing of the value: %s', (_, kind, value) => {
  const error = errorOf(kind, value);
  expect(error.issues).toMatchObject([{ name: 'A', code: 'invalid' }]);
  expect(printed(error)).not.toMatch(/unter|xyzzy/i);
});

test("a validator's message is kept where it does not depend on the value", () => {
  expect(errorOf(z.string().min(32, 'Use openssl rand')).message).toContain('(Use openssl rand)');
  expect(errorOf(v.pipe(v.string(), v.url())).message).toContain('Invalid URL: Received "…"');
  expect(errorOf(v.pipe(v.string(), v.minLength(32))).message).toContain('(min_length)');
  expect(errorOf(z.string().refine(async () => true)).message).toContain('asynchronous');
});

test('printing a schema, its readers or a group shows no secret', () => {
  const schema = defineEnv({
    server: {
      db: {
        host: field.string({ default: 'db' }),
        auth: { password: field.string({ secret: true }) },
        token: field.string({ secret: true, default: `${secret}1` }),
        key: field.from(z.string().default(`${secret}2`), { secret: true }),
      },
      mail: { url: field.url() },
    },
  });
  const source = { DB_AUTH_PASSWORD: secret, MAIL_URL: `smtp://me:${secret}@mx` };
  const readers = createEnv(schema, { source });
  const db = readers.config('db');
  expect(printed([schema, readers, db, readers.publicValues()])).not.toContain(secret);
  expect(JSON.stringify(db.auth)).toBe('{"password":"[secret]"}');
  expect(inspect(db)).toContain("host: 'db'");
  expect(inspect(readers.config('mail'))).toBe("{ url: '[secret]' }");
  expect({ ...db.auth }).toEqual({ password: secret });
});

test('a list of secrets, and a value that has taken in a secret, are masked', () => {
  const g = {
    keys: field.list(field.string({ secret: true })),
    host: field.string(),
    pw: field.string({ secret: true, optional: true }),
  };
  const source = { G_KEYS: secret, G_HOST: 'db\nG_PW=other' };
  const group = createEnv(defineEnv({ server: { g } }), { source }).config('g');
  expect(JSON.stringify(group)).toBe('{"keys":"[secret]","host":"[secret]"}');
  expect(() => defineEnv({ public: { A: g.keys } })).toThrow('is a secret');
});

test('a transform that throws blames the value', () => {
  for (const kind of [
    z.string().transform((x) => new URL(x)),
    v.pipe(
      v.string(),
      v.transform((x) => new URL(x)),
    ),
  ]) {
    expect(errorOf(field.from(kind)).message).toMatch(/A is refused by .* threw on this value/);
  }
  expect(errorOf(z.string().transform(async (x) => x)).message).toContain('is asynchronous');
});
