import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { createRouting } from '../src/routing.js';

const locales = ['ar', 'de', 'en', 'he', 'pt-BR', 'az-Arab'];
const routing = createRouting({ source: 'en', locales });
const request = (path, headers = {}) => new Request(`http://shop.test${path}`, { headers });

test.each([
  ['/de/x', { cookie: 'locale=ar', 'accept-language': 'he' }, 'de'],
  ['/pt-br?de', {}, 'pt-BR'],
  ['/design', { cookie: 'mylocale=de; locale=ar', 'accept-language': 'he' }, 'ar'],
  ['/', { cookie: 'locale=xx', 'accept-language': 'ja,he;q=0.5, pt ; q=0.8' }, 'pt-BR'],
  ['/', { 'accept-language': 'de-AT,en' }, 'de'],
  ['/', { 'accept-language': 'de;q=0, ar;q=x, he;q=1.2.3, *' }, 'en'],
])('%s with %j is in %s', (path, headers, locale) => {
  expect(routing.negotiate(request(path, headers))).toBe(locale);
});

test('any header gives a locale of the catalog', () => {
  const header = fc.array(
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(',', ';q=', 'de', 'locale=', '-')),
  );
  const property = fc.property(header, (pieces) => {
    expect(locales).toContain(routing.negotiate({ headers: { get: () => pieces.join('') } }));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['/', '/de'],
  ['/a/b?c=/d', '/de/a/b?c=/d'],
  ['/PT-br/a', '/pt-BR/a'],
  ['//elsewhere.test', '/de//elsewhere.test'],
  ['/ar', undefined],
  ['/ar/?x', undefined],
])('%s redirects to %s', (path, target) => {
  const response = routing.redirect(request(path, { 'accept-language': 'de' }));
  expect(response?.headers.get('location')).toBe(target && `http://shop.test${target}`);
});

test("a redirect stays below Next's basePath", () => {
  const below = (path) =>
    routing.redirect(Object.assign(request(path), { nextUrl: { basePath: '/shop' } }));
  expect(below('/shop/a')?.headers.get('location')).toBe('http://shop.test/shop/en/a');
  expect(below('/shop')?.headers.get('location')).toBe('http://shop.test/shop/en');
  expect(below('/shop/de/a')).toBeUndefined();
});

test('links have their locale, and each value stays one segment', () => {
  expect(routing.href('de', '/')).toBe('/de');
  expect(routing.href('de', '/u/:id/:id?at=/:x', { id: 'a/b?$&' })).toBe(
    '/de/u/a%2Fb%3F%24%26/a%2Fb%3F%24%26?at=/:x',
  );
  for (const id of ['', '..', undefined])
    expect(() => routing.href('de', '/:id', { id })).toThrow(':id');
  expect(['/de/a?b', '/de', '/a', '/de#c'].map((path) => routing.switchLocale(path, 'ar'))).toEqual(
    ['/ar/a?b', '/ar', '/ar/a', '/ar#c'],
  );
});

test('the direction follows the script', () => {
  const rightToLeft = locales.filter((locale) => routing.htmlAttributes(locale).dir === 'rtl');
  expect(rightToLeft).toEqual(['ar', 'he', 'az-Arab']);
});

test('links, hooks and server helpers are typed by the catalog', () => {
  expectTypes(`
    import { createI18n, createSnapshot, defineCatalog } from 'keyrail/i18n';
    import { createReactI18n } from 'keyrail/i18n/react';
    import { createRouting } from 'keyrail/i18n/routing';
    import { createNextI18n } from 'keyrail/next/server';
    const catalog = defineCatalog({ source: 'en', resources: { en: { a: { k: 'K' }, b: { k: 'K' } }, de: {} } });
    const { href, negotiate } = createRouting(catalog);
    same<ReturnType<typeof negotiate>, 'en' | 'de'>();
    href('de', '/users/:id/:tab', { id: 1, tab: 'a' }) + href('de', '/about');
    href('fr', '/'); // error: Argument of type '"fr"' is not assignable
    href('de', '/users/:id'); // error: Expected 3 arguments
    href('de', '/users/:id', { di: 1 }); // error: 'di' does not exist
    href('de', '/about', { id: 1 }); // error: Expected 2 arguments

    const i18n = createI18n(catalog);
    const { useT, useLocale } = createReactI18n(i18n);
    useT()('a.k') + useT({ scope: 'a', join: ['b'] })('b.k');
    useT({ scope: 'a' })('b.k'); // error: is not assignable
    useT({ scope: 'c' }); // error: Type '"c"' is not assignable
    useLocale().setLocale('fr'); // error: Argument of type '"fr"' is not assignable
    createSnapshot(i18n, 'de', ['c']); // error: Type '"c"' is not assignable
    const { getT, getSnapshot } = createNextI18n(i18n, { locale: () => 'de' });
    (await getT({ scope: 'a', locale: 'de' }))('a.k'); // error: is not assignable
    getSnapshot(['c']); // error: Type '"c"' is not assignable
  `);
});

test.each([
  ['about', '/de/about'],
  ['ar/about', '/de/about'],
  ['', '/de'],
  ['?page=2', '/de?page=2'],
  ['https://example.com/ar/a?b', 'https://example.com/de/a?b'],
  ['http://example.com#top', 'http://example.com/de#top'],
  ['//example.com/a', '/de//example.com/a'],
])('switchLocale turns %j into %s', (path, switched) => {
  expect(routing.switchLocale(path, 'de')).toBe(switched);
});

test('switchLocale refuses a URL that is not of a web page', () => {
  expect(() => routing.switchLocale('ftp://example.com/a', 'de')).toThrow(/needs a path/);
});
