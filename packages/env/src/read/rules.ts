import type { CheckRule, RequireRule } from '../schema/rule.js';
import type { Flag, SchemaData, Variable } from '../schema/schema.js';
import type { EnvIssue } from './env-error.js';
import { fault, type Resolved } from './resolve.js';

/** A rule that the values break. */
export interface Violation {
  issue: EnvIssue;
  /** The variables that may not be read while it stands. */
  blamed: Variable[];
  /** All variables that the rule has read. */
  read: Variable[];
}

/** A check that fails before it has read anything bears on all. */
export const bearsOn = ({ blamed }: Violation, entry: Variable | Flag): boolean =>
  blamed.length === 0 || blamed.some((variable) => variable === entry);

type Read = (name: string) => { variable: Variable; resolved: Resolved };

function applyRequire({ when, is, require: names }: RequireRule, read: Read): Violation[] {
  const trigger = read(when);
  if (trigger.resolved.issue) return [];
  const { value } = trigger.resolved;
  const applies =
    is === undefined ? value !== undefined : [is].flat().some((each) => each === value);
  if (!applies) return [];
  const cause = is === undefined ? `when ${when} is set` : `by the value of ${when}`;
  return names.map(read).flatMap(({ variable, resolved }) => {
    if (resolved.issue || resolved.value !== undefined) return [];
    const { name, spec } = variable;
    const { issue } = fault(
      name,
      'missing',
      `is not set, and is required ${cause}`,
      spec.description,
    );
    return { issue, blamed: [variable], read: [trigger.variable, variable] };
  });
}

function applyCheck(rule: CheckRule, read: Read): Violation[] {
  const seen = new Set<Variable>();
  let isUndecided = false;
  let note = '';
  try {
    const outcome: unknown = rule.check((name) => {
      const { variable, resolved } = read(name);
      seen.add(variable);
      if (!resolved.issue) return resolved.value;
      isUndecided = true;
      throw new Error(resolved.issue.message);
    });
    if (outcome instanceof Promise) {
      // Left unhandled, a rejection would print its message.
      outcome.catch(() => {});
      note = ' The check is asynchronous, which it must not be.';
    } else if (outcome) return [];
  } catch {
    // Its message may quote a value.
    note = ' The check threw an error.';
  }
  // The variable at fault is reported in its own right.
  if (isUndecided) return [];
  const all = [...seen];
  const names = all.map(({ name }) => name);
  const message = `${names.join(', ') || 'A rule'}: ${rule.message}${note}`;
  // Where server variables are deferred, a rule that reads one waits with them.
  const onServer = all.filter((variable) => !variable.public);
  const blamed = onServer.length > 0 ? onServer : all;
  return [{ issue: { name: blamed[0]?.name ?? '', code: 'invalid', message }, blamed, read: all }];
}

/** The schema's rules that these values break. No message holds a value. */
export function findViolations(
  { variables, rules = [] }: SchemaData,
  resolve: (variable: Variable) => Resolved,
): Violation[] {
  const read: Read = (name) => {
    const variable = variables.find((each) => each.name === name);
    if (!variable) throw new TypeError(`The env schema has no variable named ${name}.`);
    return { variable, resolved: resolve(variable) };
  };
  return rules.flatMap((rule) =>
    'check' in rule ? applyCheck(rule, read) : applyRequire(rule, read),
  );
}
