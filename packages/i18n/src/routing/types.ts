import type { RouteArguments } from './fill-route.js';

/** The parts of a web `Request` that routing reads. An object with only `headers` will do. */
export interface RequestLike {
  /** The URL of the request, whose path may start with a locale. */
  url?: string;
  /**
   * The HTTP method.
   * @default 'GET'
   */
  method?: string;
  /** The headers of the request, such as `Cookie` and `Accept-Language`. */
  headers: { get(name: string): string | null };
  /** Present on Next's requests. Its `basePath` is used. */
  nextUrl?: { basePath: string };
}

/** A page's URLs, in the shape of `alternates` in Next's metadata. */
export interface Alternates {
  /** The page's URL in its own locale. */
  canonical: string;
  /** A URL for each locale by `hreflang`, and `x-default` for the URL with no locale. */
  languages: Record<string, string>;
}

/** The functions that `createRouting` returns. */
export interface Routing<Locale extends string> {
  /**
   * Whether a value, such as a route parameter, is exactly one of the catalog's locales.
   * @example if (!routing.isLocale(locale)) notFound();
   */
  isLocale(value: unknown): value is Locale;
  /**
   * Returns the locale for a request: from the path, the cookie or `Accept-Language`, in that
   * order, or else the source locale.
   * @example const t = await i18n.load(routing.negotiate(request));
   */
  negotiate(request: RequestLike): Locale;
  /**
   * Returns a 307 redirect to the page's URL in the reader's locale, or `undefined` if the request
   * is already there. In Next, use `proxy`.
   */
  redirect(request: RequestLike & { url: string }): Response | undefined;
  /**
   * The proxy for a Next app. It redirects as `redirect` does, and rewrites unprefixed and
   * translated paths to their route in `app/[locale]`.
   * @example export const proxy = routing.proxy;
   */
  proxy(request: Request): Response | undefined;
  /**
   * Splits a path or an absolute URL into its locale and its untranslated path. If it has no locale
   * prefix, `locale` is the source locale with `prefixSource: false`, and otherwise `undefined`.
   * @example routing.resolve('/de/produkte/7?tab=2') // { locale: 'de', path: '/products/7' }
   */
  resolve(url: string): { locale: Locale | undefined; path: string };
  /**
   * Returns `lang` and `dir` for the `<html>` element.
   * @example <html {...routing.htmlAttributes(locale)}>
   */
  htmlAttributes(locale: Locale): { lang: Locale; dir: 'ltr' | 'rtl' };
  /**
   * Returns the path of a route in a locale, for a router's link such as `next/link`. It leaves out
   * the base path, which routers add themselves. It throws if a parameter is empty, `.` or `..`.
   * @example routing.href('de', '/products/:id', { id: 7 }) // '/de/produkte/7'
   */
  href<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): string;
  /**
   * Like `href`, with `origin` and the base path in front. Use it for a plain `<a>`, an email or a
   * feed.
   * @example routing.url('de', '/products/:id', { id: 7 }) // 'https://example.com/de/produkte/7'
   */
  url<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): string;
  /**
   * Returns a page's canonical URL and its `hreflang` alternates, for search engines.
   * @example return { alternates: routing.alternates(locale, '/products/:id', { id }) };
   */
  alternates<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): Alternates;
  /**
   * Returns the same page in another locale. An absolute `http:` or `https:` URL keeps its origin.
   * @example routing.switchLocale('/de/produkte/7', 'en') // '/en/products/7'
   */
  switchLocale(path: string, locale: Locale): string;
  /**
   * Returns a value for `document.cookie` or `Set-Cookie` that saves the choice for a year.
   * @example document.cookie = routing.cookie('de');
   */
  cookie(locale: Locale): string;
}
