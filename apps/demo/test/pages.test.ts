import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { repo } from '../../../test/support/project.js';
import { calls } from '../src/calls.js';
import { demo, homeOf, locales, startDemo, textsOf } from './server.js';

const secret = 'key-that-no-page-may-hold';
const server = await startDemo({ PAYMENTS_API_KEY: secret, SHIPPING_DAYS: '73591' });
afterAll(() => server.stop());

function filesIn(folder: string) {
  const entries = fs.readdirSync(join(demo, folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

/** What a reader sees, without the data for React. */
const visible = (html: string) => html.replace(/<script.*?<\/script>/gs, '');

test.each([
  ['en', 'ltr', '2 items in your cart', 'Contains: Teapot and Cup', 'Total: €51.50'],
  ['de', 'ltr', '2 Produkte im Warenkorb', 'Inhalt: Teekanne und Tasse', 'Summe: 51,50\u00a0€'],
  ['pl', 'ltr', '2 produkty w koszyku', 'Zawartość: Imbryk i Czarka', 'Razem: 51,50\u00a0€'],
  ['ar', 'rtl', 'منتجان في سلتك', 'المحتويات: إبريق شاي وكوب', 'المجموع: '],
])('the server renders %s', async (locale, dir, ...texts) => {
  const html = visible(await server.read(homeOf(locale)));
  expect(html).toContain(`<html lang="${locale}" dir="${dir}">`);
  expect(html).toContain(`<title>${textsOf(locale, 'common').title}</title>`);
  for (const text of [...texts, textsOf(locale, 'tour').delivery.live])
    expect(html).toContain(text);
});

test.each([
  ['/en', {}, '/'],
  ['/de/products/cup', {}, '/de/produkte/cup'],
  ['/?user=user-2', { 'accept-language': 'ja, pl-PL;q=0.9, de;q=0.8' }, '/pl?user=user-2'],
  ['/products/cup', { 'accept-language': 'de', cookie: 'a=b; locale=pl' }, '/pl/produkty/cup'],
  ['/en', { 'accept-language': ';;q=,%00', cookie: 'locale=%' }, '/'],
])('%s with %j redirects to %s', async (path, headers, target) => {
  const { pathname, search } = new URL(
    (await server.get(path, headers)).headers.get('location'),
    server.url,
  );
  expect(pathname + search).toBe(target);
});

test('product pages are static, and unknown locales are not found', async () => {
  const built = fs.readFileSync(join(demo, '.next/server/app/pl/products/cup.html'), 'utf8');
  expect(visible(built)).toContain('Czarka bez ucha');
  expect((await server.get('/robots.txt')).status).toBe(404);
  expect((await server.get('/products/sofa')).status).toBe(404);
});

test('200 concurrent requests each get their own language and their own flags', async () => {
  const isExpress = async (user) =>
    visible(await server.read(`/?user=${user}`)).includes('Express checkout is on');
  const users = ['user-1', 'user-2', 'user-3', 'user-4'];
  const express = new Map();
  for (const user of users) express.set(user, await isExpress(user));
  expect(new Set(express.values()).size).toBe(2);

  await Promise.all(
    Array.from({ length: 200 }, async (_, index) => {
      const [locale, user] = [locales[index % 4], users[(index >> 2) % 4]];
      const [html, api] = await Promise.all([
        server.read(`${homeOf(locale)}?user=${user}`),
        server.read('/api/cart?count=0', { 'accept-language': locale }),
      ]);
      const shown = (pick) => locales.filter((each) => visible(html).includes(pick(each)));
      const checkout = express.get(user) ? 'express' : 'standard';
      expect(shown((each) => textsOf(each, 'tour').intro)).toEqual([locale]);
      expect(shown((each) => textsOf(each, 'shop').checkout[checkout])).toEqual([locale]);
      expect(JSON.parse(api).text).toBe(textsOf(locale, 'shop').cart.items_zero);
    }),
  );
});

test("no client file or page holds a server variable's name or value", async () => {
  const files = [
    ...filesIn('.next/static'),
    ...filesIn('.next/server/app').filter((file) => /\.(html|rsc)$/.test(file)),
  ];
  const pages = await Promise.all(
    locales.flatMap((locale) =>
      [{}, { rsc: '1' }].map(async (headers) =>
        (await fetch(`${server.url}/${locale}`, { headers })).text(),
      ),
    ),
  );
  const all = [...pages, ...files.map((file) => fs.readFileSync(file, 'utf8'))].join('\n');
  expect(all).toContain('NEXT_PUBLIC_STORE_NAME');
  expect(
    all.match(new RegExp(`${secret}|\\b73591\\b|PAYMENTS_API_KEY|SHIPPING_DAYS|apiKey`, 'g')),
  ).toBeNull();
});

test('each call that the page shows is in its source', () => {
  const source = filesIn('src')
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n');
  const lines = Object.values(calls).flat();
  expect(lines.filter((line) => !source.includes(line.trim()))).toEqual([]);
});

test('keyrail check finds nothing', () => {
  const args = [join(repo, 'dist/cli.js'), 'check', '--format', 'json', '--build', '.next'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: demo, encoding: 'utf8' });
  expect(JSON.parse(stdout || stderr).diagnostics).toEqual([]);
});
