import type { RouteArguments } from './fill-route.js';

/** A web `Request`, or as much of one as there is. */
export interface RequestLike {
  url?: string;
  method?: string;
  headers: { get(name: string): string | null };
  /** Next's, for its `basePath`. */
  nextUrl?: { basePath: string };
}

/** A page's URLs, in the shape of `alternates` in Next's metadata. */
export interface Alternates {
  canonical: string;
  /** By `hreflang`: one for each locale, and `x-default` for the URL with no locale. */
  languages: Record<string, string>;
}

export interface Routing<Locale extends string> {
  isLocale(value: unknown): value is Locale;
  /** The locale in the path, or else the cookie's, the best for `Accept-Language`, or the source. */
  negotiate(request: RequestLike): Locale;
  /** A redirect to the page's URL in the reader's locale, or nothing for a request that is there. */
  redirect(request: RequestLike & { url: string }): Response | undefined;
  /**
   * For Next: redirects as `redirect` does, and serves unprefixed and translated paths from
   * `app/[locale]`.
   * @example export const proxy = routing.proxy;
   */
  proxy(request: Request): Response | undefined;
  /**
   * The locale that a path or a whole URL stands for, and its path as the app's routes spell it.
   * @example routing.resolve('/de/produkte/7?tab=2') // { locale: 'de', path: '/products/7' }
   */
  resolve(url: string): { locale: Locale | undefined; path: string };
  /** For the `<html>` element. */
  htmlAttributes(locale: Locale): { lang: Locale; dir: 'ltr' | 'rtl' };
  /**
   * A path for a router's link, such as `next/link`, which adds the base path itself.
   * @example routing.href('de', '/products/:id', { id: 7 }) // '/de/produkte/7'
   */
  href<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): string;
  /** As `href`, with `origin` and the base path in front: for a plain `<a>`, an email or a feed. */
  url<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): string;
  /**
   * A page's canonical URL and its `hreflang` alternates, for search engines.
   * @example return { alternates: routing.alternates(locale, '/products/:id', { id }) };
   */
  alternates<Pattern extends `/${string}`>(
    locale: Locale,
    pattern: Pattern,
    ...params: RouteArguments<Pattern>
  ): Alternates;
  /** The same page in another locale. A whole `http:` or `https:` URL keeps its origin. */
  switchLocale(path: string, locale: Locale): string;
  /** Remembers a choice for a year, as a value for `document.cookie` or `Set-Cookie`. */
  cookie(locale: Locale): string;
}
