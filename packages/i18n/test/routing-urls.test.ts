import fc from 'fast-check';
import { NextRequest, NextResponse } from 'next/server.js';
import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { createRouting } from '../src/routing.js';

const catalog = { source: 'en', locales: ['en', 'de', 'pt_BR'] };
const paths = {
  '/help/*': { de: '/hilfe/*' },
  '/products/:id': { de: '/produkte/:id' },
  '/products/new': { de: '/neu' },
  '/about': { en: '/about-us', de: '/über-uns' },
  '/blog/:year/:slug': { de: '/artikel/:slug/:year' },
};
const create = (options = {}) => createRouting(catalog, { prefixSource: false, paths, ...options });
const routing = create();
const site = 'http://shop.test';
const german = { 'accept-language': 'de' };

/** What the proxy does with a request, in words. */
function outcome({ proxy }, path, headers = {}, init = {}) {
  const response = proxy(new NextRequest(site + path, { headers, ...init }));
  if (!response) return 'pass';
  const location = response.headers.get('location');
  const target = (location ?? response.headers.get('x-middleware-rewrite')).replace(site, '');
  return `${location ? 'redirect' : 'rewrite'} ${target}`;
}

describe('links', () => {
  test.each([
    ['en', '/', '/'],
    ['en', '/pricing?a#b', '/pricing?a#b'],
    ['en', '/about', '/about-us'],
    ['de', '/about#team', '/de/%C3%BCber-uns#team'],
    ['de', '/products/7', '/de/produkte/7'],
    ['de', '/products/new', '/de/neu'],
    ['de', '/products/7/reviews', '/de/products/7/reviews'],
    ['de', '/blog/2024/tea', '/de/artikel/tea/2024'],
    ['de', '/help', '/de/hilfe'],
    ['de', '/help/a/b/', '/de/hilfe/a/b/'],
    ['pt_BR', '/products/7', '/pt_BR/products/7'],
    ['en', '/de/x', '/en/de/x'],
    ['en', '//elsewhere.test', '/en//elsewhere.test'],
    ['en', '/\\elsewhere.test', '/en/\\elsewhere.test'],
  ])('in %s, %s is %s', (locale, route, href) => {
    expect(routing.href(locale, route)).toBe(href);
  });

  test.each([
    ['/de/produkte/a%2Fb?c#d', 'en', '/products/a%2Fb?c#d'],
    ['/de/über-uns', 'en', '/about-us'],
    ['/about-us', 'de', '/de/%C3%BCber-uns'],
    ['/de', 'en', '/'],
    // Next's usePathname gives the route while it prerenders.
    ['/de/products/7', 'de', '/de/produkte/7'],
    ['/en/about', 'en', '/about-us'],
  ])('%s switched to %s is %s', (path, locale, switched) => {
    expect(routing.switchLocale(path, locale)).toBe(switched);
  });

  test('resolve gives the locale and the route', () => {
    expect(routing.resolve('/de/produkte/7/?a')).toEqual({ locale: 'de', path: '/products/7' });
    expect(routing.resolve(`${site}/about-us`)).toEqual({ locale: 'en', path: '/about' });
    expect(createRouting(catalog).resolve('/')).toEqual({ locale: undefined, path: '/' });
  });

  test('alternates name each locale, and the URL with none', () => {
    const { alternates } = create({ prefixSource: true, origin: 'https://a.test/' });
    expect(alternates('de', '/products/:id', { id: 7 })).toEqual({
      canonical: 'https://a.test/de/produkte/7',
      languages: {
        en: 'https://a.test/en/products/7',
        de: 'https://a.test/de/produkte/7',
        'pt-BR': 'https://a.test/pt_BR/products/7',
        'x-default': 'https://a.test/products/7',
      },
    });
  });

  test('only whole URLs have the base path', () => {
    const { href, url, switchLocale, negotiate } = create({ basePath: '/shop' });
    expect([href('de', '/'), url('de', '/'), url('en', '/')]).toEqual(['/de', '/shop/de', '/shop']);
    expect(switchLocale(`${site}/shop/de?a`, 'en')).toBe(`${site}/shop?a`);
    expect(switchLocale('/shop', 'de')).toBe('/de/shop');
    expect(negotiate(new Request(`${site}/shop/de`))).toBe('de');
  });

  test('a trailing slash goes before the query, and not after a file', () => {
    const { href, url } = create({ basePath: '/shop/', trailingSlash: true });
    expect(['/', '/a?b', '/a/', '/a.pdf'].map((route) => href('de', route))).toEqual([
      '/de/',
      '/de/a/?b',
      '/de/a/',
      '/de/a.pdf',
    ]);
    expect(url('en', '/')).toBe('/shop/');
  });
});

