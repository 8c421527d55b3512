import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../test/support/browser.js';
import { codeSpans } from '../src/reports/status/code-spans.js';
import { app } from './check/support.js';
import { envModule } from './env/support.js';

const long = 'aVeryLongNameWithNoPlaceToBreakIt'.repeat(4);
const markup = '`x` </script><img src=x onerror=alert(1)>';
const locales = 'de fr es it nl pl pt-BR ru uk sv da fi cs tr ja ko ar he zh-Hant-TW'.split(' ');
const namespaces = [long, ...Array.from({ length: 20 }, (_, index) => `part${index}`)];

const workspace = {
  'package.json': { name: 'root', workspaces: ['apps/*'] },
  'apps/shop/package.json': { name: `@acme/${long}` },
  ...Object.fromEntries(
    ['en', ...locales].flatMap((locale) =>
      namespaces.map((name) => [`apps/shop/locales/${locale}/${name}.json`, { [long]: long }]),
    ),
  ),
  [`apps/shop/src/${long}.js`]: "import i18next from 'i18next'; i18next.t('part0:gone');",
  'apps/shop/src/env.ts': envModule(`prefix: 'PUBLIC_',
    server: { ${long.toUpperCase()}: field.string({ description: ${JSON.stringify(markup)} }) },
    public: { PUBLIC_URL: field.url({ default: 'https://default.example' }) }`),
  'apps/shop/.env': `${long.toUpperCase()}=hunter2-from-the-file`,
  'apps/admin/package.json': { name: 'admin' },
  'apps/admin/locales/en.json': { hello: `<b>Hi</b> ${markup}`, bye: 'Bye' },
  'apps/admin/locales/el.json': { hello: 'Γεια' },
  'apps/api/package.json': { name: 'api' },
  'apps/api/src/env.ts': envModule('server: { PORT: field.port({ default: 3000 }) }'),
};

function writePage(files) {
  const project = app(files, { link: true });
  const result = project.keyrail(['status', '--html']);
  const url = pathToFileURL(`${project.dir}/keyrail-status.html`).href;
  return { ...result, url, html: project.read('keyrail-status.html') };
}

test('the page holds no env value and no default', () => {
  const { html, stdout } = writePage(workspace);
  expect(stdout).toMatch(/Wrote keyrail-status.html.\n$/);
  expect(html).toContain('PUBLIC_URL');
  expect(html).not.toMatch(/hunter2|default\.example/);
});

test('a schema that does not load is named, and the page is written', () => {
  const { status, stderr, html } = writePage({
    'locales/en.json': { a: 'A' },
    'src/env.ts': `throw Error('Not here');\n${envModule('')}`,
  });
  expect(status).toBe(0);
  expect(stderr).toContain('Could not load src/env.ts');
  expect(html).toMatch(/src\/env.ts<\/code><\/h3><p class="error">It could not be loaded/);
});

test('a broken .env file shows its secret neither on the page nor in the terminal', () => {
  const { html, stdout, stderr } = writePage({
    'locales/en.json': { a: 'A' },
    'src/env.ts': envModule('server: { COUNT: field.integer({ secret: true }) }'),
    '.env': 'COUNT="hunter2-unclosed\nhunter2-on-its-own\n',
  });
  expect(html).toContain('COUNT');
  expect(html + stdout + stderr).not.toContain('hunter2');
});

test.each([
  ['`keyrail sync` adds them.', '[keyrail sync] adds them.'],
  ['There is no key "title" in en.', 'There is no key [title] in en.'],
  ['It lacks "a.b", "c d" and 2 more.', 'It lacks [a.b], "c d" and 2 more.'],
  ['Write {{max}}, <b> or $t(a).', 'Write [{{max}}], [<b>] or [$t(a)].'],
  ['Unless src/a.tsx:57 uses it.', 'Unless [src/a.tsx:57] uses it.'],
  ['Say so: // keyrail-keys a.*', 'Say so: [// keyrail-keys a.*]'],
  ['The text "Run `ls` on a.js" in `alt` is bad.', 'The text "Run `ls` on a.js" in [alt] is bad.'],
  ['The text is "Say "Hi `x`"".', 'The text is "Say "Hi `x`"".'],
  ['The plural lacks _few and _other.', 'The plural lacks [_few] and [_other].'],
  ['Did you mean "title2"?', 'Did you mean [title2]?'],
  ['"a.b" needs "name", which is not passed.', '[a.b] needs [name], which is not passed.'],
  ['Give it `translate="no"`.', 'Give it [translate="no"].'],
])('the code in: %s', (sentence, marked) => {
  const spans = codeSpans(sentence, { key: 'title' });
  expect(spans.map((each, index) => (index % 2 ? `[${each}]` : each)).join('')).toBe(marked);
});

