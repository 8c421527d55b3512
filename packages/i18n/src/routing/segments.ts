/** `/a/b/` gives `['a', 'b']`, and `/` none. */
export const segmentsOf = (path: string): string[] => path.replace(/\/$/, '').split('/').slice(1);

/** One spelling for a segment, whether it came as `über`, `%C3%BCber` or `%c3%bcber`. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).normalize();
  } catch {
    return segment;
  }
}

/** Whether two paths differ only in their encoding or a trailing slash. */
export function isSamePath(a: string, b: string): boolean {
  const normalize = (path: string): string => JSON.stringify(segmentsOf(path).map(decodeSegment));
  return normalize(a) === normalize(b);
}

/** `/a?b#c` gives `['/a', '?b#c']`. */
export function splitQuery(url: string): [path: string, query: string] {
  const at = url.search(/[?#]|$/);
  return [url.slice(0, at), url.slice(at)];
}

/** As in Next, a path that names a file gets none. */
export const addTrailingSlash = (path: string): string =>
  /\/$|\.\w+$/.test(path) ? path : `${path}/`;