describe('the proxy', () => {
  test.each([
    ['/', {}, 'rewrite /en'],
    ['/pricing?a=b', {}, 'rewrite /en/pricing?a=b'],
    ['/about-us', {}, 'rewrite /en/about'],
    ['/about', {}, 'redirect /about-us'],
    ['/en/pricing?a=b', {}, 'redirect /pricing?a=b'],
    ['/EN/about', {}, 'redirect /about-us'],
    ['/about-us', german, 'redirect /de/%C3%BCber-uns'],
    ['/pricing', { ...german, cookie: 'locale=en' }, 'rewrite /en/pricing'],
    ['/de/pricing', {}, 'pass'],
    ['/de/%c3%bcber-uns', {}, 'rewrite /de/about'],
    ['/de/products/7', {}, 'redirect /de/produkte/7'],
    ['/de/produkte/%E0%A4%A', {}, 'rewrite /de/products/%E0%A4%A'],
    ['/de/products/7', { 'sec-fetch-dest': 'empty' }, 'pass'],
    ['/en/pricing', { 'next-url': '/' }, 'pass'],
    ['/en/de', {}, 'pass'],
    ['/en//elsewhere.test', {}, 'pass'],
    ['/en/icon?1f', {}, 'pass'],
    ['/en/products/7/opengraph-image', {}, 'pass'],
  ])('%s with %j: %s', (path, headers, expected) => {
    expect(outcome(routing, path, headers)).toBe(expected);
  });

  test('without detection, or for a form, a URL with no locale shows the source', () => {
    expect(outcome(create({ detectLocale: false }), '/a', german)).toBe('rewrite /en/a');
    expect(outcome(routing, '/a', german, { method: 'POST' })).toBe('rewrite /en/a');
    const prefixed = create({ detectLocale: false, prefixSource: true });
    expect(outcome(prefixed, '/a', german)).toBe('redirect /en/a');
  });

  test("the source's prefix overrules a reader's language, but a prefetch stores nothing", () => {
    const visit = (headers) => routing.redirect(new Request(`${site}/en/a`, { headers }));
    expect(visit(german).headers.get('set-cookie')).toBe(routing.cookie('en'));
    expect(visit({}).headers.get('set-cookie')).toBeNull();
    expect(visit({ ...german, 'sec-fetch-dest': 'empty' })).toBeUndefined();
  });

  test.each([
    [true, '/shop/', 'redirect /shop/en/'],
    [true, '/shop', 'redirect /shop/en'],
    [false, '/shop/', 'rewrite /shop/en/'],
    [false, '/shop/en/', 'redirect /shop/'],
    [false, '/shop/en', 'redirect /shop'],
    [false, '/shop/de/products/7/', 'redirect /shop/de/produkte/7/'],
  ])("under Next's basePath, with prefixSource %s, %s: %s", (prefixSource, path, expected) => {
    const nextConfig = { basePath: '/shop' };
    expect(outcome(create({ prefixSource }), path, {}, { nextConfig })).toBe(expected);
  });

  test("a rewrite is Next's own, and is not redirected when it comes by again", () => {
    const response = routing.proxy(new Request(`${site}/a`, { headers: { cookie: 'a=b' } }));
    const headers = new Headers({ cookie: 'a=b', 'x-keyrail-rewritten-to': '/en/a' });
    const own = NextResponse.rewrite(`${site}/en/a`, { request: { headers } });
    expect([...response.headers]).toEqual([...own.headers]);
    expect(outcome(routing, '/en/a', headers)).toBe('pass');
  });

  test('any request is served after one redirect at most, by the route that it named', () => {
    const segment = fc.constantFrom(
      ...'en de DE products produkte new neu help hilfe about über-uns blog 7 % a.b'.split(' '),
    );
    const options = fc.record({
      prefixSource: fc.boolean(),
      trailingSlash: fc.boolean(),
      basePath: fc.constantFrom('', '/shop'),
    });
    const segments = fc.array(segment, { maxLength: 4 });
    const property = fc.property(options, segments, fc.boolean(), (options, path, isGerman) => {
      const { redirect, resolve } = create(options);
      const headers = new Headers(isGerman ? german : {});
      const url = new URL(`${site}${options.basePath}/${path.join('/')}`).href;
      const response = redirect({ url, headers });
      if (!response) return;
      const location = response.headers.get('location');
      headers.set('cookie', response.headers.get('set-cookie') ?? '');
      expect(redirect({ url: location, headers })).toBeUndefined();
      if (!isGerman) expect(resolve(location).path).toBe(resolve(url).path);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test.each([
  [{ paths: { '/a/:id': { de: '/b/:di' } } }, '/b/:di (de) needs the same parameters as /a/:id'],
  [{ paths: { '/a': { fr: '/b' } } }, '/a names fr, which is not a locale'],
  [{ paths: { '/a': { de: '/b' }, '/b': {} } }, '/a and /b are both /b in de'],
  [{ paths: { '/a/[id]': {} } }, 'write /a/[id] like /items, /items/:id'],
  [{ paths: { '/a/:rest*': {} } }, 'write /a/:rest* like'],
  [{ paths: { '/a': { de: 'b' } } }, 'write b like'],
  [{ origin: 'https://a.test/shop' }, 'give any path as basePath'],
  [{ basePath: 'shop' }, 'like /shop, not shop'],
])('%j is refused', (options, message) => {
  expect(() => create(options)).toThrow(message);
});

test('translated paths are typed by the catalog and by their route', () => {
  expectTypes(`
    import { createRouting, type RoutingOptions } from 'keyrail/i18n/routing';
    const catalog = { source: 'en', locales: ['en', 'de'] } as const;
    const { url, alternates } = createRouting(catalog, {
      paths: { '/a/:x/:y': { de: '/b/:y/:x' }, '/c/*': { de: '/d/*' }, '/e': {} },
    });
    createRouting(catalog, { paths: { '/a/:id': { de: '/b/:di' } } }); // error: A path with the same parameters as /a/:id
    createRouting(catalog, { paths: { '/a/:id': { de: '/b' } } }); // error: A path with the same parameters as /a/:id
    createRouting(catalog, { paths: { '/a': { de: '/b/*' } } }); // error: A path with the same parameters as /a
    createRouting(catalog, { paths: { '/a': { de: 'b' } } }); // error: A path that begins with /
    createRouting(catalog, { paths: { '/a': { fr: '/b' } } }); // error: fr is not a locale of the catalog
    url('de', '/a/:x/:y', { x: 1 }); // error: 'y' is missing
    alternates('de', '/a/:x'); // error: Expected 3 arguments

    const options: RoutingOptions = { cookie: 'language' };
    createRouting(catalog, options);
    createRouting<'en' | 'de'>(catalog, { cookie: 'language' });
    const paths = { '/a/:id': { de: '/b/:id' } };
    createRouting(catalog, { paths });
  `);
});
