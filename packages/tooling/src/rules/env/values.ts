import type { Problem, Rule } from '@keyrail/core/internal';
import { nearest } from '@keyrail/core/internal';
import {
  fileVariableOf,
  findViolations,
  isEncrypted,
  labelOf,
  resolveFlag,
  resolveVariable,
  type Variable,
} from '@keyrail/env/internal';
import type { EnvContext } from '../../env/inspect.js';
import { problemAt } from './problem.js';

/** Only the files are judged: a check in CI has no secrets, so an unset variable is no fault. */
const findInvalidValues = ({ project, environment: { schema }, modes }: EnvContext): Problem[] =>
  modes.flatMap(({ values, stacks, shell, mode }) => {
    const source = Object.fromEntries(values);
    const resolve = (variable: Variable) => resolveVariable(variable, source, mode, project.root);
    // What is encrypted has a rule of its own.
    const writtenAt = (name: string) =>
      shell.has(name) || isEncrypted(values.get(name) ?? '') ? undefined : stacks.get(name)?.[0];
    const hasValue = (variable: Variable) => {
      const resolved = resolve(variable);
      return !resolved.issue && resolved.value !== undefined;
    };
    const placesOf = (variable: Variable) =>
      [variable.name, fileVariableOf(variable) ?? []].flat().map(writtenAt);
    return [
      ...schema.variables.map((each) => ({ issue: resolve(each).issue, places: placesOf(each) })),
      ...schema.flags.map((flag) => ({
        issue: resolveFlag(flag, source).issue,
        places: [writtenAt(flag.variable)],
      })),
      ...findViolations(schema, resolve)
        .filter(({ read }) => read.every(hasValue))
        .map(({ issue, read }) => ({ issue, places: read.flatMap(placesOf) })),
    ].flatMap(({ issue, places }) => {
      const at = places.find(Boolean);
      return issue?.code === 'invalid' && at
        ? problemAt(at, { key: issue.name, message: issue.message })
        : [];
    });
  });

/** Read by Node, Keyrail or a build tool, and so in no app's schema. */
const toolVariables =
  /^(NODE_(ENV|OPTIONS)|TZ|KEYRAIL_DEFER|DOTENV_PUBLIC_KEY\w*|(NEXT|TURBO)_TELEMETRY_DISABLED)$/;

const findUnknownVariables = ({ environment: { schema }, modes, files }: EnvContext): Problem[] => {
  const known = new Set([
    ...schema.variables.flatMap((each) => [each.name, fileVariableOf(each) ?? each.name]),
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
  summary: 'A value in a .env file does not fit its field, or breaks a rule.',
  check: findInvalidValues,
};

export const unknownVariables: Rule<EnvContext> = {
  code: 'env-unknown',
  severity: 'warning',
  summary: 'A .env file sets a variable that the schema lacks.',
  check: findUnknownVariables,
};
