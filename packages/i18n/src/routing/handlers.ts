import { isGeneratedImage, isRewritten, rewrite } from './next.js';
import { addTrailingSlash, isSamePath } from './segments.js';
import { joinPaths, type Site, splitBasePath } from './site.js';
import type { RequestLike, Routing } from './types.js';

type PageRequest = RequestLike & { url: string };

interface Readers<Locale> {
  /** The locale that a reader gets where the URL names none. */
  detect(request: RequestLike): Locale;
  cookie(locale: Locale): string;
}

/** Not a form that is sent, a server action or a webhook. */
const isRead = ({ method = 'GET' }: RequestLike): boolean => method === 'GET' || method === 'HEAD';

/** Not a prefetch, a frame or another request that a page makes. Next's router sends `next-url`. */
const isNavigation = ({ headers }: RequestLike): boolean =>
  (headers.get('sec-fetch-dest') ?? 'document') === 'document' &&
  !headers.get('sec-purpose') &&
  !headers.get('next-url');

/** Leads each request to its page's one URL, and in Next from there to the page's route. */
export function createHandlers<Locale extends string>(
  site: Site<Locale>,
  { detect, cookie }: Readers<Locale>,
): Pick<Routing<Locale>, 'redirect' | 'proxy'> {
  const { source, prefixSource } = site;

  function read(request: PageRequest) {
    const url = new URL(request.url);
    const { pathname } = url;
    const [base, path] = splitBasePath(pathname, request.nextUrl?.basePath || site.basePath);
    // A slash that the framework has let through is one that it would redirect to.
    const hasSlash = site.trailingSlash || (pathname !== '/' && pathname.endsWith('/'));
    function urlOf(target: string): URL {
      const moved = new URL(url);
      const whole = joinPaths(base, target, false);
      moved.pathname = hasSlash ? addTrailingSlash(whole) : whole;
      return moved;
    }
    return { path, urlOf, ...site.parse(path) };
  }

  function redirect(request: PageRequest): Response | undefined {
    const { path, prefix, route, urlOf } = read(request);
    const locale = prefix ?? (prefixSource || isRead(request) ? detect(request) : source);
    const target = site.format(locale, route);
    if (isSamePath(target, path)) return undefined;

    const headers = new Headers({ location: urlOf(target).href, vary: 'Accept-Language, Cookie' });
    // From /en/a to /a, a reader who prefers German would be sent on to /de/a.
    if (!site.parse(target).prefix && detect(request) !== source) {
      if (!isNavigation(request)) return undefined;
      headers.set('set-cookie', cookie(source));
    }
    return new Response(null, { status: 307, headers });
  }

  function proxy(request: Request): Response | undefined {
    if (isRewritten(request)) return undefined;
    const { path, prefix = source, route, urlOf } = read(request);
    const target = joinPaths(`/${prefix}`, route, false);
    const isAtRoute = isSamePath(target, path);
    // Next may redirect its router's requests to the route, so sending them back would loop.
    if (isAtRoute && (!isNavigation(request) || isGeneratedImage(path))) return undefined;
    return redirect(request) ?? (isAtRoute ? undefined : rewrite(request, urlOf(target)));
  }

  return { redirect, proxy };
}
