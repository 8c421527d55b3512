import { inReference, type Parameter, type Signature } from '../catalog/signature.js';
import { propertyName, unionOf } from './literal.js';

export const numeric = 'number | bigint';
export const anyText = 'string | number | bigint';
export const dateValue = 'Date | number';
/** An app's own format may take anything. */
export const anyValue = 'string | number | bigint | boolean | object';

const formatTypes = new Map([
  ['count', numeric],
  [inReference, 'string | number'],
  ['number', numeric],
  ['currency', numeric],
  ['datetime', dateValue],
  ['relativetime', 'number'],
  ['list', 'readonly string[]'],
]);

const intlOptions = new Map([
  ['number', 'Intl.NumberFormatOptions'],
  ['currency', 'Intl.NumberFormatOptions'],
  ['datetime', 'Intl.DateTimeFormatOptions'],
  ['relativetime', 'Intl.RelativeTimeFormatOptions & { range?: Intl.RelativeTimeFormatUnit }'],
  [
    'list',
    '{ type?: "conjunction" | "disjunction" | "unit"; style?: "long" | "short" | "narrow" }',
  ],
]);

function lookUp(table: Map<string, string>, formats: Set<string>): string[] {
  return [...new Set([...formats].flatMap((format) => table.get(format) ?? []))].sort();
}

function valueType(name: string, { formats }: Parameter): string {
  // Another locale may have plural forms where the source has none, and a string turns them off.
  if (name === 'count') return numeric;
  const types = lookUp(formatTypes, formats);
  if (types.length > 1) return types.map((type) => `(${type})`).join(' & ');
  return types[0] ?? (formats.has('') ? anyText : anyValue);
}

export interface Field {
  required: boolean;
  type?: string;
  fields?: Map<string, Field>;
}

export function printFields(fields: Map<string, Field>): string {
  const members = [...fields]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { required, type, fields }]) => {
      const value = fields ? printFields(fields) : type;
      return required
        ? `${propertyName(name)}: ${value}`
        : `${propertyName(name)}?: ${value} | undefined`;
    });
  return `{ ${members.join('; ')} }`;
}

export function fieldsOf({ parameters, ordinal, cardinal }: Signature): Map<string, Field> {
  const root = new Map<string, Field>();
  const formatParams = new Map<string, Field>();
  for (const [name, parameter] of parameters) {
    // `{{user.name}}` is a nested value, but `{{a.}}` and `{{...}}` are only odd names.
    const levels = /^[^.]+(\.[^.]+){1,16}$/.test(name) ? name.split('.') : [name];
    let fields = root;
    levels.forEach((level, index) => {
      const field = fields.get(level) ?? { required: false };
      fields.set(level, field);
      field.required ||= parameter.required;
      if (index === levels.length - 1) field.type = valueType(name, parameter);
      else fields = field.fields ??= new Map();
    });
    const options = lookUp(intlOptions, parameter.formats);
    if (options.length > 0) formatParams.set(name, { required: false, type: options.join(' & ') });
  }
  if (ordinal) root.set('ordinal', { required: !cardinal, type: cardinal ? 'boolean' : 'true' });
  if (formatParams.size > 0 && !root.has('formatParams')) {
    root.set('formatParams', { required: false, fields: formatParams });
  }
  return root;
}

export interface ParamsType {
  /** `unknown` for a message that takes none. */
  type: string;
  /** The names that a call cannot leave out. */
  needs: string[];
}

/**
 * The type of a call's parameters, from the signature without a context and the one for each
 * context. Contexts that need the same parameters share a member of the union.
 */
export function paramsType(bare: Signature, contexts: Map<string, Signature>): ParamsType {
  const bareFields = fieldsOf(bare);
  const required = [...bareFields].flatMap(([name, field]) => (field.required ? name : []));
  const needs = bare.complete ? required.sort() : ['context'];
  if (contexts.size === 0)
    return { type: bareFields.size > 0 ? printFields(bareFields) : 'unknown', needs };

  const members = new Map<
    string,
    { fields: Map<string, Field>; names: string[]; isBare: boolean }
  >();
  if (bare.complete)
    members.set(printFields(bareFields), { fields: bareFields, names: [], isBare: true });
  for (const [name, signature] of contexts) {
    const fields = fieldsOf(signature);
    const id = printFields(fields);
    const member = members.get(id) ?? { fields, names: [], isBare: false };
    members.set(id, member);
    member.names.push(name);
  }
  const types = [...members.values()].map(({ fields, names, isBare }) => {
    // A message may also show `{{context}}` as text.
    if (!(isBare && fields.has('context'))) {
      fields.set('context', { required: !isBare, type: unionOf(names.sort()) });
    }
    return printFields(fields);
  });
  return { type: types.join(' | '), needs };
}
