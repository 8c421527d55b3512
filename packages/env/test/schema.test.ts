import { expect, test, vi } from 'vitest';
import { createEnv, defineEnv, feature, field } from '../src/index.js';
import { failure } from './support.js';

const schema = defineEnv({
  public: { API_URL: field.url(), smtp: { form: field.string({ default: '/mail' }) } },
  server: {
    DATABASE_URL: field.url({ secret: true, description: 'Ask the platform team.' }),
    APP__PORT: field.port({ default: 3000 }),
    smtp: { host: field.string(), maxRetries: field.integer({ default: 3 }) },
    s3Bucket: field.string({ optional: true }),
  },
  flags: { dark_mode: feature.toggle() },
});
const open = { NEXT_PUBLIC_API_URL: 'https://api.example' };
const source = Object.freeze({ ...open, DATABASE_URL: 'pg://db', SMTP_HOST: 'mx', S3_BUCKET: 'b' });

test('a value is found by its name and by its path', () => {
  const { env, config } = createEnv(schema, { source });
  expect([env('SMTP_MAX_RETRIES'), config('smtp.maxRetries')]).toEqual([3, 3]);
  expect([env('S3_BUCKET'), env('APP__PORT')]).toEqual(['b', 3000]);
  expect(config('API_URL')).toBe(env('NEXT_PUBLIC_API_URL'));
  expect(config('smtp')).toStrictEqual({ form: '/mail', host: 'mx', maxRetries: 3 });
  config('smtp').host = 'changed';
  expect(config('smtp').host).toBe('mx');
  expect(() => env('constructor')).toThrow('no variable named constructor');
  expect(() => config('smtp.host.length')).toThrow('nothing at smtp.host.length');
});

test('every fault comes in one error', () => {
  const bad = { NEXT_PUBLIC_API_URL: 'api', SMTP_MAX_RETRIES: '3x', FEATURE_DARK_MODE: 'maybe' };
  expect(failure(() => createEnv(schema, { source: bad })).message).toBe(
    `Invalid environment:
  NEXT_PUBLIC_API_URL must be a URL such as https://example.com.
  DATABASE_URL is not set. It must be a URL such as https://example.com. (Ask the platform team.)
  SMTP_HOST is not set.
  SMTP_MAX_RETRIES must be a whole number.
  FEATURE_DARK_MODE must be true or false (or 1, 0, yes, no, on, off).`,
  );
});

test('process.env is the source unless one is given, and is left as it was', ({
  onTestFinished,
}) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries(source)) vi.stubEnv(name, value);
  const before = { ...process.env };
  expect(createEnv(schema).env('SMTP_HOST')).toBe('mx');
  expect({ ...process.env }).toEqual(before);
  expect(() => createEnv(schema, { source: open })).toThrow('SMTP_HOST is not set');
});

test.each([
  [{ defer: true }, {}],
  [{}, { KEYRAIL_DEFER: '1' }],
])('deferring checks each server variable at its first read', (options, extra) => {
  const late = { ...open, ...extra, SMTP_MAX_RETRIES: '5' };
  const { env, config } = createEnv(schema, { source: late, ...options });
  expect([env('APP__PORT'), config('smtp.maxRetries')]).toEqual([3000, 5]);
  expect(failure(() => env('DATABASE_URL')).issues).toMatchObject([{ name: 'DATABASE_URL' }]);
  expect(failure(() => config('smtp')).issues).toMatchObject([{ name: 'SMTP_HOST' }]);
  late.SMTP_HOST = 'mx';
  expect(config('smtp.host')).toBe('mx');
  expect(failure(() => createEnv(schema, { source: extra, ...options })).issues).toMatchObject([
    { name: 'NEXT_PUBLIC_API_URL' },
  ]);
});

test('deferring all lets public variables wait too', () => {
  const { env } = createEnv(schema, { source: { KEYRAIL_DEFER: 'all' } });
  expect(() => env('NEXT_PUBLIC_API_URL')).toThrow('is not set');
  expect(() => createEnv(schema, { source: { KEYRAIL_DEFER: 'x' } })).toThrow('KEYRAIL_DEFER must');
});

test('schemas compose, even when two share a base', () => {
  const left = defineEnv({ extends: [schema], server: { smtp: { port: field.port() } } });
  const right = defineEnv({
    extends: [schema],
    flags: { beta: feature.toggle({ default: true }) },
  });
  const app = defineEnv({ prefix: 'VITE', extends: [left, right], public: { A: field.string() } });
  const { env, config, flag } = createEnv(app, {
    source: { ...source, SMTP_PORT: '25', VITE_A: 'a' },
  });
  expect(config('smtp')).toMatchObject({ host: 'mx', port: 25 });
  expect([env('VITE_A'), env('NEXT_PUBLIC_SMTP_FORM'), flag('beta')]).toEqual(['a', '/mail', true]);
});

test.each([
  [{ server: { A_B: field.string(), a: { b: field.string() } } }, 'A_B and server.a.b both give'],
  [{ flags: { a: feature.toggle(), A: feature.toggle() } }, 'both give the name FEATURE_A'],
  [{ extends: [schema], server: { SMTP_HOST: field.url() } }, 'both give the name SMTP_HOST'],
  [{ server: { NEXT_PUBLIC_A: field.string() } }, 'NEXT_PUBLIC_A has the public prefix'],
  [{ public: { A: field.string({ secret: true }) } }, 'NEXT_PUBLIC_A is a secret'],
  [{ server: { A: field.uuid({ default: 'a-b-c-d-e' }) } }, 'The default of A must be a UUID'],
  [{ server: { A: field.port({ default: 70000 }) } }, 'The default of A must be a port'],
  [{ server: { A: field.string } }, 'server.A must be a field'],
  [{ server: { A: feature.toggle() } }, 'server.A must be a field'],
  [{ server: { 'a.b': field.string() } }, "server.a.b does not give a variable's name"],
  [{ flags: { 'a-b': feature.toggle() } }, "flags.a-b does not give a variable's name"],
  [{ flags: { a: feature.rollout({ default: 101 }) } }, 'flags.a has a default that must be'],
  [{ flags: { a: feature.toggle({ expires: '2027-02-30' }) } }, 'must expire on a date'],
  [{ flags: { a: feature.variant(['x:y']) } }, 'flags.a has a variant that'],
  [{ prefix: '' }, 'prefix must be in capitals'],
  [{ client: {} }, 'client is not a section'],
])('a schema at fault is refused at run time too: %#', (definition, message) => {
  expect(() => defineEnv(definition)).toThrow(message);
});
