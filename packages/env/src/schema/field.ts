import {
  type Field,
  type FieldOptions,
  fromStandard,
  isField,
  makeField,
  printValue,
} from './field-spec.js';
import type { FieldMakers, ListRules, Range, TextRules, UrlRules } from './field-types.js';
import * as formats from './formats.js';
import {
  isStandardSchema,
  type Parsed,
  parseStandard,
  type StandardSchema,
} from './standard-schema.js';

/** A field whose default is read like any other text, so that it keeps the same rules. */
function scalar(
  expected: string,
  read: (text: string) => unknown,
  { default: given, ...options }: FieldOptions = {},
  print: (value: unknown) => string = String,
): Field {
  const parse = (text: string): Parsed => {
    const value = read(text);
    return value === undefined ? { problem: `must be ${expected}` } : { value };
  };
  const whenUnset = () =>
    given === undefined ? undefined : parse(typeof given === 'string' ? given : print(given));
  return makeField(options, { expected, parse, whenUnset, print });
}

const format =
  (expected: string, read: (text: string) => unknown, print?: (value: unknown) => string) =>
  (options?: FieldOptions) =>
    scalar(expected, (text) => read(text.trim()), options, print);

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
  return format(expected, (text) =>
    starts?.some((start) => text.toLowerCase().startsWith(start)) === false
      ? undefined
      : formats.readUrl(text),
  )(options);
}

function printDuration(value: unknown): string {
  const unit = ['d', 'h', 'm', 's'].find((name) => Number(value) % size(name) === 0) ?? 'ms';
  return value === 0 ? '0' : `${Number(value) / size(unit)}${unit}`;
}

const size = (unit: string) => formats.readDuration(`1${unit}`) ?? 1;

function oneOf(values: readonly string[], options?: FieldOptions) {
  const read = (text: string) => (values.includes(text) ? text : undefined);
  return format(`one of ${values.join(', ')}`, read)(options);
}

type ListOptions = FieldOptions & ListRules;

function list(first?: Field | StandardSchema | ListOptions, second?: ListOptions): Field {
  if (isStandardSchema(first)) return list(fromStandard(first), second);
  if (!isField(first)) return list(string(), first);
  const { separator = ',', ...options } = second ?? {};
  const item = first['~field'];
  const each = item.expected && item.expected !== 'text' ? `, each item ${item.expected}` : '';
  const marked = item.secret ? { ...options, secret: true } : options;
  return makeField(marked, {
    expected: `a list separated by "${separator}"${each}`,
    print: (value) => (Array.isArray(value) ? value.map(item.print).join(separator) : ''),
    parse(text) {
      const value: unknown[] = [];
      for (const [index, part] of text.split(separator).entries()) {
        if (!part.trim()) continue;
        const parsed = item.parse(part.trim());
        if (parsed.problem !== undefined) return { problem: `item ${index + 1} ${parsed.problem}` };
        value.push(parsed.value);
      }
      return { value };
    },
  });
}

function json(first?: StandardSchema | FieldOptions, second?: FieldOptions): Field {
  const [schema, options] = isStandardSchema(first) ? [first, second] : [undefined, first];
  return makeField(options ?? {}, {
    ...(schema && { whenUnset: fromStandard(schema)['~field'].whenUnset }),
    expected: 'JSON',
    print: (value) => (typeof value === 'string' ? JSON.stringify(value) : printValue(value)),
    parse(text) {
      let value: unknown;
      try {
        value = JSON.parse(text);
      } catch {
        // The parser's own message quotes the text.
        return { problem: 'must be JSON' };
      }
      return schema ? parseStandard(schema, value) : { value };
    },
  });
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
  duration: format('a duration such as 500ms, 30s or 1h30m', formats.readDuration, printDuration),
  oneOf,
  list,
  json,
  from: fromStandard,
};

// A field's value type exists for the compiler only, so no function body can produce it.
export const field = makers as FieldMakers;
