import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Project } from '../../../test/support/project.js';
import { unpack } from '../src/browser/unpack.js';
import { createEnv, defineEnv, feature, field } from '../src/index.js';
import { loadEnvFiles, withEnv } from '../src/node.js';
import { failure } from './support.js';

afterEach(() => void vi.unstubAllEnvs());

const read = (A, source: object, options = {}) =>
  createEnv(defineEnv({ server: { A } }), { source, ...options }).env('A');
const refusal = (A, source: object) => failure(() => read(A, source)).message;

test('a variable has the name that it is given, and a shared one has no prefix', () => {
  const schema = defineEnv({
    shared: { REGION: field.string() },
    server: {
      db: {
        host: field.string({ name: 'Db__Host' }),
        key: field.string({ name: 'a(', secret: true }),
      },
    },
  });
  const source = { Db__Host: 'db', DB_HOST: 'other', 'a(': 'k', REGION: 'eu' };
  const { env, config, publicValues } = createEnv(schema, { source });
  expect([env('Db__Host'), JSON.stringify(config('db'))]).toEqual([
    'db',
    '{"host":"db","key":"[secret]"}',
  ]);
  expect([...unpack(publicValues())]).toEqual([['REGION', 'eu']]);
});

test('a variable that is set in another letter case is named, with the remedy', () => {
  expect(refusal(field.string(), { a: 'hunter2' })).toBe(
    "Invalid environment:\n  A is not set. a is set. To read that, give the field name: 'a'.",
  );
});

test.each([
  [{ server: { A: field.string({ name: 'a b' }) } }, 'The name of server.A must be'],
  [{ public: { A: field.string({ name: 'a' }) } }, 'a lacks the public prefix'],
  [{ shared: { A: field.string({ secret: true }) } }, 'cannot be under shared'],
  [{ server: { A: field.port({ devDefault: 0 }) } }, 'The devDefault of A must be a port'],
  [
    { server: { A: field.string({ file: true }), A_FILE: field.string() } },
    'which the file option of A needs',
  ],
])('a schema at fault is refused: %#', (definition, message) => {
  expect(() => defineEnv(definition)).toThrow(message);
});

describe('devDefault', () => {
  const key = field.string({ devDefault: 'laptop' });

  test.each(['development', 'test', '"development"'])('holds in %s', (NODE_ENV) => {
    expect(read(key, { NODE_ENV })).toBe('laptop');
    expect(read(field.list({ devDefault: ['a'] }), { NODE_ENV })).toEqual(['a']);
    expect(read(field.from(z.number(), { devDefault: 0 }), { NODE_ENV })).toBe(0);
  });

  test.each([undefined, '', 'staging', 'production', 'dev'])('does not hold in %j', (NODE_ENV) => {
    vi.stubEnv('NODE_ENV', undefined);
    expect(refusal(key, { NODE_ENV })).toContain('A is not set. Its devDefault holds only where');
    expect(read(field.duration({ devDefault: '1s', default: '2s' }), { NODE_ENV })).toBe(2000);
  });

  test('gives way to a value, the mode option and requiredIn', () => {
    expect(read(key, { NODE_ENV: 'test', A: 'set' })).toBe('set');
    expect(() => read(key, { NODE_ENV: 'test' }, { mode: 'staging' })).toThrow('is not set');
    const strict = field.string({ devDefault: 'laptop', requiredIn: ['test'] });
    expect(refusal(strict, { NODE_ENV: 'test' })).toContain('is required in test');
  });
});

