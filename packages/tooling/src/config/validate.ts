import { nearest } from '@keyrail/core/internal';
import type { Node } from 'jsonc-parser';

/** The part of JSON Schema that `schema.json` uses. */
export interface Schema {
  type?: string;
  const?: unknown;
  enum?: unknown[];
  minLength?: number;
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
}

export interface Fault {
  offset: number;
  message: string;
}

function describe(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(describe).join(' or ');
  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  if (values) return values.map((value) => JSON.stringify(value)).join(' or ');
  if (schema.minLength) return 'a string that is not empty';
  return `${/^[aeiou]/.test(schema.type ?? '') ? 'an' : 'a'} ${schema.type}`;
}

function fits(node: Node, schema: Schema): boolean {
  if (schema.anyOf) return schema.anyOf.some((option) => fits(node, option));
  if (schema.enum) return schema.enum.includes(node.value);
  if ('const' in schema) return schema.const === node.value;
  return schema.type === node.type && !(schema.minLength && node.value === '');
}

/** Checks parsed JSON against the schema. A library would lose the positions, and slow each start. */
export function validate(node: Node, schema: Schema, path = ''): Fault[] {
  if (!fits(node, schema)) {
    return [
      { offset: node.offset, message: `${path || 'The config'} must be ${describe(schema)}.` },
    ];
  }
  const { items, properties = {}, additionalProperties } = schema;
  return (node.children ?? []).flatMap((child, index) => {
    if (node.type === 'array') return items ? validate(child, items, `${path}[${index}]`) : [];
    const [key, value] = child.children ?? [];
    if (!key || !value) return [];
    // As JSON spells it, so that a line break or an escape in it stays text.
    const spelling = JSON.stringify(key.value).slice(1, -1);
    const name = path ? `${path}.${spelling}` : spelling;
    const inner = Object.hasOwn(properties, key.value)
      ? properties[key.value]
      : additionalProperties;
    if (inner !== false) return typeof inner === 'object' ? validate(value, inner, name) : [];
    const known = Object.keys(properties);
    const guess = nearest(key.value, known);
    const hint = guess ? `Did you mean "${guess}"?` : `The settings here are ${known.join(', ')}.`;
    return [{ offset: key.offset, message: `${name} is not a setting. ${hint}` }];
  });
}
