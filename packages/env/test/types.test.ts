import { expect, test } from 'vitest';
import { compilerOptions, expectTypes, tsc } from '../../../test/support/compile.js';
import { Project } from '../../../test/support/project.js';
import { schemaModule } from './support.js';

test('names, paths and values come from the schema', () => {
  expectTypes(`${schemaModule}
    import type * as K from 'keyrail/env';
    type S = typeof schema;
    same<K.PublicName<S>, 'NEXT_PUBLIC_API_URL' | 'NEXT_PUBLIC_STRIPE_RETRIES'>();
    same<K.ServerName<S>, 'DATABASE_URL' | 'PORT' | 'SENTRY_DSN' | 'SMTP_HOST' | 'SMTP_MAX_RETRIES' | 'STRIPE_SECRET_KEY'>();
    same<K.EnvName<S>, K.PublicName<S> | K.ServerName<S>>();
    same<K.FlagName<S>, 'dark_mode' | 'new_checkout' | 'layout'>();
    same<K.PublicFlagName<S>, 'dark_mode' | 'new_checkout'>();
    same<K.FlagVariable<S>, 'FEATURE_DARK_MODE' | 'FEATURE_NEW_CHECKOUT' | 'FEATURE_LAYOUT'>();
    same<Extract<K.ConfigPath<S>, \`smtp\${string}\`>, 'smtp' | 'smtp.host' | 'smtp.maxRetries'>();
    const got = {
      url: env('NEXT_PUBLIC_API_URL'), retries: env('SMTP_MAX_RETRIES'), dsn: env('SENTRY_DSN'),
      leaf: config('smtp.maxRetries'), smtp: config('smtp'), stripe: config('stripe'),
      dark: flag('dark_mode'), layout: flag('layout'), why: explain('layout').value,
    };
    same<typeof got, {
      url: K.UrlString; retries: number; dsn: K.UrlString | undefined;
      leaf: number; smtp: { host: string; maxRetries: number };
      stripe: { retries: number; secretKey: string | undefined };
      dark: boolean; layout: 'grid' | 'list'; why: 'grid' | 'list';
    }>();
    env('API_URL'); // error: '"API_URL"' is not assignable to parameter
    config('smtp.maxRetry'); // error: '"smtp.maxRetry"' is not assignable to parameter
    flag('dark'); // error: '"dark"' is not assignable to parameter
    flag('new_checkout', { id: 7 });
    flag('new_checkout'); // error: Expected 2 arguments, but got 1
    flag('new_checkout', {}); // error: Property 'id' is missing
    declare const any: K.FlagName<S>;
    flag(any); // error: Expected 2 arguments, but got 1
    publicValues(); // error: Expected 1 arguments, but got 0

    import { createPublicEnv } from 'keyrail/env/public';
    const browser = createPublicEnv<S>();
    const seen = [browser.env('NEXT_PUBLIC_STRIPE_RETRIES'), browser.flag('new_checkout')] as const;
    same<typeof seen, readonly [number, boolean]>();
    browser.env('DATABASE_URL'); // error: '"DATABASE_URL"' is not assignable to parameter
    browser.flag('layout'); // error: parameter of type '"dark_mode" | "new_checkout"'
  `);
});

