import { localeHints } from './locale/hints.js';
import { readCookie } from './routing/cookie.js';
import { fillRoute } from './routing/fill-route.js';
import { createHandlers } from './routing/handlers.js';
import { negotiateLocale } from './routing/negotiate.js';
import type { CheckedPaths, PathTranslations, RoutingOptions } from './routing/options.js';
import { splitQuery } from './routing/segments.js';
import { createSite, fromRoot, joinPaths, splitBasePath } from './routing/site.js';
import type { RequestLike, Routing } from './routing/types.js';
import { directionOf } from './runtime/direction.js';

export type { RoutingOptions } from './routing/options.js';
export type { Alternates, RequestLike, Routing } from './routing/types.js';

/**
 * Creates links, redirects and `hreflang` alternates for a site that has the locale in its URLs.
 * It uses only web standards, so it works in any framework.
 *
 * @example
 * const routing = createRouting(catalog, {
 *   prefixSource: false,
 *   paths: { '/products/:id': { de: '/produkte/:id' } },
 * });
 * routing.href('en', '/products/:id', { id: 7 }); // '/products/7'
 * routing.href('de', '/products/:id', { id: 7 }); // '/de/produkte/7'
 */
export function createRouting<
  Locale extends string,
  const Paths extends CheckedPaths<Locale, Paths> = PathTranslations,
>(
  {
    source,
    locales,
  }: {
    /** The default locale, for a reader whom no other suits. */
    source: NoInfer<Locale>;
    /** The locales that the site serves. */
    locales: readonly Locale[];
  },
  options: RoutingOptions<Paths> = {},
): Routing<Locale> {
  const { cookie: cookieName = 'locale', detectLocale = true } = options;
  const ordered = [...new Set([source, ...locales])];
  const hints = localeHints(ordered);
  // The compiler cannot see that every `Paths` that passes its check holds strings.
  const site = createSite(source, ordered, options as RoutingOptions);

  function preferredLocale({ headers }: RequestLike): Locale {
    const stored = readCookie(headers.get('cookie') ?? '', cookieName);
    const header = headers.get('accept-language') ?? '';
    // It chooses among what it is given.
    return negotiateLocale({ locales: ordered, hints, stored, header }) as Locale;
  }

  const cookie = (locale: Locale): string =>
    `${cookieName}=${locale}; Path=/; Max-Age=31536000; SameSite=Lax`;

  const urlOf = (locale: Locale | undefined, route: string): string =>
    site.origin + joinPaths(site.basePath, site.format(locale, route), site.trailingSlash);

  /** A whole URL has the base path in it. A path, as routers give it, does not. */
  function parseUrl(url: string, caller: string) {
    const [origin = ''] = /^https?:\/\/[^/?#]*/i.exec(url) ?? [];
    const [pathname, query] = splitQuery(url.slice(origin.length));
    if (/^[\w+.-]+:\/\//.test(pathname))
      throw Error(`${caller} needs a path or an http(s) URL, but was given ${url}`);
    const [base, path] = splitBasePath(pathname, origin && site.basePath);
    return { origin, base, query, ...site.parse(fromRoot(path)) };
  }

  return {
    ...createHandlers(site, { detect: detectLocale ? preferredLocale : () => source, cookie }),
    cookie,
    isLocale: (value): value is Locale => locales.some((locale) => locale === value),
    negotiate(request) {
      const pathname = (request.url ?? '').replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, '');
      const [, path] = splitBasePath(pathname, request.nextUrl?.basePath || site.basePath);
      return site.parse(path).prefix ?? preferredLocale(request);
    },
    resolve(url) {
      const { prefix, route } = parseUrl(url, 'resolve');
      const locale = prefix ?? (site.prefixSource ? undefined : source);
      return { locale, path: route.replace(/(.)\/$/, '$1') };
    },
    htmlAttributes: (lang) => ({ lang, dir: directionOf(lang, hints) }),
    href: (locale, pattern, ...[params]) => site.format(locale, fillRoute(pattern, params)),
    url: (locale, pattern, ...[params]) => urlOf(locale, fillRoute(pattern, params)),
    alternates(locale, pattern, ...[params]) {
      const route = fillRoute(pattern, params);
      const languages = ordered.map((each) => [each.replaceAll('_', '-'), urlOf(each, route)]);
      return {
        canonical: urlOf(locale, route),
        languages: { ...Object.fromEntries(languages), 'x-default': urlOf(undefined, route) },
      };
    },
    switchLocale(url, locale) {
      const { origin, base, route, query } = parseUrl(url, 'switchLocale');
      return origin + joinPaths(base, site.format(locale, route + query), site.trailingSlash);
    },
  };
}
