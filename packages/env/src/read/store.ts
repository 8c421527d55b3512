import { joinEntries, packEntry } from '../browser/pack.js';
import { type Explanation, evaluate, type FlagState, type FlagUser } from '../flags/evaluate.js';
import { currentInspector } from '../schema/inspector.js';
import type { Flag, SchemaData, Variable } from '../schema/schema.js';
import { EnvError, type EnvIssue } from './env-error.js';
import { holdsSecret, swallows } from './mask.js';
import { withPluginValues } from './plugin-values.js';
import { type Resolved, resolveFlag, resolveVariable } from './resolve.js';
import { deferOf, type EnvOptions, modeOf, processEnv, textOf } from './source.js';

/** One schema's values from one source. Each is read and converted once. */
export interface Store {
  readonly schema: SchemaData;
  readonly source: object;
  /** The faults of these entries. */
  issues(entries: readonly (Variable | Flag)[]): EnvIssue[];
  defer(): boolean | 'all';
  /** The faults that may not wait for a first read. */
  urgentIssues(): EnvIssue[];
  /** Throws the faults of these entries in one error. */
  require(entries: readonly (Variable | Flag)[]): void;
  value(variable: Variable): unknown;
  state(flag: Flag): FlagState;
  explain(flag: Flag, user?: FlagUser): Explanation;
  /** Whether the variable is a secret, or has one in its text. */
  isHidden(variable: Variable): boolean;
  /** Text for the browser. Of the flags it has only results: no percentage, weight or id. */
  pack(
    variables: readonly Variable[],
    flags: readonly Flag[],
    resultOf?: (flag: Flag) => unknown,
  ): string;
}

export function createStore(schema: SchemaData, options: EnvOptions): Store {
  const source = withPluginValues(options.source ?? currentInspector()?.source ?? processEnv());
  const mode = options.mode ?? modeOf(source);
  const known = new Map<Variable | Flag, Resolved>();

  function resolve(entry: Variable | Flag): Resolved {
    const resolved =
      known.get(entry) ??
      ('path' in entry ? resolveVariable(entry, source, mode) : resolveFlag(entry, source));
    // A fault is not kept: a deferred variable may have been set by the next read.
    if (!resolved.issue) known.set(entry, resolved);
    return resolved;
  }

  function value(entry: Variable | Flag): unknown {
    const resolved = resolve(entry);
    if (resolved.issue) throw new EnvError([resolved.issue]);
    return resolved.value;
  }

  const issues: Store['issues'] = (entries) => entries.flatMap((each) => resolve(each).issue ?? []);
  // What is kept under a flag comes from `resolveFlag`.
  const state = (flag: Flag) => value(flag) as FlagState;
  const explain: Store['explain'] = (flag, user) => evaluate(flag, () => state(flag), user);
  const requireAll: Store['require'] = (entries) => {
    const found = issues(entries);
    if (found.length > 0) throw new EnvError(found);
  };
  const defer = () => options.defer ?? deferOf(source);

  return {
    schema,
    defer,
    source,
    issues,
    value,
    state,
    explain,
    require: requireAll,
    isHidden(variable) {
      const text = textOf(source, variable.name) ?? '';
      const names = schema.variables.flatMap(({ name, spec }) => (spec.secret ? name : []));
      const secrets = names.flatMap((name) => textOf(source, name) ?? []);
      return (
        variable.spec.secret ||
        holdsSecret(text, secrets) ||
        names.some((name) => swallows(text, name))
      );
    },
    pack(variables, flags, resultOf = (flag) => explain(flag).value) {
      requireAll([...variables, ...flags]);
      return joinEntries([
        ...variables.map((variable) => packEntry(variable.name, value(variable))),
        ...flags.map((flag) => packEntry(`?${flag.name}`, resultOf(flag))),
      ]);
    },
    urgentIssues() {
      const waits = defer();
      if (waits === 'all') return [];
      return issues([...schema.variables.filter((each) => each.public || !waits), ...schema.flags]);
    },
  };
}

/** A look-up by name that refuses names outside the schema, for callers without types. */
export function byName<Entry extends { name: string }>(entries: readonly Entry[], noun: string) {
  const index = new Map(entries.map((entry) => [entry.name, entry]));
  return (name: string): Entry => {
    const entry = index.get(name);
    if (!entry) throw new TypeError(`The env schema has no ${noun} named ${name}.`);
    return entry;
  };
}