describe('file', () => {
  const mounted = field.string({ file: true });
  const files = { pw: ' hunter2\n\nb \r\n', port: '80\n', empty: '\n', binary: Buffer.from([255]) };

  test('gives the text without its last line break, and hides it in print', () => {
    using app = new Project(files, { link: false });
    expect(read(mounted, { A: '', A_FILE: app.path('pw') })).toBe(' hunter2\n\nb ');
    expect(read(field.port({ file: true }), { A_FILE: app.path('port') })).toBe(80);
    expect(read(mounted, { A: 'direct', A_FILE: '' })).toBe('direct');
    const { config } = createEnv(defineEnv({ server: { db: { pw: mounted } } }), {
      source: { DB_PW_FILE: app.path('pw') },
    });
    expect(inspect(config('db'))).toBe("{ pw: '[secret]' }");
  });

  test.each([
    [mounted, 'pw', 'hunter2', 'A and A_FILE are both set'],
    [
      field.string({ file: true, default: 'a' }),
      'hunter2',
      '',
      'A_FILE names a file that does not exist',
    ],
    [mounted, '.', '', 'is not a file'],
    [mounted, 'binary', '', 'not UTF-8'],
    [mounted, 'empty', '', 'The file that A_FILE names is empty'],
    [field.port({ file: true }), 'pw', '', 'A (from the file that A_FILE names) must be a port'],
    [field.string(), 'pw', '', 'A_FILE is set, but only a field with file: true reads it'],
  ])('a fault has its cause, and neither path nor value: %#', (kind, name, A, cause) => {
    using app = new Project(files, { link: false });
    const message = refusal(kind, { A, A_FILE: app.path(name) });
    expect(message).toContain(cause);
    expect(message).not.toContain('hunter2');
  });

  test("a file that is named at run time wins over the build's value", ({ onTestFinished }) => {
    using app = new Project(files, { link: false });
    vi.stubGlobal('__KEYRAIL_VALUES__', '{"A":"built"}');
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(read(mounted, process.env)).toBe('built');
    vi.stubEnv('A_FILE', app.path('port'));
    expect(read(mounted, process.env)).toBe('80');
  });

  test('a runtime with no files says so', ({ onTestFinished }) => {
    vi.stubGlobal('process', { env: {} });
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(refusal(mounted, { A_FILE: 'pw' })).toContain('this runtime cannot read files');
  });
});

