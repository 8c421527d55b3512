import { nearest } from '@keyrail/core/internal';
import { mayBeKeyText, resolveFlag, resolveVariable } from '@keyrail/env/internal';
import { type Rule, report } from './rule.js';

/** Only the files are judged: a check in CI has no secrets, so an unset variable is no fault. */
export const invalidValues: Rule = ({ environment: { schema }, modes }) =>
  modes.flatMap(({ values, stacks, shell, mode }) => {
    const source = Object.fromEntries(values);
    return [
      ...schema.variables.map((variable) => resolveVariable(variable, source, mode)),
      ...schema.flags.map((flag) => resolveFlag(flag, source)),
    ].flatMap(({ issue }) => {
      const at = issue?.code === 'invalid' && !shell.has(issue.name) && stacks.get(issue.name)?.[0];
      return at ? report('env-invalid', at, { key: at.name, message: issue.message }) : [];
    });
  });

/** Read by Node, Keyrail or a build tool, and so in no app's schema. */
const toolVariables = /^(NODE_(ENV|OPTIONS)|TZ|KEYRAIL_DEFER|(NEXT|TURBO)_TELEMETRY_DISABLED)$/;

export const unknownVariables: Rule = ({ environment: { schema }, modes, files }) => {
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
        const isKeyText = !meant && mayBeKeyText(at);
        return report('env-unknown', at, {
          ...(!isKeyText && { key: at.name }),
          message: `${isKeyText ? 'This variable' : at.name} is not in the schema.`,
          fix: meant ? `Did you mean ${meant}?` : 'Declare it, or remove it.',
        });
      })
  );
};