test('each field has its type, and a schema at fault does not compile', () => {
  expectTypes(`
    import { createEnv, defineEnv, feature, field } from 'keyrail/env';
    import { type } from 'arktype';
    import * as v from 'valibot';
    import { z } from 'zod';
    const all = createEnv(defineEnv({ prefix: 'VITE_', public: { A: field.boolean() }, server: { g: {
      wait: field.duration({ default: '1h30m' }),
      level: field.oneOf(['a', 'b'], { default: 'a' }),
      tags: field.list({ default: [] }),
      ports: field.list(field.port(), { optional: true }),
      data: field.json(),
      limits: field.json(z.object({ max: z.number() })),
      zod: z.coerce.number().optional(),
      valibot: field.from(v.picklist(['x', 'y']), { secret: true }),
      ark: type('string.numeric.parse'),
      key: field.string({ default: 'dev', requiredIn: ['production'] }),
    } } }));
    const group = all.config('g');
    same<typeof group, {
      wait: number; level: 'a' | 'b'; tags: string[]; ports: number[] | undefined; data: unknown;
      limits: { max: number }; zod: number | undefined; valibot: 'x' | 'y'; ark: number; key: string;
    }>();
    all.env('VITE_A') satisfies boolean;
    all.config('g.limits.max'); // error: not assignable to parameter
    all.publicValues();

    field.url({ default: 'example.com' }); // error: '"example.com"' is not assignable
    field.email({ default: 'me' }); // error: '"me"' is not assignable
    field.uuid({ default: 'not-a-uuid' }); // error: '"not-a-uuid"' is not assignable
    field.semver({ default: '1.2' }); // error: '"1.2"' is not assignable
    field.semver({ default: '1.2.3.4' }); // error: '"1.2.3.4"' is not assignable
    field.semver({ default: '1.2.3-rc.1' });
    field.duration({ default: '500ms' });
    field.duration({ default: '30s' });
    field.duration({ default: 'soon' }); // error: '"soon"' is not assignable
    field.duration({ default: '5 parsecs' }); // error: '"5 parsecs"' is not assignable
    field.duration({ default: '1h and 5m' }); // error: is not assignable
    field.duration({ default: '1w 2d 1.5h 3m500ms' });
    const hidden = { secret: true };
    defineEnv({ public: { X: field.string(hidden) } }); // error: NEXT_PUBLIC_X is a secret
    const base = defineEnv({ public: { P: field.url({ secret: false }) }, server: { a: { b: field.string(hidden) } }, flags: { f: feature.toggle() } });
    defineEnv({ extends: [base], server: { A_B: field.port() } }); // error: A_B is also the name of an entry
    defineEnv({ extends: [base], public: { P: field.string() } }); // error: NEXT_PUBLIC_P is also the name of an entry
    defineEnv({ extends: [base], flags: { f: feature.rollout() } }); // error: FEATURE_F is also the name of an entry
    defineEnv({ extends: [base, base], server: { P: field.url(), a: { c: field.url() } } });
    defineEnv({ flags: { 'dark-mode': feature.toggle() } }); // error: flags.dark-mode does not give
    field.port({ default: '80' }); // error: 'string' is not assignable
    field.oneOf(['a'], { default: 'b' }); // error: '"b"' is not assignable
    field.string({ secret: true, optinal: true }); // error: 'optinal' does not exist
    feature.variant(['a'], { default: 'b' }); // error: '"b"' is not assignable
    feature.toggle({ expires: 'June' }); // error: '"June"' is not assignable
    defineEnv({ server: { NEXT_PUBLIC_A: field.string() } }); // error: NEXT_PUBLIC_A has the public prefix
    defineEnv({ prefix: 'VITE', server: { vite: { a: z.string() } } }); // error: VITE_A has the public prefix
    defineEnv({ prefix: 'VITE', server: { VITEST: field.string() } });
    defineEnv({ public: { a: { b: field.string({ secret: true }) } } }); // error: NEXT_PUBLIC_A_B is a secret
    defineEnv({ public: { A: field.from(z.string(), { secret: true }) } }); // error: NEXT_PUBLIC_A is a secret
    defineEnv({ server: { A_B: field.string(), a: { b: field.string() } } }); // error: A_B is also the name of server.a.b
    defineEnv({ server: { FEATURE_A: field.string() }, flags: { a: feature.toggle() } }); // error: FEATURE_A is also the name of flags.a
    defineEnv({ server: { A: 'text' } }); // error: not assignable
    defineEnv({ client: {} }); // error: 'client' does not exist
  `);
});