describeInBrowser('the status page', (open) => {
  test.each([320, 375, 720, 1280])('only a heat map scrolls sideways at %i px', async (width) => {
    await using browser = await open({ viewport: { width, height: 740 } });
    const { page, errors } = browser;
    await page.goto(writePage(workspace).url);
    for (const summary of await page.locator('summary').all()) await summary.click();
    await page.selectOption('#texts-catalog', { index: 1 });
    const measured = await page.evaluate(() => ({
      page: document.documentElement.scrollWidth,
      tooWide: [...document.querySelectorAll('section, .list td')].filter(
        (each) => each.scrollWidth > each.clientWidth,
      ).length,
      heatScrolls: [...document.querySelectorAll('.scroll')].map(
        (each) => each.scrollWidth > each.clientWidth,
      ),
    }));
    expect(measured).toEqual({ page: width, tooWide: 0, heatScrolls: [false, width < 1280] });
    expect(errors).toEqual([]);
  });

  test('names each catalog and schema, and switches between them', async () => {
    await using browser = await open();
    const { page, errors } = browser;
    await page.goto(writePage(workspace).url);
    const texts = (selector) => page.locator(selector).allTextContents();
    expect(await texts('h3')).toEqual([
      'admin apps/admin/locales/{locale}.json',
      `@acme/${long} apps/shop/locales/{locale}/{namespace}.json`,
      'api apps/api/src/env.ts',
      `@acme/${long} apps/shop/src/env.ts`,
    ]);
    expect(await texts('#env details:first-of-type td')).toEqual(['PORT', 'server, optional', '']);

    await page.click('[data-catalog="1"] [data-locale="fr"][data-namespace="part3"]');
    expect(await texts('#texts th')).toEqual(['Key', 'en', 'fr']);
    expect(await texts('#texts td code')).toEqual([`part3.${long}`]);
    await page.selectOption('#texts-catalog', { index: 0 });
    expect(await texts('#texts-locale option')).toEqual(['el', 'en']);
    expect(await texts('#texts td code')).toEqual(['hello', 'bye']);

    await page.selectOption('#findings-package', 'admin');
    expect(new Set(await texts('#findings td:nth-child(3) code:first-child'))).toEqual(
      new Set(['el.json:1', 'el.json:2', 'en.json:2'].map((file) => `apps/admin/locales/${file}`)),
    );
    expect(errors).toEqual([]);
  });

  test("shows code as code, and users' text as text", async () => {
    await using browser = await open();
    const { page } = browser;
    await page.goto(writePage(workspace).url);
    const texts = (selector) => page.locator(selector).allTextContents();
    await page.selectOption('#findings-code', 'translation-missing');
    expect(await texts('.problem code')).toEqual(['bye', 'keyrail sync', 'keyrail status']);
    expect((await texts('.problem')).join('')).not.toContain('`');
    const font = await page
      .locator('.problem code')
      .first()
      .evaluate((each) => getComputedStyle(each).fontFamily);
    expect(font).toContain('monospace');

    await page.selectOption('#findings-code', 'tag-mismatch');
    expect((await texts('.problem')).join('')).toContain(markup);
    expect(await texts('#texts td[lang="en"]')).toEqual([`<b>Hi</b> ${markup}`, 'Bye']);
    expect(await texts('#env td')).toContain(markup);
    expect(await page.locator('img, b').count()).toBe(0);
  });

  test('markup in a key or a package name stays text in a single app', async () => {
    await using browser = await open({ viewport: { width: 375, height: 740 } });
    const { page, errors } = browser;
    const key = `"><!-- ${markup}`;
    const files = {
      'package.json': { name: markup },
      'locales/en.json': { [key]: 'Hi' },
      'locales/de.json': { other: 'Hallo' },
    };
    await page.goto(writePage(files).url);
    const texts = (selector) => page.locator(selector).allTextContents();
    expect(await texts('h3')).toEqual([`${markup} locales/{locale}.json`]);
    expect(await texts('#texts td code')).toEqual([key]);
    expect(await texts('#findings td:nth-child(3) code')).toContain(key);
    expect(await page.locator('img, #findings-package, #texts-catalog:visible').count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(errors).toEqual([]);
  });
});
