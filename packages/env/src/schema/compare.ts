import type { FieldSpec } from './field-spec.js';
import { type Flag, sectionOf, type Variable } from './schema.js';
import type { Parsed, StandardSchema } from './standard-schema.js';

/** What a validator takes, as far as it tells. A refinement or a transform does not show in it. */
function outline(validator: StandardSchema | undefined): string | undefined {
  try {
    const { jsonSchema } = Object(validator?.['~standard']);
    const json = jsonSchema.input({ target: 'draft-2020-12' });
    return JSON.stringify({ ...json, description: undefined });
  } catch {
    // Not every library, nor every schema, has a JSON Schema.
    return undefined;
  }
}

export const printParsed = (spec: FieldSpec, parsed: Parsed | undefined): string =>
  parsed && 'value' in parsed ? `${typeof parsed.value} ${spec.print(parsed.value)}` : '';

/** All that bears on a value. A description and an example do not. */
function traitsOf(entry: Variable | Flag): Record<string, unknown> {
  if (!('path' in entry)) {
    const { kind, variants, group, expires, public: isPublic = false } = entry.spec;
    const type = `${kind} ${variants}`;
    return {
      name: entry.name,
      type,
      default: entry.spec.default,
      group,
      expires,
      public: isPublic,
    };
  }
  const { spec } = entry;
  const validator = spec.validator?.();
  return {
    section: sectionOf(entry),
    type: `${spec.kind ?? spec.expected} ${validator?.['~standard'].vendor} ${outline(validator)}`,
    'default or optional': printParsed(spec, spec.whenUnset()),
    devDefault: printParsed(spec, spec.devDefault?.()),
    requiredIn: spec.requiredIn && [...spec.requiredIn].sort().join(),
    secret: spec.secret ?? false,
    file: spec.file ?? false,
  };
}

/** The first thing in which two declarations differ. It names an option, and never its value. */
export function findDifference(
  first: Variable | Flag,
  second: Variable | Flag,
): string | undefined {
  if ('path' in first !== 'path' in second) return 'section';
  const other = traitsOf(second);
  return Object.entries(traitsOf(first)).find(([key, trait]) => trait !== other[key])?.[0];
}
