import { nextConfig } from './next.js';
import type { RoutingOptions } from './options.js';
import { addTrailingSlash, splitQuery } from './segments.js';
import { createPathTranslator } from './translate-paths.js';

/** What a path stands for. */
export interface Page<Locale> {
  /** The locale that the path begins with, in any letter case. */
  prefix: Locale | undefined;
  /** The rest, as the app's routes spell it. */
  route: string;
}

/** How a site spells its URLs. Paths here are without the base path. */
export interface Site<Locale extends string> {
  source: Locale;
  prefixSource: boolean;
  origin: string;
  basePath: string;
  trailingSlash: boolean;
  parse(path: string): Page<Locale>;
  /** A route's path in a locale, query included. Without a locale, the path that names none. */
  format(locale: Locale | undefined, route: string): string;
}

export const fromRoot = (path: string): string => (path.startsWith('/') ? path : `/${path}`);

/** `/shop/a` under `/shop` gives `['/shop', '/a']`, and `/shopping` gives `['', '/shopping']`. */
export const splitBasePath = (path: string, basePath: string): [base: string, rest: string] =>
  `${path}/`.startsWith(`${basePath}/`) ? [basePath, path.slice(basePath.length)] : ['', path];

/** Joins two paths, so that the home page adds no slash: `/de` and `/?a` give `/de?a`. */
export const joinPaths = (first: string, second: string, trailingSlash: boolean): string =>
  first + (first && !trailingSlash ? second.replace(/^\/(?=$|[?#])/, '') : second);

export function createSite<Locale extends string>(
  source: Locale,
  locales: readonly Locale[],
  options: RoutingOptions,
): Site<Locale> {
  const next = nextConfig();
  const { prefixSource = true, paths = {}, trailingSlash = next.trailingSlash } = options;
  const origin = options.origin?.replace(/\/$/, '') ?? '';
  const basePath = (options.basePath ?? next.basePath).replace(/\/$/, '');
  if (!/^(https?:\/\/[^/?#]+)?$/i.test(origin))
    throw Error('Write origin like https://example.com, and give any path as basePath.');
  if (!/^(\/[^/?#]+)*$/.test(basePath)) throw Error(`Write basePath like /shop, not ${basePath}.`);
  const { toLocalized, toRoute } = createPathTranslator(locales, paths);

  function prefixOf(path: string): Locale | undefined {
    const first = path.split('/')[1]?.toLowerCase();
    return locales.find((locale) => locale.toLowerCase() === first);
  }

  /** With no prefix, `/de` would be read as a locale and `//host` as another site. */
  const needsPrefix = (path: string): boolean => !!prefixOf(path) || /^\/[/\\\s]/.test(path);

  return {
    source,
    prefixSource,
    origin,
    basePath,
    trailingSlash,
    parse(path) {
      const prefix = prefixOf(path);
      const rest = prefix ? path.slice(prefix.length + 1) : path;
      return { prefix, route: toRoute(prefix ?? source, fromRoot(rest)) };
    },
    format(locale, route) {
      const [routePath, query] = splitQuery(fromRoot(route));
      const path = toLocalized(locale ?? source, routePath);
      const isPrefixed = (locale && (prefixSource || locale !== source)) || needsPrefix(path);
      const whole = joinPaths(isPrefixed ? `/${locale ?? source}` : '', path, false);
      return (trailingSlash ? addTrailingSlash(whole) : whole) + query;
    },
  };
}