test('names that are given, dev defaults, files and shared variables', () => {
  expectTypes(`
    import { createEnv, defineEnv, field } from 'keyrail/env';
    import type * as K from 'keyrail/env';
    import { withEnv } from 'keyrail/env/node';
    import { createPublicEnv } from 'keyrail/env/public';
    import { z } from 'zod';
    const schema = defineEnv({
      public: { SITE: field.url({ name: 'NEXT_PUBLIC_site' }) },
      shared: { NODE_ENV: field.oneOf(['development', 'production']), app: { tag: field.string({ name: 'tag' }) } },
      server: {
        PROXY: field.url({ name: 'https_proxy', optional: true }),
        db: { host: field.from(z.string(), { name: 'Db__Host' }), url: field.url({ protocols: ['file', 'libsql'], default: 'file:./a.db' }) },
        KEY: field.string({ secret: true, devDefault: 'laptop', file: true }),
        HOSTS: field.list({ name: 'hosts', devDefault: ['a'] }),
        PORT: field.port({ devDefault: 80, requiredIn: ['production'] }),
      },
    });
    type S = typeof schema;
    same<K.PublicName<S>, 'NEXT_PUBLIC_site' | 'NODE_ENV' | 'tag'>();
    same<K.ServerName<S>, 'https_proxy' | 'Db__Host' | 'DB_URL' | 'KEY' | 'hosts' | 'PORT'>();
    const { env, config } = createEnv(schema);
    const got = [env('https_proxy'), config('PROXY'), env('KEY'), env('DB_URL'), env('hosts'), env('PORT'), config('app.tag'), createPublicEnv<S>().env('NODE_ENV')] as const;
    same<typeof got, readonly [K.UrlString | undefined, K.UrlString | undefined, string, K.UrlString | \`file:\${string}\`, string[], number | undefined, string, 'development' | 'production']>();
    env('PROXY'); // error: not assignable
    field.port({ devDefault: '80' }); // error: 'string' is not assignable
    field.oneOf(['a'], { devDefault: 'b' }); // error: '"b"' is not assignable
    field.from(z.number(), { devDefault: 'b' }); // error: 'string' is not assignable
    field.list(field.port(), { devDefault: ['b'] }); // error: 'string' is not assignable
    field.url({ default: 'file:./a.db' }); // error: is not assignable
    declare const computed: Record<string, K.Field<number, false>>;
    createEnv(defineEnv({ server: computed })).env('ANY') satisfies number;
    const loose = { name: 'a' };
    defineEnv({ server: { A: field.string(loose) } }); // error: The name of server.A must be a literal
    defineEnv({ server: { A: field.string({ name: 'NEXT_PUBLIC_A' }) } }); // error: NEXT_PUBLIC_A has the public prefix
    defineEnv({ public: { A: field.string({ name: 'a' }) } }); // error: a lacks the public prefix
    defineEnv({ server: { A: field.string(), B: field.string({ name: 'A' }) } }); // error: A is also the name of server.B
    defineEnv({ shared: { A: field.string({ secret: true }) } }); // error: A is a secret, so it cannot be under shared
    defineEnv({ shared: { A: field.string() }, server: { A: field.string() } }); // error: A is also the name of shared.A
    defineEnv({ public: { A_B: field.string(), a: { b: field.string() } } }); // error: NEXT_PUBLIC_A_B is also the name of public.a.b

    const result = withEnv(schema, { PORT: 80, https_proxy: undefined, NODE_ENV: 'production' }, () => 1);
    same<typeof result, number>();
    withEnv(schema, { PORT: '80' }, () => {}); // error: 'string' is not assignable
    withEnv(schema, { PROT: 80 }, () => {}); // error: 'PROT' does not exist
  `);
});

test('an override tightens, and rules are typed and narrow their group', () => {
  expectTypes(`
    import { createEnv, defineEnv, feature, field } from 'keyrail/env';
    const base = defineEnv({
      rules: [
        { when: 'STORAGE_KIND', is: ['s3', 'r2'], require: ['STORAGE_BUCKET', 'DSN'] },
        { when: 'STORAGE_USER', require: ['STORAGE_PASSWORD'] },
        { check: (env) => env('MIN') <= env('MAX'), message: 'Too low.' },
      ],
      server: {
        DSN: field.string({ optional: true }), MIN: field.integer(), MAX: field.integer(),
        storage: {
          kind: field.oneOf(['disk', 's3', 'r2']), bucket: field.string({ optional: true }),
          user: field.string({ optional: true }), password: field.string({ optional: true }),
        },
      },
      flags: { beta: feature.toggle() },
    });
    const app = defineEnv({
      extends: [base],
      override: ['DSN', 'FEATURE_BETA'],
      shared: { DSN: field.string() },
      server: { MIN: field.integer() },
      flags: { beta: feature.rollout() },
      rules: [{ check: (env) => env('DSN').length > env('MAX'), message: 'Too short.' }],
    });
    const { env, config, flag } = createEnv(app);
    const got = [env('DSN'), config('DSN'), env('MIN')] as const;
    same<typeof got, readonly [string, string, number]>();
    flag('beta'); // error: Expected 2 arguments
    const storage = config('storage');
    if (storage.kind !== 'disk') storage.bucket satisfies string;
    if (storage.user !== undefined) storage.password satisfies string;
    if (storage.kind === 'disk') storage.bucket satisfies string; // error: undefined
    storage.password satisfies string; // error: undefined

    defineEnv({ extends: [base], server: { DSN: field.string() } }); // error: or list it in override
    defineEnv({ extends: [base], override: ['MIN'], server: { MIN: field.integer({ optional: true }) } }); // error: An override can only tighten
    defineEnv({ extends: [base], override: ['DNS'] }); // error: '"DNS"' is not assignable
    defineEnv({ extends: [base], rules: [{ when: 'KIND', require: ['DSN'] }] }); // error: '"KIND"' is not assignable
    defineEnv({ extends: [base], rules: [{ when: 'MIN', require: ['DNS'] }] }); // error: '"DNS"' is not assignable
    defineEnv({ extends: [base], rules: [{ when: 'STORAGE_KIND', is: 's4', require: ['DSN'] }] }); // error: is not assignable
    defineEnv({ extends: [base], rules: [{ check: (env) => env('NIM') > 1, message: '' }] }); // error: '"NIM"' is not assignable
    defineEnv({ extends: [base], rules: [{ check: async () => true, message: '' }] }); // error: Promise<
  `);
});

