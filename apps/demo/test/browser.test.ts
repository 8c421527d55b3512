import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser } from '../../../test/support/browser.js';
import { eventually } from '../../../test/support/processes.js';
import { locales, startDemo, textsOf } from './server.js';

/** One text of each namespace that stands in no other. */
const markers = {
  common: (texts) => texts.note,
  shop: (texts) => texts.cart.items_zero,
  tour: (texts) => texts.lazy.text,
  care: (texts) => texts.steps[0],
  product: (texts) => texts.static,
};

const bundlesIn = (text: string) =>
  locales.flatMap((locale) =>
    Object.entries(markers)
      .filter(([name, marker]) => text.includes(marker(textsOf(locale, name))))
      .map(([name]) => `${locale}/${name}`),
  );

const settled = { waitUntil: 'networkidle' } as const;

describeInBrowser('the demo', (open) => {
  let server: Awaited<ReturnType<typeof startDemo>>;
  beforeAll(async () => {
    server = await startDemo({ NEXT_PUBLIC_STORE_NAME: 'Staging </script> Shop' });
  });
  afterAll(() => server.stop());

  test.each(locales)('hydrates /%s with no error, and fits a phone', async (locale) => {
    await using tab = await open({ viewport: { width: 320, height: 640 } });
    const { page } = tab;
    const shop = textsOf(locale, 'shop');
    await page.goto(`${server.url}/${locale}`, settled);
    // On a busy machine, the network is idle before the page has hydrated.
    await eventually(async () => {
      for (const text of ['', '<b>x</b>'])
        await page.getByLabel(shop.name, { exact: true }).fill(text);
      expect(await page.locator('#rich bdi').innerHTML()).toBe('&lt;b&gt;x&lt;/b&gt;');
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(tab.errors).toEqual([]);
  });

  test('switches language, remembers it, and works by keyboard', async () => {
    await using tab = await open();
    const { page } = tab;
    await page.goto(`${server.url}/`, settled);
    await page.getByRole('link', { name: 'العربية' }).press('Enter');
    await page.locator('html[dir=rtl]').getByText('منتجان في سلتك').waitFor();
    await page.getByRole('link', { name: 'Polski' }).press('Enter');
    await page.getByText('2 produkty w koszyku').waitFor();
    await page.getByRole('link', { name: 'Imbryk' }).focus();
    for (const key of ['Tab', 'Tab', 'Enter', 'Space', 'Enter']) await page.keyboard.press(key);
    await page.getByText('5 produktów w koszyku').waitFor();
    await page.goto(server.url);
    expect(page.url()).toBe(`${server.url}/pl`);
    expect(tab.errors).toEqual([]);
  });

  test('keeps English unprefixed, translates paths, and names the alternates', async () => {
    await using tab = await open({ locale: 'de' });
    const { page } = tab;
    const follow = async (name, path, heading) => {
      await page.getByRole('link', { name }).click();
      await page.getByRole('heading', { name: heading, exact: true }).waitFor();
      await page.waitForURL(server.url + encodeURI(path));
    };
    await page.goto(server.url, settled);
    await follow('Tasse', '/de/produkte/cup', 'Tasse');
    await follow('العربية', '/ar/منتجات/cup', 'كوب');
    await page.reload(settled);
    await follow('English', '/products/cup', 'Cup');
    await follow('Keyrail', '/', textsOf('en', 'common').title);
    await follow('Deutsch', '/de', textsOf('de', 'common').title);
    await follow('English', '/', textsOf('en', 'common').title);

    await page.context().clearCookies();
    await page.goto(`${server.url}/en/products/cup`, settled);
    expect(page.url()).toBe(`${server.url}/products/cup`);
    const alternates = await page
      .locator('link[hreflang]')
      .evaluateAll((links) => links.map(({ hreflang, href }) => `${hreflang} ${decodeURI(href)}`));
    expect(alternates.sort()).toEqual([
      'ar https://little-kettle.example/ar/منتجات/cup',
      'de https://little-kettle.example/de/produkte/cup',
      'en https://little-kettle.example/products/cup',
      'pl https://little-kettle.example/pl/produkty/cup',
      'x-default https://little-kettle.example/products/cup',
    ]);
    expect(tab.errors).toEqual([]);
  });

  test("downloads only the active locale's needed namespaces", async () => {
    await using tab = await open();
    await tab.page.goto(`${server.url}/de`, settled);
    // German is complete, so no English text comes along as a fallback.
    const first = ['de/common', 'de/shop', 'de/tour'];
    expect(bundlesIn(await tab.downloaded())).toEqual(first);
    await tab.page.getByRole('button', { name: 'So pflegst du es' }).click();
    await tab.page.getByText('Ohne Deckel trocknen lassen.').waitFor();
    expect(bundlesIn(await tab.downloaded()).sort()).toEqual([...first, 'de/care'].sort());
  });

  test('the user picker changes the rollout', async () => {
    await using tab = await open();
    await tab.page.goto(`${server.url}/`, settled);
    const seen = new Set();
    for (const name of ['User 1', 'User 2', 'User 3', 'User 4']) {
      await tab.page.getByRole('link', { name }).click();
      await tab.page.locator('#rollout [aria-current=true]', { hasText: name }).waitFor();
      seen.add(await tab.page.locator('#rollout output').innerText());
    }
    expect([...seen].sort()).toEqual(Object.values(textsOf('en', 'shop').checkout));
    expect(tab.errors).toEqual([]);
  });

  test('one build, started twice, shows the values of each start', async () => {
    await using other = await startDemo({
      NEXT_PUBLIC_STORE_NAME: 'Production Shop',
      FEATURE_FREE_SHIPPING: 'off',
      FEATURE_LAYOUT: 'list',
    });
    await using tab = await open();
    const read = async ({ url }) => {
      await tab.page.goto(`${url}/`, settled);
      const texts = await tab.page.locator('#store .large, #delivery .badge').allInnerTexts();
      return [...texts, await tab.page.locator('.products').getAttribute('class')];
    };
    expect([await read(server), await read(other)]).toEqual([
      ['Welcome to Staging </script> Shop', 'Shipping is free this week', 'products grid'],
      ['Welcome to Production Shop', 'Shipping costs €4.90', 'products list'],
    ]);
    expect(tab.errors).toEqual([]);
  });
});
