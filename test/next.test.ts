import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.js';
import { appFromDocs } from './support/docs.js';
import { eventually, freePort, Running } from './support/processes.js';
import { installedProject, repo } from './support/project.js';

const next = join(repo, 'node_modules/next/dist/bin/next');

/** The manual's app, and a page that reads a public variable in both ways. */
const createApp = () =>
  installedProject({
    'package.json': { name: 'app', private: true },
    ...appFromDocs('docs/frameworks.md', 'next'),
    '.env': 'NEXT_PUBLIC_STAGE=built',
    'env.ts': `import { createEnv, defineEnv, field } from 'keyrail/env';
export const schema = defineEnv({ public: { STAGE: field.string() } });
export const { publicValues } = createEnv(schema);`,
    'app/[locale]/stage.tsx': `'use client';
import { createPublicEnv } from 'keyrail/env/public';
import type { schema } from '../../env';
const { env } = createPublicEnv<typeof schema>();
export const Stage = () => <p>{env('NEXT_PUBLIC_STAGE')}</p>;`,
    'app/[locale]/built/page.tsx': `import { Stage } from '../stage';\nexport default () => <Stage />;`,
    'app/[locale]/live/page.tsx': `import { PublicEnv } from 'keyrail/env/react';
import { connection } from 'next/server';
import { publicValues } from '../../../env';
import { Stage } from '../stage';
export default async () => (await connection(), <PublicEnv values={publicValues()}><Stage /></PublicEnv>);`,
  });

async function serve(app, args: string[], env = {}) {
  const port = await freePort();
  const server = new Running([next, ...args, '-H', '127.0.0.1', '-p', `${port}`], app.dir, env);
  await server.prints(/Ready/);
  const url = `http://127.0.0.1:${port}`;
  const read = async (path, headers = {}) => (await fetch(url + path, { headers })).text();
  return Object.assign(server, { url, read });
}

const buildEnv = { NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' };
const build = (app, env = {}) => app.node([next, 'build'], { ...buildEnv, ...env });

/** One build serves all of these tests. */
describe("the routing page's URLs under a base path", () => {
  let app: ReturnType<typeof createApp>;
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const routed = appFromDocs('docs/routing.md', 'routing');
    const item = 'app/[locale]/items/[id]/page.tsx';
    const image = `export default () => new Response('image');`;
    app = createApp().write({
      'i18n.ts': routed['i18n.ts'],
      [item]: routed[item],
      'next.config.ts': `import { withKeyrail } from 'keyrail/next';
export default withKeyrail({ basePath: '/shop', trailingSlash: true });`,
      'app/[locale]/old/page.tsx': `import Link from 'next/link';
export default () => <Link href="/items/1">No locale</Link>;`,
      'app/icon.ts': image,
      'app/[locale]/apple-icon.ts': image,
      'app/api/route.ts': `export const GET = () => new Response('api');`,
    });
    const { status, output } = build(app);
    expect(status, output).toBe(0);
    server = await serve(app, ['start'], { NEXT_PUBLIC_STAGE: 'started' });
  }, 240_000);
  afterAll(async () => {
    await server?.stop();
    app[Symbol.dispose]();
  });

  test('prerendered links and rewritten pages have the base path', async () => {
    expect(app.read('.next/server/app/de.html')).toMatch(
      /<title>Willkommen<.*<a href="\/shop\/de\/artikel\/7\/">Artikel 7 öffnen<\/a><button>1 item</s,
    );
    expect(await server.read('/shop/api/title/', { 'accept-language': 'de-AT' })).toBe(
      'Willkommen',
    );
    expect(await server.read('/shop/built/')).toContain('<p>built</p>');
    expect(await server.read('/shop/live/')).toContain('<p>started</p>');
  });

  test.each([
    ['/shop/', 'en', '/shop/'],
    ['/shop/', 'de', '/shop/de/'],
    ['/shop/en/', 'en', '/shop/'],
    ['/shop/items/7/', 'de', '/shop/de/artikel/7/'],
    ['/shop/api/', 'de', '/shop/api/'],
    ['/shop/icon/', 'de', '/shop/icon/'],
    ['/shop/en/apple-icon/', 'en', '/shop/en/apple-icon/'],
  ])('serves %s in %s at %s, after one redirect at most', async (path, language, target) => {
    const get = (path) =>
      fetch(server.url + path, { headers: { 'accept-language': language }, redirect: 'manual' });
    expect((await get(path)).headers.get('location') ?? path).toBe(target);
    expect((await get(target)).status).toBe(200);
  });

  describeInBrowser('its links', (open) => {
    test('lead to pages, and its alternates have the base path', async () => {
      await using tab = await open({ locale: 'de' });
      const { page } = tab;
      // Next leaves the base path out of its link to a generated icon.
      await page.route(/\/icon\?/, (route) => route.fulfill());
      await page.goto(`${server.url}/shop/`, { waitUntil: 'networkidle' });
      await page.getByRole('link', { name: 'Artikel 7' }).click();
      await page.getByRole('link', { name: '→' }).click();
      await page.waitForURL(`${server.url}/shop/de/artikel/8/`);
      const english = 'link[hreflang=en][href="https://example.com/shop/items/8/"]';
      await page.locator(english).waitFor({ state: 'attached' });

      await page.goto(`${server.url}/shop/de/old/`, { waitUntil: 'networkidle' });
      await page.getByRole('link', { name: 'No locale' }).click();
      await page.locator('a[href="/shop/de/artikel/2/"]').waitFor();
      expect(tab.errors).toEqual([]);
    });
  });
});

