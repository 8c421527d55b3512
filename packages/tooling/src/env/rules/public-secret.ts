import type { Diagnostic } from '@keyrail/core';
import { hasSecretName, hasSecretShape, secretValues, telltales } from '../secrets.js';
import { type Rule, report } from './rule.js';

export const publicSecrets: Rule = ({ environment: { schema }, modes, files, placeOf }) => {
  const declared = new Map(schema.variables.map((variable) => [variable.name, variable]));
  // A framework ships whatever has the prefix, declared or not.
  const names = new Set([
    ...schema.variables.flatMap((variable) => (variable.public ? variable.name : [])),
    ...files
      .flatMap(({ assignments }) => assignments.map(({ name }) => name))
      .filter((name) => name.startsWith(schema.prefix)),
  ]);
  const secrets = modes.flatMap(({ values }) => [...secretValues(schema, values)]);
  const fix =
    'Move it under server, without the prefix. If it is no secret, give it secret: false.';

  function judge(name: string): Diagnostic | undefined {
    const written = files.flatMap((file) => file.assignments).find((at) => at.name === name);
    const place = declared.has(name) || !written ? placeOf(name) : written;
    const found = (at: typeof place, reason: string) =>
      report('env-public-secret', at, {
        key: name,
        message: `${name} is public, but ${reason}.`,
        fix,
      });
    if (declared.get(name)?.spec.secret === false) return undefined;
    if (hasSecretName(name)) return found(place, "its name is a secret's");
    for (const { values, stacks, shell } of modes) {
      const value = values.get(name) ?? '';
      const at = (!shell.has(name) && stacks.get(name)?.[0]) || place;
      const held = secrets.find(([, text]) => telltales(text).some((part) => value.includes(part)));
      if (held) return found(at, `it holds the value of the secret ${held[0]}`);
      if (hasSecretShape(value)) return found(at, 'its value looks like a secret');
    }
    return undefined;
  }

  return [...names].flatMap((name) => judge(name) ?? []);
};
