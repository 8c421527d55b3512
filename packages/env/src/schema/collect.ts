import { constantCase } from '@keyrail/core';
import { parseSetting } from '../flags/setting.js';
import type { Feature } from './feature.js';
import { fromStandard, isField } from './field-spec.js';
import type { Flag, SchemaData, Variable } from './schema.js';
import { isStandardSchema } from './standard-schema.js';

const isName = (name: string) => /^[A-Z_][A-Z\d_]*$/.test(name);

/** The twin of the type `Word`. */
const word = (key: string) => (key === key.toUpperCase() ? key : constantCase(key));

const placeOf = (entry: Variable | Flag): string =>
  'path' in entry
    ? `${entry.public ? 'public' : 'server'}.${entry.path.join('.')}`
    : `flags.${entry.name}`;

/** The variables under `public` or `server`. */
export function collectVariables(shape: object, start: string, faults: string[]): Variable[] {
  const isPublic = start !== '';
  const walk = (group: object, above: string[]): Variable[] =>
    Object.entries(group).flatMap(([key, node]) => {
      const path = [...above, key];
      const place = `${isPublic ? 'public' : 'server'}.${path.join('.')}`;
      const name = start + path.map(word).join('_');
      const leaf = isStandardSchema(node) ? fromStandard(node) : node;
      if (!/^[\w-]+$/.test(key) || !isName(name)) {
        faults.push(`${place} does not give a variable's name. Use letters, digits and _.`);
      } else if (isField(leaf)) {
        return { name, path, public: isPublic, spec: leaf['~field'] };
      } else if (typeof node === 'object' && node && !Array.isArray(node) && !node['~feature']) {
        return walk(node, path);
      } else {
        faults.push(
          `${place} must be a field such as field.string(), a Standard Schema or a group.`,
        );
      }
      return [];
    });
  return walk(shape, []);
}

function isDay(text: string): boolean {
  return new Date(`${text}T00:00:00Z`).toJSON()?.slice(0, 10) === text;
}

export function collectFlags(features: Record<string, Feature>, faults: string[]): Flag[] {
  return Object.entries(features).flatMap(([name, feature]) => {
    const spec = feature?.['~feature'];
    const variable = `FEATURE_${name.toUpperCase()}`;
    const fault = (text: string) => faults.push(`flags.${name} ${text}.`);
    if (!spec) {
      fault('must be a feature such as feature.toggle()');
      return [];
    }
    if (!isName(variable)) fault("does not give a variable's name. Use letters, digits and _");
    if (spec.variants.some((variant) => !/^[^\s,:]+$/.test(variant))) {
      fault('has a variant that is empty or holds a space, a comma or a colon');
    }
    const { problem } = parseSetting(spec, spec.default);
    if (problem) fault(`has a default that ${problem}`);
    if (spec.expires !== undefined && !isDay(spec.expires)) {
      fault('must expire on a date such as 2027-06-30');
    }
    return { name, variable, spec };
  });
}

/** The faults that the types also refuse, for JavaScript, and those that only values show. */
export function findFaults({ prefix, variables, flags }: SchemaData): string[] {
  const faults: string[] = [];
  if (!isName(prefix) || prefix === '_') faults.push('prefix must be in capitals, such as VITE.');
  const owners = new Map<string, Variable | Flag>();
  for (const entry of [...variables, ...flags]) {
    const name = 'path' in entry ? entry.name : entry.variable;
    const first = owners.get(name);
    if (first) faults.push(`${placeOf(first)} and ${placeOf(entry)} both give the name ${name}.`);
    owners.set(name, entry);
  }
  for (const { name, public: isPublic, spec } of variables) {
    if (isPublic && spec.secret) faults.push(`${name} is a secret, so it cannot be under public.`);
    if (!isPublic && name.startsWith(prefix)) {
      faults.push(`${name} has the public prefix, so it cannot be under server.`);
    }
    // Only Keyrail's own fields, which say what they expect, have a default that can be at fault.
    const problem = spec.expected && spec.whenUnset()?.problem;
    if (problem) faults.push(`The default of ${name} ${problem}.`);
  }
  return faults;
}