/** Variables that only the build has, read by a route, an edge route and the proxy. */
const builtIn = {
  'next.config.ts': `import { withKeyrail } from 'keyrail/next';
export default withKeyrail({ env: { RELEASE: 'from-config' } });`,
  'env.ts': `import { createEnv, defineEnv, field } from 'keyrail/env';
export const schema = defineEnv({
  public: { STAGE: field.string(), BUILD_ARG: field.string() },
  server: { RELEASE: field.string(), TOKEN: field.string({ optional: true }) },
});
export const { env, publicValues } = createEnv(schema);
export const show = () => Response.json(
  [env('NEXT_PUBLIC_STAGE'), env('NEXT_PUBLIC_BUILD_ARG'), env('RELEASE'), env('TOKEN')]);`,
  'app/api/node/route.ts': "export { show as GET } from '../../../env';",
  'app/api/edge/route.ts':
    "export { show as GET } from '../../../env'; export const runtime = 'edge';",
  'proxy.ts':
    "export { show as proxy } from './env'; export const config = { matcher: '/api/proxy' };",
};

test('next build generates, checks and prerenders, and the server has its public values', async () => {
  using app = createApp().write(builtIn);
  // From another folder, which Next does not tell its config.
  const { status, stdout, stderr } = spawnSync(process.execPath, [next, 'build', app.dir], {
    cwd: dirname(app.dir),
    encoding: 'utf8',
    env: { ...process.env, ...buildEnv, NEXT_PUBLIC_BUILD_ARG: 'from-build', TOKEN: 'build-only' },
  });
  const output = stdout + stderr;
  expect(status, output).toBe(0);
  expect(app.read('.next/server/app/de.html')).toMatch(
    /<title>Willkommen<.*<a href="\/de\/items\/7">Artikel 7 öffnen<\/a><button>1 item</s,
  );
  await using server = await serve(app, ['start'], { NEXT_PUBLIC_STAGE: 'started' });
  expect(await server.read('/api/title', { 'accept-language': 'de-AT' })).toBe('Willkommen');
  expect(await server.read('/en/built')).toContain('<p>built</p>');
  expect(await server.read('/en/live')).toContain('<p>started</p>');
  for (const path of ['/api/node', '/api/edge', '/api/proxy'])
    expect(await server.read(path), path).toBe('["started","from-build","from-config",null]');
});

test('next build reads the files of test where NODE_ENV is test', () => {
  using app = createApp().write({ '.env': '', '.env.production': 'NEXT_PUBLIC_STAGE=live' });
  const { status, output } = build(app, { NODE_ENV: 'test' });
  expect([status, output]).toEqual([1, expect.stringContaining('NEXT_PUBLIC_STAGE is not set')]);
});

test.each([
  ['.env', '', 'NEXT_PUBLIC_STAGE'],
  ['locales/de/home.json', '{\n"a" 1}', 'locales/de/home.json:2:5 error json-invalid'],
])('next build fails on a bad %s', (file, content, message) => {
  using app = createApp().write({ [file]: content });
  expect(build(app)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
});

describeInBrowser('next dev', (open) => {
  test.each(['--turbopack', '--webpack'])(
    '%s follows saves, and recovers from a broken one',
    async (bundler) => {
      using app = createApp();
      await using server = await serve(app, ['dev', bundler]);
      await using tab = await open();
      const { page } = tab;
      page.setDefaultTimeout(60_000);
      await page.goto(`${server.url}/de`);
      // A page that is still reloading does not hear of a save.
      const save = async (files) => {
        await eventually(async () => {
          const button = page.locator('main button');
          const before = await button.innerText();
          await button.click();
          expect(await button.innerText()).not.toBe(before);
        });
        await page.waitForTimeout(1000);
        app.write(files);
      };

      await save({ 'locales/de/home.json': { title: 'Servus' } });
      await page.getByRole('heading', { name: 'Servus' }).waitFor();
      await save({ 'locales/en/cart.json': { items: '{{count}} things', more: 'More' } });
      await page.getByRole('button', { name: 'things' }).waitFor();
      expect(app.read('generated/catalog.d.ts')).toContain('"cart.more"');

      const error = page.getByText('locales/de/home.json:1:12 error json-invalid').first();
      await save({ 'locales/de/home.json': '{ "title": }' });
      await error.waitFor();
      await page.waitForTimeout(1000);
      app.write({ 'locales/de/home.json': { title: 'Servus' } });
      await error.waitFor({ state: 'hidden' });
      await page.getByRole('heading', { name: 'Servus' }).waitFor();

      app.write({ '.env': 'NEXT_PUBLIC_STAGE=changed' });
      await eventually(async () =>
        expect(await server.read('/en/built')).toContain('<p>changed</p>'),
      );
    },
    240_000,
  );
});
