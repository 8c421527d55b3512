import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { type Files, Project, repo } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { turboStripped, turboUnhashed } from '../../src/rules/env/turbo.js';
import { schemaRules } from '../../src/rules/registry.js';
import { appWith, checkEnv, envModule } from './support.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const secret = 'hunter2"xyzzy&1';

async function check(definition: string, files: Files, options = {}) {
  using app = appWith(definition, files);
  const { diagnostics } = await checkEnv(loadProject(undefined, app.dir), options);
  expect(JSON.stringify(diagnostics)).not.toContain('xyzzy');
  return diagnostics.map((d) => `${d.file}:${d.line} ${d.code} ${d.message} ${d.fix ?? ''}`.trim());
}

const starting = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));

test('a project with no schema has nothing to check, and unset variables are no fault', async () => {
  using app = new Project({ '.env': 'junk', 'src/env.ts': 'export const defineEnv = 1;' });
  expect(await checkEnv(loadProject(undefined, app.dir))).toEqual({ diagnostics: [] });
  expect(await check('server: { A: field.url() }', { '.env.example': 'A=<url>' })).toEqual([]);
});

test('the files of every mode are checked, each once', async () => {
  const files = {
    'package.json': { type: 'module', dependencies: { next: '*' } },
    '.env': `PORT=80\njunk\nA='pa$xyzzy'`,
    '.env.staging': 'PORT=xyzzy\nFEATURE_A=${NONE}',
  };
  const definition =
    'server: { PORT: field.port(), A: field.string() }, flags: { a: feature.toggle() }';
  const always = ['.env:2 env-line-skipped', '.env:3 env-read-differently Next would'];
  expect(await check(definition, files)).toEqual(
    starting(
      ...always,
      '.env.staging:2 env-reference-unset',
      '.env.staging:1 env-invalid PORT must',
    ),
  );
  expect(await check(definition, files, { mode: 'production' })).toEqual(starting(...always));
});

test('an unknown variable comes with the nearest name', async () => {
  const files = {
    '.env': 'DATABSE_URL=x\nAPI=x\nHOST=h\nDATABASE_URL=pg://${HOST}\nNODE_ENV=test\nxyzzyQ==',
    '.env.example': 'OLD=',
  };
  expect(
    await check('public: { API: field.url() }, server: { DATABASE_URL: field.url() }', files),
  ).toEqual([
    '.env:1 env-unknown DATABSE_URL is not in the schema. Did you mean DATABASE_URL?',
    '.env:2 env-unknown API is not in the schema. Did you mean NEXT_PUBLIC_API?',
    '.env:6 env-unknown This variable is not in the schema. Declare it, or remove it.',
    '.env.example:1 env-unknown OLD is not in the schema. Declare it, or remove it.',
  ]);
});

test('a public variable that looks like a secret is found by name, shape or value', async () => {
  const found = await check(
    `public: {
      CLIENT_SECRET: field.string(),
      GAME_SECRET: field.string({ secret: false }),
      STRIPE_KEY: field.string(), MAPS_KEY: field.string(), HOOK: field.string(),
      PASSWORD_RESET_URL: field.url(),
    }, server: { KEY: field.string({ secret: true }) }`,
    {
      '.env': `NEXT_PUBLIC_STRIPE_KEY=sk_live_xyzzy\nKEY=xyzzy12345\nNEXT_PUBLIC_HOOK=/a?k=\${KEY}\nNEXT_PUBLIC_MAPS_KEY=pk_live_1`,
    },
  );
  expect(found).toEqual(
    starting(
      'src/env.ts:4 env-public-secret NEXT_PUBLIC_CLIENT_SECRET is public, but its name',
      '.env:1 env-public-secret NEXT_PUBLIC_STRIPE_KEY is public, but its value',
      '.env:3 env-public-secret NEXT_PUBLIC_HOOK is public, but it holds the value of the secret KEY',
    ),
  );
});

test('a flag expires after its last day', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-07-01T12:00Z') });
  const flags = `flags: {
    last_day: feature.toggle({ expires: '2027-07-01' }),
    old: feature.rollout({ expires: '2027-06-30' }),
  }`;
  expect(await check(flags, {})).toEqual(
    starting('src/env.ts:5 flag-expired The flag old expired on 2027-06-30.'),
  );
});

test("a secret is found in a build's client files, however it is escaped", async () => {
  vi.stubEnv('KEY', secret);
  const definition =
    'server: { KEY: field.string({ secret: true }), DB: field.url({ secret: true }) }';
  const files = {
    '.env.production': 'DB=pg://me:xyzzypass@db',
    '.next/BUILD_ID': '1',
    '.next/static/a.js': `\nlet a=${JSON.stringify(secret)}`,
    '.next/static/clean.js': 'let password',
    '.next/server/app/page.js': secret,
    '.next/server/app/index.html': '<p>hunter2&quot;xyzzy&amp;1</p>',
    'dist/server/index.js': secret,
    'dist/client/b.js': 'connect("xyzzypass")',
  };
  expect(await check(definition, files, { buildDir: '.next' })).toEqual(
    starting(
      '.next/server/app/index.html:1 env-secret-leaked',
      '.next/static/a.js:2 env-secret-leaked',
    ),
  );
  expect(await check(definition, files, { buildDir: 'dist' })).toEqual(
    starting('dist/client/b.js:1 env-secret-leaked The value of the secret DB'),
  );
  await expect(check(definition, files, { buildDir: 'out' })).rejects.toThrow('no build folder');
});

test('what is declared has its name, its path and its place', async () => {
  using app = new Project({
    'shared/base.ts': envModule('server: { smtp: { host: field.string() } }'),
    'web/package.json': { type: 'module' },
    'web/env.ts': `import { schema as base } from '../shared/base.js'; const smtp = {
      maxRetries: field.integer() };\n${envModule(`extends: [base],
      public: { URL: field.url() },
      server: { smtp, URL: field.url() },
      flags: { dark: feature.toggle() }`)}`,
  });
  const { declared } = await checkEnv(loadProject(undefined, app.path('web')));
  expect(declared).toMatchObject({
    file: 'env.ts',
    variables: [
      { name: 'SMTP_HOST', path: 'smtp.host', file: '../shared/base.ts', line: 3, inherited: true },
      { name: 'NEXT_PUBLIC_URL', path: 'URL', public: true, line: 6, column: 17 },
      { name: 'SMTP_MAX_RETRIES', path: 'smtp.maxRetries', file: 'env.ts', line: 2 },
      { name: 'URL', line: 7, inherited: false },
    ],
    flags: [{ name: 'dark', variable: 'FEATURE_DARK', line: 8 }],
  });
});

test('the docs list each rule with its severity', () => {
  const docs = readFileSync(join(repo, 'docs/env-rules.md'), 'utf8');
  const listed = Array.from(
    docs.matchAll(/^\| `([\w-]+)` \| (error|warning) /gm),
    ([, ...row]) => row,
  );
  expect(listed.sort()).toEqual(
    [...schemaRules, turboStripped, turboUnhashed]
      .map(({ code, severity }) => [code, severity])
      .sort(),
  );
});
