import {
  type Field,
  type FieldOptions,
  type FieldSpec,
  fromStandard,
  makeField,
} from './field-spec.js';
import type { FieldMakers, Range, TextRules, UrlRules } from './field-types.js';
import * as formats from './formats.js';
import type { Parsed } from './standard-schema.js';
import { json, list } from './structured-fields.js';

/** A field whose default is read like any other text, so that it keeps the same rules. */
function scalar(
  expected: string,
  read: (text: string) => unknown,
  { default: usual, devDefault, ...options }: FieldOptions = {},
  { print = String, ...overrides }: Partial<Pick<FieldSpec, 'print' | 'kind'>> = {},
): Field {
  const parse = (text: string): Parsed => {
    const value = read(text);
    return value === undefined ? { problem: `must be ${expected}` } : { value };
  };
  const fallback = (given: unknown) => () =>
    given === undefined ? undefined : parse(typeof given === 'string' ? given : print(given));
  const defaults = { whenUnset: fallback(usual), devDefault: fallback(devDefault) };
  return makeField(options, { expected, parse, print, ...defaults, ...overrides });
}

/** A field for which spaces and quotes around the value mean nothing. */
const format =
  (expected: string, read: (text: string) => unknown, overrides?: Parameters<typeof scalar>[3]) =>
  (options?: FieldOptions) =>
    scalar(
      expected,
      (text) => read(text.trim()) ?? read(formats.unquote(text.trim())),
      options,
      overrides,
    );

function describeRange(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

const isWithin = (value: number, min = -Infinity, max = Infinity) => value >= min && value <= max;

const numeric =
  (noun: string, read: (text: string) => number | undefined, limits: Range = {}) =>
  ({ min = limits.min, max = limits.max, ...options }: FieldOptions & Range = {}) =>
    format(noun + describeRange(min, max), (text) => {
      const value = read(text);
      return value !== undefined && isWithin(value, min, max) ? value : undefined;
    })(options);

function string({ minLength, maxLength, pattern, ...options }: FieldOptions & TextRules = {}) {
  const range = describeRange(minLength, maxLength);
  const expected = `text${range && `${range} characters`}${pattern ? ` that matches ${pattern}` : ''}`;
  // Unlike `test`, `search` keeps no state in a global pattern.
  const fits = (text: string) =>
    isWithin(text.length, minLength, maxLength) && (!pattern || text.search(pattern) >= 0);
  return scalar(expected, (text) => (fits(text) ? text : undefined), options);
}

function url({ protocols, ...options }: FieldOptions & UrlRules = {}) {
  const starts = protocols?.map((protocol) => `${protocol.toLowerCase().replace(/:.*/, '')}://`);
  const expected = starts
    ? `a URL that starts with ${starts.join(' or ')}`
    : 'a URL such as https://example.com';
  const read = (text: string) => {
    if (!starts) return formats.readUrl(text);
    if (!starts.includes(`${text.toLowerCase().split(':')[0]}://`)) return undefined;
    return formats.isPathUrl(text) ? text : formats.readUrl(text);
  };
  return format(expected, read, { kind: `url ${[...(starts ?? [])].sort()}` })(options);
}

function printDuration(value: unknown): string {
  const unit = ['d', 'h', 'm', 's'].find((name) => Number(value) % size(name) === 0) ?? 'ms';
  return value === 0 ? '0' : `${Number(value) / size(unit)}${unit}`;
}

const size = (unit: string) => formats.readDuration(`1${unit}`) ?? 1;

function oneOf(values: readonly string[], options?: FieldOptions) {
  const read = (text: string) => (values.includes(text) ? text : undefined);
  return format(`one of ${values.join(', ')}`, read, { kind: `oneOf ${[...values].sort()}` })(
    options,
  );
}

const makers: Record<keyof FieldMakers, (...args: never[]) => Field> = {
  string,
  boolean: format('true or false (or 1, 0, yes, no, on, off)', formats.readBoolean),
  integer: numeric('a whole number', formats.readInteger),
  number: numeric('a number', formats.readNumber),
  port: numeric('a port', formats.readInteger, { min: 1, max: 65535 }),
  url,
  email: format('an email address', formats.readEmail),
  uuid: format('a UUID', formats.readUuid),
  semver: format('a version such as 1.2.3', formats.readSemver),
  duration: format('a duration such as 500ms, 30s or 1h30m', formats.readDuration, {
    print: printDuration,
  }),
  oneOf,
  list,
  json,
  from: fromStandard,
};

// The cast: a field's value type exists for the compiler only, so no function body can produce it.
/**
 * Declares the type of a variable in `defineEnv`. A variable is required unless you give it a
 * default, `optional` or `requiredIn`. A blank value counts as unset.
 * @example
 * server: { PORT: field.port({ default: 3000 }), DATABASE_URL: field.url({ secret: true }) }
 */
export const field = makers as FieldMakers;
