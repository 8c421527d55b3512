import { localeHints } from './locale/hints.js';
import { readCookie } from './routing/cookie.js';
import { fillRoute, type RouteArguments } from './routing/fill-route.js';
import { negotiateLocale } from './routing/negotiate.js';
import { directionOf } from './runtime/direction.js';

export interface RoutingOptions {
  /** The cookie that holds a reader's choice. `locale` unless given. */
  cookie?: string;
}

/** A web `Request`, or as much of one as there is. */
export interface RequestLike {
  url?: string;
  headers: { get(name: string): string | null };
  /** Next's, for its `basePath`. */
  nextUrl?: { basePath: string };
}

export interface Routing<Locale extends string> {
  isLocale(value: unknown): value is Locale;
  /** The locale in the path, or else the cookie's, the best for `Accept-Language`, or the source. */
  negotiate(request: RequestLike): Locale;
  /** A redirect to the negotiated locale's prefix, or nothing for a path that has one. */
  redirect(request: RequestLike & { url: string }): Response | undefined;
  /** For the `<html>` element. */
  htmlAttributes(locale: Locale): { lang: Locale; dir: 'ltr' | 'rtl' };
  /** A link with the locale in front, and the pattern's `:name` segments filled. */
  href<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): string;
  /** The same page in another locale. A whole `http:` or `https:` URL keeps its origin. */
  switchLocale(path: string, locale: Locale): string;
  /** Remembers a choice for a year, as a value for `document.cookie` or `Set-Cookie`. */
  cookie(locale: Locale): string;
}

const fromRoot = (path: string): string => (path.startsWith('/') ? path : `/${path}`);

/** Helpers for URLs that begin with a locale. They use web standards only, and so run anywhere. */
export function createRouting<Locale extends string>(
  { source, locales }: { source: NoInfer<Locale>; locales: readonly Locale[] },
  { cookie = 'locale' }: RoutingOptions = {},
): Routing<Locale> {
  const ordered = [...new Set([source, ...locales])];
  const hints = localeHints(ordered);

  /** The locale that a path begins with, in any letter case, and what follows it. */
  function splitPath(path: string): [locale: Locale | undefined, rest: string] {
    const [prefix = '', first = ''] = /^\/([^/?#]*)/.exec(path) ?? [];
    const locale = locales.find((each) => each.toLowerCase() === first.toLowerCase());
    return [locale, locale ? path.slice(prefix.length) : path];
  }

  const withLocale = (locale: Locale, path: string): string =>
    `/${locale}${fromRoot(path).replace(/^\/(?=$|[?#])/, '')}`;

  /** The request's path, without Next's `basePath`. */
  const pathOf = ({ url = '', nextUrl }: RequestLike): string =>
    url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, '').slice(nextUrl?.basePath.length);

  function negotiate(request: RequestLike): Locale {
    const [inPath] = splitPath(pathOf(request));
    if (inPath) return inPath;
    const stored = readCookie(request.headers.get('cookie') ?? '', cookie);
    const header = request.headers.get('accept-language') ?? '';
    // It chooses among what it is given.
    return negotiateLocale({ locales: ordered, hints, stored, header }) as Locale;
  }

  return {
    isLocale: (value): value is Locale => locales.some((locale) => locale === value),
    negotiate,
    redirect(request) {
      const path = pathOf(request);
      const [locale, rest] = splitPath(path);
      if (locale && path === `/${locale}${rest}`) return undefined;
      const url = new URL(request.url);
      url.pathname = (request.nextUrl?.basePath ?? '') + withLocale(negotiate(request), rest);
      const headers = { location: url.href, vary: 'Accept-Language, Cookie' };
      return new Response(null, { status: 307, headers });
    },
    htmlAttributes: (lang) => ({ lang, dir: directionOf(lang, hints) }),
    href: (locale, pattern, ...[params]) => withLocale(locale, fillRoute(pattern, params)),
    switchLocale(url, locale) {
      const [origin = ''] = /^https?:\/\/[^/?#]*/i.exec(url) ?? [];
      const path = url.slice(origin.length);
      if (/^[\w+.-]+:\/\//.test(path))
        throw Error(`switchLocale needs a path or an http(s) URL, but was given ${url}`);
      return origin + withLocale(locale, splitPath(fromRoot(path))[1]);
    },
    cookie: (locale) => `${cookie}=${locale}; Path=/; Max-Age=31536000; SameSite=Lax`,
  };
}