describe('a value as its platform gives it', () => {
  const emails = ['a@b.co', 'c@d.co'];
  const database = field.url({ protocols: ['file', 'sqlite', 'postgres'] });

  test.each([
    [field.email(), '"a@b.co"', 'a@b.co'],
    [field.port(), "'3000'", 3000],
    [field.url(), '"https://a.example"', 'https://a.example'],
    [field.oneOf(["'self'"]), "'self'", "'self'"],
    [field.string(), "'self'", "'self'"],
    [field.string({ optional: true }), '""', undefined],
    [field.list(), '"a,b"', ['a', 'b']],
    [field.list(), "'self','none'", ["'self'", "'none'"]],
    [field.list(), '[::1],[::2]', ['[::1]', '[::2]']],
    [field.list(field.email()), JSON.stringify(emails), emails],
    [field.list(field.email()), `'${JSON.stringify(emails)}'`, emails],
    [field.list(), ['a,b', 'c'], ['a,b', 'c']],
    [field.list(), [], []],
    [field.list(field.port()), [80, '443'], [80, 443]],
    [field.list(z.object({ a: z.number() })), [{ a: 1 }], [{ a: 1 }]],
    [field.json(), `'{"a":1}'`, { a: 1 }],
    [field.json(), '"{"a":1}"', { a: 1 }],
    [field.json(), '"5"', '5'],
    [field.json(z.array(z.number())), '"[1]"', [1]],
    [field.json(), Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [field.json(), runInNewContext('({ a: 1 })'), { a: 1 }],
    [field.json(), { constructor: 'a' }, { constructor: 'a' }],
    [field.list(z.object({ a: z.number() })), runInNewContext('[{ a: 1 }]'), [{ a: 1 }]],
    [field.string(), 5, '5'],
    [z.number(), 5, 5],
    [z.array(z.string()), ['a'], ['a']],
    [database, 'file:./local.db', 'file:./local.db'],
    [database, 'sqlite::memory:', 'sqlite::memory:'],
  ])('is read: %#', (kind, A, value) => {
    expect(read(kind, { A })).toEqual(value);
  });

  const cipher = `encrypted:B${'hunter2+'.repeat(8)}==`;

  test.each([
    [z.url(), '"https://hunter2.example"', 'It is in quotes'],
    [field.string({ pattern: /^h/ }), '"hunter2"', 'It is in quotes'],
    [field.email(), 'hunter2@b.co"', 'It is in quotes'],
    [field.email(), ['hunter2@b.co'], 'must be an email address'],
    [field.string(), new Map(), 'is an object'],
    [field.list(), new Map(), 'is an object'],
    [field.list(), 2 ** 64, 'too large to be exact'],
    [field.string(), 2 ** 64, 'too large to be exact'],
    [field.url(), 'file:./hunter2.db', "list 'file' or 'sqlite' in the field's protocols"],
    [database, 'postgres:hunter2', 'must be a URL'],
    [field.string(), cipher, 'dotenvx run --'],
    [z.string(), `"${cipher}"`, 'dotenvx run --'],
    [field.string(), `pg://me:${cipher}@db`, 'dotenvx run --'],
  ])('is refused with the cause: %#', (kind, A, cause) => {
    expect(refusal(kind, { A })).toContain(cause);
    expect(refusal(kind, { A })).not.toContain('hunter2');
  });

  test('a flag and the mode may be in quotes too', () => {
    const schema = defineEnv({ flags: { a: feature.rollout() } });
    expect(createEnv(schema, { source: { FEATURE_A: '"100%"' } }).flag('a', { id: 1 })).toBe(true);
    const key = field.string({ requiredIn: ['production'] });
    expect(refusal(key, { NODE_ENV: '"production"' })).toContain('is required in production');
  });

  test('loadEnvFiles hands over no ciphertext', () => {
    using app = new Project({ '.env': `A="${cipher}"` }, { link: false });
    const load = (shell) => loadEnvFiles({ dir: app.dir, shell }).values;
    expect(failure(() => load({})).message).toContain(
      '.env:1: This value is encrypted with dotenvx',
    );
    expect(load({ A: 'decrypted' })).toEqual({ A: 'decrypted' });
  });
});

describe('withEnv', () => {
  const schema = defineEnv({
    public: { SITE: field.string() },
    server: { db: { port: field.port({ default: 1 }), tags: field.list({ optional: true }) } },
  });
  const source = { NEXT_PUBLIC_SITE: 'real', DB_PORT: '2' };
  const { env, config, publicValues } = createEnv(schema, { source });

  test('holds for what its action awaits, and for nothing else', async () => {
    const later = (DB_PORT) =>
      withEnv(schema, { DB_PORT }, async () => {
        await new Promise(setImmediate);
        return env('DB_PORT');
      });
    expect([await Promise.all([later(3), later(4), later(undefined)]), env('DB_PORT')]).toEqual([
      [3, 4, 1],
      2,
    ]);
  });

  test('nests, and reaches groups and the values for the browser', () => {
    withEnv(schema, { DB_TAGS: ['a,b'], NEXT_PUBLIC_SITE: 'test' }, () => {
      expect(withEnv(schema, { DB_PORT: 5 }, () => config('db'))).toEqual({
        port: 5,
        tags: ['a,b'],
      });
      expect(unpack(publicValues()).get('NEXT_PUBLIC_SITE')).toBe('test');
    });
  });

  test('stands in for a missing variable, and is not kept', () => {
    const inner = withEnv(schema, { NEXT_PUBLIC_SITE: 'test' }, () =>
      createEnv(schema, { source: {} }),
    );
    expect(() => inner.env('NEXT_PUBLIC_SITE')).toThrow('is not set');
  });

  test('refuses what the schema would', () => {
    expect(() => withEnv(schema, { DB_PORT: 70_000 }, () => {})).toThrow('DB_PORT must be a port');
    expect(() => withEnv(schema, { PORT: 1 }, () => {})).toThrow('no variable named PORT');
  });
});
