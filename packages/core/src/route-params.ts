import type { StripPrefix } from './prefix.js';
import type { Split } from './split.js';

type PathOf<Pattern extends string> = Split<Split<Pattern, '#'>[0] & string, '?'>[0] & string;

/**
 * The names of the `:name` segments in a path. Anything after `?` or `#` is ignored.
 * @example
 * type Param = RouteParams<'/users/:id/posts/:slug'>; // 'id' | 'slug'
 */
export type RouteParams<Pattern extends string> = string extends Pattern
  ? string
  : Exclude<StripPrefix<Split<PathOf<Pattern>, '/'>[number], ':'>, ''>;

/**
 * Lists the names of the `:name` segments in a path, each once.
 * @example
 * routeParams('/users/:id/posts/:slug'); // ['id', 'slug']
 */
export function routeParams<Pattern extends string>(pattern: Pattern): RouteParams<Pattern>[] {
  const names = pattern
    .replace(/[?#].*/s, '')
    .split('/')
    .filter((segment) => segment.length > 1 && segment.startsWith(':'))
    .map((segment) => segment.slice(1));
  // The compiler cannot follow string methods into a template-literal type.
  return [...new Set(names)] as RouteParams<Pattern>[];
}
