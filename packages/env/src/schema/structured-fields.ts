import {
  type Field,
  type FieldOptions,
  type FieldSpec,
  fromStandard,
  isField,
  makeField,
  printValue,
} from './field-spec.js';
import type { ListRules } from './field-types.js';
import { unquote } from './formats.js';
import {
  isStandardSchema,
  type Parsed,
  parseStandard,
  type StandardSchema,
} from './standard-schema.js';

function parseJson(text: string): Parsed {
  try {
    return { value: JSON.parse(text) };
  } catch {
    // The parser's own message quotes the text.
    return { problem: 'must be JSON' };
  }
}

/** The value of JSON as it is written, and then as it would be without quotes around it. */
function readingsOf(text: string): unknown[] {
  const asWritten = parseJson(text);
  const isString = asWritten.problem === undefined && typeof asWritten.value === 'string';
  const inner = isString ? String(asWritten.value) : text.trim().replace(/^(["'])(.*)\1$/s, '$2');
  const readings = inner === text.trim() ? [asWritten] : [asWritten, parseJson(inner)];
  return readings.flatMap((each) => (each.problem === undefined ? [each.value] : []));
}

export function json(first?: StandardSchema | FieldOptions, second?: FieldOptions): Field {
  const [schema, options] = isStandardSchema(first) ? [first, second] : [undefined, first];
  return makeField(options ?? {}, {
    ...(schema && { whenUnset: fromStandard(schema)['~field'].whenUnset }),
    expected: 'JSON',
    validator: () => schema,
    print: (value) => (typeof value === 'string' ? JSON.stringify(value) : printValue(value)),
    parse(text) {
      const results = readingsOf(text).map(
        (value): Parsed => (schema ? parseStandard(schema, value) : { value }),
      );
      const accepted = results.find(({ problem }) => problem === undefined);
      return accepted ?? results[0] ?? parseJson(text);
    },
  });
}

type ListOptions = FieldOptions & ListRules;

const anyText: Pick<FieldSpec, 'expected' | 'parse' | 'print'> = {
  expected: 'text',
  parse: (value) => ({ value }),
  print: String,
};

function itemsOf(text: string, separator: string): unknown[] {
  const array = /^\s*["']?\[/.test(text) ? readingsOf(text).find(Array.isArray) : undefined;
  return (
    array ??
    unquote(text.trim())
      .split(separator)
      .map((part) => part.trim())
  );
}

export function list(first?: Field | StandardSchema | ListOptions, second?: ListOptions): Field {
  if (isStandardSchema(first)) return list(fromStandard(first), second);
  if (!isField(first)) return list(makeField({}, anyText), first);
  const { separator = ',', ...options } = second ?? {};
  const item = first['~field'];
  const each = item.expected && item.expected !== 'text' ? `, each item ${item.expected}` : '';
  const marked = item.secret ? { ...options, secret: true } : options;
  return makeField(marked, {
    expected: `a list separated by "${separator}"${each}`,
    kind: `list ${separator} ${item.kind ?? item.expected}`,
    validator: () => item.validator?.(),
    print: (value) => (Array.isArray(value) ? value.map(item.print).join(separator) : ''),
    parse(text) {
      const value: unknown[] = [];
      for (const [index, raw] of itemsOf(text, separator).entries()) {
        const part = printValue(raw ?? '');
        if (!part.trim()) continue;
        const parsed = item.parse(part, raw);
        if (parsed.problem !== undefined) return { problem: `item ${index + 1} ${parsed.problem}` };
        value.push(parsed.value);
      }
      return { value };
    },
  });
}
