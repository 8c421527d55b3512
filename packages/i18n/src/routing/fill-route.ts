import type { RouteParams } from '@keyrail/core';

/** The values for a pattern's `:name` segments, where it has any. */
export type RouteArguments<Pattern extends string> =
  string extends RouteParams<Pattern>
    ? [params?: Record<string, string | number>]
    : [RouteParams<Pattern>] extends [never]
      ? []
      : [params: { [Name in RouteParams<Pattern>]: string | number }];

/** Each value stays one segment, whatever it holds. */
export function fillRoute(pattern: string, params: Record<string, string | number> = {}): string {
  return pattern.replace(/^[^?#]*/, (path) =>
    path.replace(/\/:([^/]+)/g, (_, name: string) => {
      const value = Object.hasOwn(params, name) ? `${params[name] ?? ''}` : '';
      // Browsers resolve `.` and `..` however they are encoded.
      if (/^\.{0,2}$/.test(value))
        throw Error(`The route ${pattern} needs a value for :${name} that is not blank, . or ..`);
      return `/${encodeURIComponent(value)}`;
    }),
  );
}
