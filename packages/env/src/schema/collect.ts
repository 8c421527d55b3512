import { constantCase } from '@keyrail/core';
import { parseSetting } from '../flags/setting.js';
import type { Feature } from './feature.js';
import { fromStandard, isField } from './field-spec.js';
import type { EnvRule } from './rule.js';
import {
  type Flag,
  fileVariableOf,
  nameOf,
  type SchemaData,
  sectionOf,
  type Variable,
} from './schema.js';
import { isStandardSchema } from './standard-schema.js';

const isName = (name: string) => /^[A-Z_][A-Z\d_]*$/.test(name);

/** The twin of the type `Word`. */
const word = (key: string) => (key === key.toUpperCase() ? key : constantCase(key));

export const placeOf = (entry: Variable | Flag): string =>
  'path' in entry ? `${sectionOf(entry)}.${entry.path.join('.')}` : `flags.${entry.name}`;

/** The variables of one section. `start` is what their names start with. */
export function collectVariables(
  shape: object,
  section: 'public' | 'shared' | 'server',
  start: string,
  faults: string[],
): Variable[] {
  const sides = { public: section !== 'server', shared: section === 'shared' };
  const walk = (group: object, above: string[]): Variable[] =>
    Object.entries(group).flatMap(([key, node]) => {
      const path = [...above, key];
      const place = `${section}.${path.join('.')}`;
      const leaf = isStandardSchema(node) ? fromStandard(node) : node;
      const spec = isField(leaf) ? leaf['~field'] : undefined;
      const name = spec?.name ?? start + path.map(word).join('_');
      const isGiven = spec?.name !== undefined;
      if (!/^[\w-]+$/.test(key) || !(isGiven || isName(name))) {
        faults.push(`${place} does not give a variable's name. Use letters, digits and _.`);
      } else if (isGiven && (typeof name !== 'string' || !/^[^\s=?][^\s=]*$/.test(name))) {
        faults.push(`The name of ${place} must be text with no space or = in it.`);
      } else if (!name.startsWith(start)) {
        faults.push(`${name} lacks the public prefix, so it belongs under shared.`);
      } else if (spec) {
        return { name, path, ...sides, spec };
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

function ruleFaults(rule: EnvRule, variables: readonly Variable[]): string[] {
  const keys = Object.keys(Object(rule)).sort().join();
  if (keys === 'check,message' && 'check' in rule) {
    const isSound = typeof rule.check === 'function' && typeof rule.message === 'string';
    return isSound ? [] : ['must have a function as its check, and text as its message'];
  }
  if (!/^(is,)?require,when$/.test(keys) || !('when' in rule) || !Array.isArray(rule.require)) {
    return ['must be { when, is, require: [names] } or { check, message }'];
  }
  const find = (name: string) => variables.find((variable) => variable.name === name);
  const spec = find(rule.when)?.spec;
  // A validator may transform its input, so what it gives cannot be put to it again.
  const isImpossible = (choice: unknown) => {
    const parsed = spec && !spec.validator?.() ? spec.parse(spec.print(choice)) : { value: choice };
    return !('value' in parsed) || parsed.value !== choice;
  };
  return [
    ...[rule.when, ...rule.require].flatMap((name) =>
      find(name) ? [] : `names ${name}, which the schema lacks`,
    ),
    ...([rule.is ?? []].flat().some(isImpossible)
      ? [`waits for a value that ${rule.when} cannot have`]
      : []),
  ];
}

/** `rules` are the schema's own. */
export function findRuleFaults(
  rules: readonly EnvRule[],
  variables: readonly Variable[],
): string[] {
  return rules.flatMap((rule, index) =>
    ruleFaults(rule, variables).map((fault) => `rules[${index}] ${fault}.`),
  );
}

/** The faults that the types also refuse, for JavaScript, and those that only values show. */
export function findFaults({ prefix, variables, flags }: SchemaData): string[] {
  const faults: string[] = [];
  if (!isName(prefix) || prefix === '_') faults.push('prefix must be in capitals, such as VITE.');
  for (const variable of variables) {
    const { name, public: isPublic, spec } = variable;
    if (isPublic && spec.secret) {
      faults.push(`${name} is a secret, so it cannot be under ${sectionOf(variable)}.`);
    }
    if (!isPublic && name.startsWith(prefix)) {
      faults.push(`${name} has the public prefix, so it cannot be under server.`);
    }
    const pointer = fileVariableOf(variable);
    const taken = pointer && [...variables, ...flags].find((each) => nameOf(each) === pointer);
    if (taken)
      faults.push(
        `${placeOf(taken)} gives the name ${pointer}, which the file option of ${name} needs.`,
      );
    // Only Keyrail's own fields, which say what they expect, have a default that can be at fault.
    const problem = spec.expected && spec.whenUnset()?.problem;
    if (problem) faults.push(`The default of ${name} ${problem}.`);
    const devProblem = spec.devDefault?.()?.problem;
    if (devProblem) faults.push(`The devDefault of ${name} ${devProblem}.`);
  }
  return faults;
}