test('a package can export its schema and readers, and an app can extend them', () => {
  using project = new Project({}, { link: false });
  // A copy, since the compiler can name any file behind a link.
  project.node([
    '-e',
    `for (const part of ['package.json', 'dist/types'])
       fs.cpSync(path.join(process.argv[1], part), 'node_modules/keyrail/' + part, { recursive: true })`,
    `${import.meta.dirname}/../../..`,
  ]);
  project.write({
    'src/env.ts': `${schemaModule}
      export const whole = createEnv(schema);
      export const smtp = config('smtp');
      export const shared = { a: field.semver(), b: field.list(), c: feature.rollout(), d: field.url({ name: 'd', protocols: ['file'] }) };`,
    'src/browser.ts': `
      import { createPublicEnv } from 'keyrail/env/public';
      import type { schema } from './env.js';
      export const { env, flag } = createPublicEnv<typeof schema>();`,
    'src/extended.ts': `
      import { createEnv, defineEnv, field } from 'keyrail/env';
      import { schema as base } from './env.js';
      export const schema = defineEnv({ extends: [base], server: { smtp: { port: field.port() }, SENTRY_DSN: field.url(), s: { on: field.boolean({ name: 'on' }), to: field.url({ optional: true }) } },
        shared: { TZ: field.string() }, override: ['SENTRY_DSN'], rules: [{ when: 'on', is: true, require: ['S_TO'] }] });
      export const { env, config, flag } = createEnv(schema);`,
    'tsconfig.json': {
      compilerOptions: {
        ...compilerOptions,
        noEmit: false,
        composite: true,
        rootDir: 'src',
        outDir: 'lib',
        skipLibCheck: false,
      },
      include: ['src'],
    },
  });
  expect(tsc(project, '-p', '.').output).toBe('');
  expectTypes(
    `import { config, env, flag } from './lib/extended.js';
     import * as browser from './lib/browser.js';
     const got = [config('smtp'), env('PORT'), env('SMTP_PORT'), flag('layout'), browser.flag('dark_mode')] as const;
     same<typeof got, readonly [{ host: string; maxRetries: number; port: number }, number, number, 'grid' | 'list', boolean]>();
     const s = config('s');
     if (s.on) s.to.length + env('SENTRY_DSN').length;
     flag('new_checkout'); // error: Expected 2 arguments
     browser.env('PORT'); // error: not assignable`,
    project,
    { skipLibCheck: false },
  );
});

test('500 variables stay within a budget of instantiations', () => {
  const kinds = ['string()', 'url({ secret: true })', 'integer({ default: 1 })', 'boolean()'];
  const range = (length: number) => Array.from({ length }, (_, index) => index);
  const fields = (start: string, count: number) =>
    range(count).map((index) => `${start}${index}: field.${kinds[index % 4]}`);
  using project = new Project({
    'env.ts': `
      import { createEnv, defineEnv, field } from 'keyrail/env';
      const { env, config } = createEnv(defineEnv({
        public: { ${range(100).map((index) => `SHOWN_${index}: field.url()`)} },
        server: {
          ${fields('SERVICE_SETTING_', 300)},
          ${range(10).map((group) => `group${group}: { ${fields(`maxRetries${group}`, 10)} }`)}
        },
      }));
      ${range(300).map((index) => `env('SERVICE_SETTING_${index}')`)};
      ${range(100).map((index) => `env('NEXT_PUBLIC_SHOWN_${index}')`)};
      ${range(100).map((index) => `config('group${Math.floor(index / 10)}.maxRetries${String(index).padStart(2, '0')}')`)};`,
    'tsconfig.json': { compilerOptions, files: ['env.ts'] },
  });
  const { output, status } = tsc(project, '-p', '.', '--extendedDiagnostics');
  expect(status, output).toBe(0);
  expect(Number(/Instantiations:\s+(\d+)/.exec(output)?.[1])).toBeLessThan(125_000);
});
