import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.js';
import { appFromDocs } from './support/docs.js';
import { freePort, Running } from './support/processes.js';
import { installedProject, repo } from './support/project.js';

const vite = join(repo, 'node_modules/vite/bin/vite.js');

const schema = (stage: string) => `import { defineEnv, field } from 'keyrail/env';
export const schema = defineEnv({ prefix: 'VITE', public: { STAGE: ${stage} }, server: { TOKEN: field.string() } });`;

/** The manual's app, and a script that shows a public variable as the page's title. */
const createApp = () =>
  installedProject({
    ...appFromDocs('docs/frameworks.md', 'vite'),
    'index.html': `<link rel="icon" href="data:,"><div id="root"></div>
<script type="module" src="/src/main.tsx"></script><script type="module" src="/src/title.ts"></script>`,
    '.env': 'VITE_STAGE=one\nTOKEN=server-only',
    'src/env.ts': schema('field.string()'),
    'src/title.ts': `import { createPublicEnv } from 'keyrail/env/public';
document.title = JSON.stringify(createPublicEnv().env('VITE_STAGE'));`,
  });

const build = (app) => app.node([vite, 'build'], { NODE_ENV: undefined });

async function serve(app, command: string) {
  const port = await freePort();
  const server = new Running([vite, command, '--host', '127.0.0.1', '--port', `${port}`], app.dir);
  await server.prints(/127\.0\.0\.1/);
  return Object.assign(server, { url: `http://127.0.0.1:${port}` });
}

test.each([
  ['.env', 'TOKEN=x', 'VITE_STAGE'],
  ['locales/de/home.json', '{\n"a" 1}', 'locales/de/home.json:2:5 error json-invalid'],
])('vite build fails on a bad %s', (file, content, message) => {
  using app = createApp().write({ [file]: content });
  expect(build(app)).toMatchObject({ status: 1, output: expect.stringContaining(message) });
});

describeInBrowser('vite', (open) => {
  test('a build loads each locale when it is needed, and holds nothing of the server', async () => {
    using app = createApp();
    expect(build(app).status).toBe(0);
    const assets = fs
      .readdirSync(app.path('dist/assets'))
      .map((file) => app.read(`dist/assets/${file}`));
    expect(assets.join('').match(/TOKEN|server-only/)).toBeNull();

    await using server = await serve(app, 'preview');
    await using tab = await open({ locale: 'en-GB' });
    await tab.page.goto(server.url);
    await tab.page.getByRole('heading', { name: 'Welcome' }).waitFor();
    expect(await tab.downloaded()).not.toContain('Willkommen');
    await tab.page.getByRole('button').click();
    await tab.page.locator('main[lang=de]').getByText('Willkommen').waitFor();
    expect([await tab.page.title(), tab.errors]).toEqual(['"one"', []]);
  });

  test('the dev server follows saves, and recovers from a broken one', async () => {
    using app = createApp();
    await using server = await serve(app, 'dev');
    await using tab = await open({ locale: 'de' });
    const { page } = tab;
    await page.goto(server.url);
    await page.getByRole('heading', { name: 'Willkommen' }).waitFor();
    expect([await page.title(), tab.errors]).toEqual(['"one"', []]);

    app.write({ 'locales/de/home.json': { title: 'Servus' }, 'locales/en/more.json': { a: 'A' } });
    await page.getByRole('heading', { name: 'Servus' }).waitFor();
    expect(app.read('src/generated/catalog.d.ts')).toContain('"more.a"');

    const error = page.getByText('locales/de/home.json:1:12 error json-invalid');
    app.write({ 'locales/de/home.json': '{ "title": }' });
    await error.waitFor();
    await page.reload();
    await error.waitFor();
    app.write({ 'locales/de/home.json': { title: 'Servus' } });
    await error.waitFor({ state: 'hidden' });

    app.write({ 'src/env.ts': schema('field.list()') });
    await page.waitForFunction(() => document.title === '["one"]');
    app.write({ 'locales/de/home.json': { title: 'Moin' } });
    await page.getByRole('heading', { name: 'Moin' }).waitFor();
  });
});
