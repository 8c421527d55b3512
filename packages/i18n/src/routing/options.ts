import type { RouteParams } from '@keyrail/core';

/** For each route of the app, its path in the locales that spell it differently. */
export type PathTranslations = Record<string, { readonly [locale: string]: string | undefined }>;

/** `'/docs/:version/*'` gives `':version' | '*'`. */
type Variables<Pattern extends string> =
  `:${RouteParams<Pattern>}` | (Pattern extends `${string}/*` ? '*' : never);

/** The path itself where it fits its route, and otherwise a sentence for the compiler to show. */
type CheckedPath<Route extends string, Path> = Path extends string
  ? string extends Path | Route
    ? Path
    : Path extends `/${string}`
      ? [Variables<Route>, Variables<Path>] extends [Variables<Path>, Variables<Route>]
        ? Path
        : `A path with the same parameters as ${Route}`
      : 'A path that begins with /'
  : string | undefined;

/**
 * What `Paths` must extend: known locales only, and in each path the parameters of its route.
 * What is typed as a plain `string` is left to the check at run time.
 */
export type CheckedPaths<Locale extends string, Paths> = {
  [Route in keyof Paths]: {
    [Name in keyof Paths[Route]]: string extends Name
      ? string | undefined
      : Name extends Locale
        ? CheckedPath<Route & string, Paths[Route][Name]>
        : `${Name & string} is not a locale of the catalog`;
  };
};

/** The options of `createRouting`. */
export interface RoutingOptions<Paths = PathTranslations> {
  /**
   * The name of the cookie that holds the reader's choice of locale.
   * @default 'locale'
   */
  cookie?: string;
  /**
   * Whether the source locale's URLs start with the locale. With `false`, you get `/pricing` beside
   * `/de/pricing`.
   * @default true
   */
  prefixSource?: boolean;
  /**
   * Whether the cookie and `Accept-Language` decide where a URL with no locale leads.
   * With `false`, it always shows the source locale.
   * @default true
   */
  detectLocale?: boolean;
  /**
   * Translated paths, by route and then by locale. Write `:id` for a parameter. A `*` as the last
   * segment matches the rest of the path.
   * @example { '/products/:id': { de: '/produkte/:id' }, '/help/*': { de: '/hilfe/*' } }
   */
  paths?: Paths;
  /**
   * The start of the URLs that `url` and `alternates` return. Without it, they return paths.
   * @example 'https://example.com'
   */
  origin?: string | undefined;
  /**
   * The path that the whole app is served under.
   * @default `basePath` of next.config in Next, and otherwise none
   * @example '/shop'
   */
  basePath?: string;
  /**
   * Whether links and redirects end in `/`.
   * @default `trailingSlash` of next.config in Next, and otherwise false
   */
  trailingSlash?: boolean;
}
