import type { Problem, Rule } from '@keyrail/core/internal';
import { nearest } from '@keyrail/core/internal';
import { labelOf, resolveFlag, resolveVariable } from '@keyrail/env/internal';
import type { EnvContext } from '../../env/inspect.js';
import { problemAt } from './problem.js';

/** Only the files are judged: a check in CI has no secrets, so an unset variable is no fault. */
const findInvalidValues = ({ environment: { schema }, modes }: EnvContext): Problem[] =>
  modes.flatMap(({ values, stacks, shell, mode }) => {
    const source = Object.fromEntries(values);
    return [
      ...schema.variables.map((variable) => resolveVariable(variable, source, mode)),
      ...schema.flags.map((flag) => resolveFlag(flag, source)),
    ].flatMap(({ issue }) => {
      const at = issue?.code === 'invalid' && !shell.has(issue.name) && stacks.get(issue.name)?.[0];
      return at ? problemAt(at, { key: at.name, message: issue.message }) : [];
    });
  });

/** Read by Node, Keyrail or a build tool, and so in no app's schema. */
const toolVariables = /^(NODE_(ENV|OPTIONS)|TZ|KEYRAIL_DEFER|(NEXT|TURBO)_TELEMETRY_DISABLED)$/;

const findUnknownVariables = ({ environment: { schema }, modes, files }: EnvContext): Problem[] => {
  const known = new Set([
    ...schema.variables.map(({ name }) => name),
    ...schema.flags.map(({ variable }) => variable),
  ]);
  const isUsed = (name: string) =>
    known.has(name) || toolVariables.test(name) || modes.some((each) => each.referenced.has(name));
  const guess = (name: string) =>
    [schema.prefix + name, name.replace(schema.prefix, ''), `FEATURE_${name}`].find((each) =>
      known.has(each),
    ) ?? nearest(name, known);
  return (
    files
      // A monorepo's root files also serve the other apps.
      .filter(({ file }) => !file.includes('/'))
      .flatMap(({ assignments }) => assignments.filter(({ name }) => !isUsed(name)))
      .map((at) => {
        const meant = guess(at.name);
        return problemAt(at, {
          ...(at.isNameShown && { key: at.name }),
          message: `${labelOf(at, 'This variable')} is not in the schema.`,
          fix: meant ? `Did you mean ${meant}?` : 'Declare it, or remove it.',
        });
      })
  );
};

export const invalidValues: Rule<EnvContext> = {
  code: 'env-invalid',
  severity: 'error',
  summary: 'A value in a .env file does not fit its field.',
  check: findInvalidValues,
};

export const unknownVariables: Rule<EnvContext> = {
  code: 'env-unknown',
  severity: 'warning',
  summary: 'A .env file sets a variable that the schema lacks.',
  check: findUnknownVariables,
};
