// Each reader takes trimmed text and gives `undefined` for text that is not in its format.

/** The value of a `field.url`, such as `https://example.com`. */
export type UrlString = `${string}://${string}`;
/** The protocols of SQLite's addresses, which hold a path with no `//`. */
export type PathProtocol = 'file' | 'sqlite';
/** The value of a `field.email`, such as `ops@example.com`. */
export type EmailString = `${string}@${string}.${string}`;
/** The value of a `field.uuid`. */
export type UuidString = `${string}-${string}-${string}-${string}-${string}`;
/** The value of a `field.semver`, such as `1.2.3`. */
export type SemverString = `${bigint}.${bigint}.${bigint}${'' | `-${string}` | `+${string}`}`;
type Part<Unit extends string> = `${number}${Unit}` | '';
/** A default for `field.duration`, such as `30s` or `1h30m`. The largest unit comes first. */
export type DurationString = Exclude<
  `${Part<'w'>}${Part<'d'>}${Part<'h'>}${Part<'m'>}${Part<'s'>}${Part<'ms'>}`,
  ''
>;

/** Without the pair of quotes that `docker --env-file` leaves around a value. */
export function unquote(text: string): string {
  const mark = text.charAt(0);
  const isQuoted = (mark === '"' || mark === "'") && text.indexOf(mark, 1) === text.length - 1;
  return isQuoted ? text.slice(1, -1).trim() : text;
}

export const isPathUrl = (text: string): boolean => /^(file|sqlite):(?!\/\/).+$/i.test(text);

export function readBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}

export function readNumber(text: string): number | undefined {
  const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function readInteger(text: string): number | undefined {
  return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

export function readUrl(text: string): string | undefined {
  // `URL` alone takes `localhost:3000` for a scheme and a path, and passes over line breaks.
  if (!/^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text)) return undefined;
  // `URL` takes one host. Database clients take several, as in mongodb://a:1,b:2/shop, or none
  // for a socket, as in postgresql://me@/shop?host=/run.
  const oneHost = /^(http|ws)s?:/i.test(text)
    ? text
    : text
        .replace(/^([^/]+\/\/(?:[^/@]*@)?[^/,@]+),[^/?@]+/, '$1')
        .replace(/^([^/]+\/\/(?:[^/]*@)?)(?=(:\d+)?[/?])/, '$1host');
  return URL.canParse(oneHost) ? text : undefined;
}

const matching = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : undefined);

export const readEmail = matching(/^[^\s@<>,]+@[^\s@<>,."']+(\.[^\s@<>,."']+)+$/);
export const readUuid = matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i);
export const readSemver = matching(
  /^((0|[1-9]\d*)\.){2}(0|[1-9]\d*)(-[\da-z-]+(\.[\da-z-]+)*)?(\+[\da-z-]+(\.[\da-z-]+)*)?$/i,
);

const units: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** In milliseconds. A bare number is refused, since half the world would mean seconds by it. */
export function readDuration(text: string): number | undefined {
  if (text === '0') return 0;
  if (!/^(\d+(\.\d+)? ?(ms|[smhdw]) ?)+$/.test(text)) return undefined;
  let total = 0;
  for (const [, amount, unit = ''] of text.matchAll(/([\d.]+) ?([a-z]+)/g)) {
    total += Number(amount) * (units[unit] ?? 0);
  }
  // 1.1 * 36e5 is not a whole number in floating point.
  return Number.isFinite(total) ? Number(total.toPrecision(15)) : undefined;
}
