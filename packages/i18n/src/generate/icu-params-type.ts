import { type Argument, selectKeysOf } from '../message/arguments.js';
import { quote } from './literal.js';
import {
  anyText,
  anyValue,
  dateValue,
  type Field,
  numeric,
  type ParamsType,
  printFields,
} from './params-type.js';

const intlOptions = {
  number: 'Intl.NumberFormatOptions',
  date: 'Intl.DateTimeFormatOptions',
  time: 'Intl.DateTimeFormatOptions',
};

/** The values that select a key: itself, and whatever else is written that way as a string. */
function valuesOfKey(key: string): string[] {
  if (key === 'true' || key === 'false') return [quote(key), 'boolean'];
  if (key === 'null' || key === 'undefined' || /^(0|[1-9]\d{0,14})$/.test(key))
    return [quote(key), key];
  return [quote(key)];
}

/**
 * A select takes its keys and `"other"`, as a context takes its names, so that a misspelt key does not
 * quietly show the `other` branch. It takes any value where the keys cannot be the point: where the
 * value is also shown, or no branch has a key but `null` or `undefined`.
 */
function selectType(argument: Argument): string {
  const keys = selectKeysOf(argument).sort();
  const absent = keys.filter((key) => key === 'null' || key === 'undefined');
  if (argument.isShown) return [anyText, ...absent].join(' | ');
  if (keys.length === absent.length) return [anyValue, ...absent].join(' | ');
  return [...new Set([...keys, 'other'].flatMap(valuesOfKey))].join(' | ');
}

function argumentType(argument: Argument): string {
  const kinds = [
    ...argument.placeholders.map(({ intl }) => intl?.kind),
    ...argument.choices.map(({ kind }) => kind),
  ];
  const isNumber = kinds.some((kind) => ['number', 'cardinal', 'ordinal'].includes(kind ?? ''));
  const isDate = kinds.includes('date') || kinds.includes('time');
  if (isNumber) return isDate ? 'number' : numeric;
  if (isDate) return dateValue;
  return kinds.includes('select') ? selectType(argument) : anyText;
}

/** The Intl options that a call may add, such as the currency of `{total, number, currency}`. */
function formatParamsOf(args: Map<string, Argument>): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const [name, { placeholders }] of args) {
    const types = placeholders.flatMap(({ intl }) => (intl ? intlOptions[intl.kind] : []));
    const type = [...new Set(types)].sort().join(' & ');
    if (type) fields.set(name, { required: false, type });
  }
  return fields;
}

/** Every argument is needed, in whichever branch it stands: a translation may use it in another. */
export function icuParamsType(
  args: Map<string, Argument>,
  defaultVariables: object = {},
): ParamsType {
  const fields = new Map<string, Field>();
  for (const [name, argument] of args) {
    const required = !Object.hasOwn(defaultVariables, name);
    fields.set(name, { required, type: argumentType(argument) });
  }
  const formatParams = formatParamsOf(args);
  if (formatParams.size > 0 && !fields.has('formatParams'))
    fields.set('formatParams', { required: false, fields: formatParams });
  const needs = [...fields].flatMap(([name, { required }]) => (required ? name : [])).sort();
  return { type: fields.size > 0 ? printFields(fields) : 'unknown', needs };
}
