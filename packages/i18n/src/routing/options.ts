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

export interface RoutingOptions<Paths = PathTranslations> {
  /**
   * The cookie that holds a reader's choice.
   * @default 'locale'
   */
  cookie?: string;
  /**
   * `false` leaves the source locale out of URLs: `/pricing` beside `/de/pricing`.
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
   * Translated paths, by route. A last segment `*` stands for all that follows.
   * @example { '/products/:id': { de: '/produkte/:id' }, '/help/*': { de: '/hilfe/*' } }
   */
  paths?: Paths;
  /**
   * What `url` and `alternates` begin with.
   * @example 'https://example.com'
   */
  origin?: string | undefined;
  /**
   * The path that the whole app is served under. In Next, the default is that of next.config.
   * @example '/shop'
   */
  basePath?: string;
  /** Whether links and redirects end in `/`. In Next, the default is that of next.config. */
  trailingSlash?: boolean;
}
