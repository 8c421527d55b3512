import { runInNewContext } from 'node:vm';
import { afterEach, expect, test, vi } from 'vitest';
import { bundleForBrowser } from '../../../../test/support/bundle.js';
import { Project } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { buildEnv } from '../../src/env/build.js';
import { appWith, envModule } from './support.js';

afterEach(() => vi.unstubAllEnvs());

const build = (app: Project, order = 'vite') =>
  buildEnv(loadProject(undefined, app.dir), { mode: 'production', order });

const definition = `prefix: 'VITE',
  public: { LIMIT: field.integer() },
  server: { DB_URL: field.url({ secret: true }) },
  flags: { dark: feature.toggle({ public: true }), hidden: feature.toggle() },`;
const valid = 'VITE_LIMIT=5\nDB_URL=pg://me:hunter2@db\nFEATURE_DARK=on';

test('browser code reads the converted public values, and gets nothing else', async () => {
  using app = appWith(definition, {
    '.env.production': valid,
    'main.js': `import { createPublicEnv } from 'keyrail/env/public';
      const { env, flag } = createPublicEnv();
      result.push(env('VITE_LIMIT'), flag('dark'));`,
  });
  const { define, watch } = await build(app);
  const { code } = await bundleForBrowser(app, 'main.js');
  const result = [];
  runInNewContext(code.replaceAll('__KEYRAIL_ENV__', define.__KEYRAIL_ENV__), { result });
  expect(result).toEqual([5, true]);
  expect(define.__KEYRAIL_ENV__).not.toMatch(/DB_URL|hunter2|hidden/);
  expect((await build(app, 'next')).define.__KEYRAIL_ENV__).toBe(
    JSON.parse(define.__KEYRAIL_ENV__),
  );
  expect(watch).toEqual(expect.arrayContaining([app.path('src/env.ts'), app.path('.env.local')]));
});

test('an invalid environment gives every fault, even if the module reads a value', async () => {
  using app = new Project({
    'env.ts': envModule(definition, `export const url = createEnv(schema).env('DB_URL');`),
    '.env': '\nVITE_LIMIT=many\nX=${NONE}',
  });
  const { message } = await build(app).catch((error) => error);
  expect(message).toMatch(/\.env:3: X refers to NONE.*\n {2}\.env:2: VITE_LIMIT must be a whole/);
  expect(message).toMatch(
    /DB_URL is not set.*\nTo build without server variables, set KEYRAIL_DEFER/,
  );
});

test('deferring, by the variable or by the option, lets server variables wait', async () => {
  using app = appWith(definition, { '.env': 'VITE_LIMIT=5' });
  vi.stubEnv('KEYRAIL_DEFER', 'true');
  expect((await build(app)).define.__KEYRAIL_ENV__).toContain('VITE_LIMIT');
  app.write({ '.env': '' });
  await expect(build(app)).rejects.toThrow(
    /^Invalid environment:\n {2}VITE_LIMIT is not set[^\n]*$/,
  );
  app.write({ 'src/env.ts': envModule(definition, `createEnv(schema, { defer: 'all' });`) });
  expect((await build(app)).define.__KEYRAIL_ENV__).not.toContain('VITE_LIMIT');
});

test("the files may be in another folder, above a monorepo's", async () => {
  using app = appWith(definition, {
    'keyrail.config.json': { env: { root: 'top' } },
    'top/.env.local': valid,
    'settings/.env': 'VITE_LIMIT=6',
  });
  const options = { mode: 'production', order: 'next', dir: app.path('settings') };
  const { define } = await buildEnv(loadProject(undefined, app.dir), options);
  expect(define.__KEYRAIL_ENV__).toMatch(/"VITE_LIMIT",6.*dark",true/);
});

test('a schema may be JavaScript, and is read afresh each time', async () => {
  using app = new Project();
  expect(await build(app)).toBeUndefined();
  for (const value of ['one', 'two']) {
    app.write({ 'env.js': envModule(`public: { A: field.string({ default: '${value}' }) }`) });
    expect((await build(app)).define.__KEYRAIL_ENV__).toContain(value);
  }
});

test('a schema may use path aliases, server-only, zod, await and a shared base', async () => {
  const extending = (name) => `import { schema as base } from './base.js';
    ${envModule(`extends: [base], public: { ${name}: field.string({ default: 'x' }) }`)}`;
  using app = new Project({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'keyrail.config.json': { env: { schema: 'src/settings.ts' } },
    'src/base.ts': `import { z } from 'zod';${envModule('public: { BASE: z.string().default("b") }')}`,
    'src/left.ts': extending('LEFT'),
    'src/right.ts': extending('RIGHT'),
    'src/settings.ts': `import 'server-only';
      import { schema as left } from '@/left';
      const { schema: right } = await import('./right.js');
      ${envModule('extends: [left, right]')}`,
  });
  const { define, watch } = await build(app);
  expect(define.__KEYRAIL_ENV__).toMatch(/BASE.*LEFT.*RIGHT/);
  expect(watch).toContain(app.path('src/base.ts'));
});

test.each([
  [envModule('server: { A: 1 }'), /Could not load src\/env.ts: Invalid env schema/],
  [
    envModule(definition, `throw Error('Bad ' + createEnv(schema).env('DB_URL'))`),
    /Bad \[secret\]$/,
  ],
  [`import { defineEnv } from 'keyrail/env';`, /src\/env.ts has no schema/],
])('a module at fault is named: %#', async (text, message) => {
  using app = new Project({ 'src/env.ts': text, '.env': valid });
  await expect(build(app)).rejects.toThrow(message);
});
