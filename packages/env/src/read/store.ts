import { joinEntries, packEntry } from '../browser/pack.js';
import { type Explanation, evaluate, type FlagState, type FlagUser } from '../flags/evaluate.js';
import { currentInspector } from '../schema/inspector.js';
import type { Flag, SchemaData, Variable } from '../schema/schema.js';
import { EnvError, type EnvIssue } from './env-error.js';
import { type Given, readGiven } from './given.js';
import { holdsSecret, swallows } from './mask.js';
import { overriddenValues } from './overrides.js';
import { withPluginValues } from './plugin-values.js';
import { type Resolved, resolveFlag, resolveVariable } from './resolve.js';
import { bearsOn, findViolations } from './rules.js';
import { deferOf, type EnvOptions, modeOf, processEnv } from './source.js';

/** One schema's values from one source. Each is read and converted once. */
export interface Store {
  readonly schema: SchemaData;
  readonly source: object;
  /** `undefined` where it is not known. */
  readonly mode: string | undefined;
  /** What the environment gives the variable, from its file if it has one. */
  given(variable: Variable): Given;
  /** The faults of these entries, and of the rules that bear on them. */
  issues(entries: readonly (Variable | Flag)[]): EnvIssue[];
  defer(): boolean | 'all';
  /** The faults that may not wait for a first read. */
  urgentIssues(): EnvIssue[];
  /** Throws the faults of these entries in one error. */
  require(entries: readonly (Variable | Flag)[]): void;
  value(variable: Variable): unknown;
  state(flag: Flag): FlagState;
  explain(flag: Flag, user?: FlagUser): Explanation;
  /** Whether the variable is a secret, comes from a mounted file, or has a secret in its text. */
  isHidden(variable: Variable): boolean;
  /** Text for the browser. Of the flags it has only results: no percentage, weight or id. */
  pack(
    variables: readonly Variable[],
    flags: readonly Flag[],
    resultOf?: (flag: Flag) => unknown,
  ): string;
}

/** `dir` is where a relative `NAME_FILE` starts: the working directory, unless given. */
export function createStore(schema: SchemaData, options: EnvOptions, dir?: string): Store {
  const source = withPluginValues(
    options.source ?? currentInspector()?.source ?? processEnv(),
    schema,
  );
  const mode = options.mode ?? modeOf(source);
  // A fault is not kept: a deferred variable may have been set by the next read.
  const known = new Map<Variable | Flag, Resolved>();

  function resolve(entry: Variable | Flag): Resolved {
    if (!('path' in entry)) return known.get(entry) ?? resolveFlag(entry, source);
    const overrides = overriddenValues();
    if (!overrides?.has(entry.name))
      return known.get(entry) ?? resolveVariable(entry, source, mode, dir);
    const value = overrides.get(entry.name);
    return value === undefined ? resolveVariable(entry, {}, mode) : { value };
  }

  /** The entries' values or faults, and the faults that the rules find with them. */
  function inspect(entries: readonly (Variable | Flag)[]) {
    const results = new Map<Variable | Flag, Resolved>();
    for (const entry of entries) results.set(entry, resolve(entry));
    const isOverridden = overriddenValues() !== undefined;
    // What is kept has passed the rules.
    const isSettled =
      !schema.rules?.length || (!isOverridden && entries.every((entry) => known.has(entry)));
    const violations = isSettled
      ? []
      : findViolations(schema, (each) => results.get(each) ?? resolve(each)).filter((violation) =>
          entries.some((entry) => bearsOn(violation, entry)),
        );
    const faults: EnvIssue[] = [];
    results.forEach((resolved, entry) => {
      if (resolved.issue) faults.push(resolved.issue);
      else if (!isOverridden && !violations.some((each) => bearsOn(each, entry)))
        known.set(entry, resolved);
    });
    return { results, faults: [...faults, ...violations.map(({ issue }) => issue)] };
  }

  function value(entry: Variable | Flag): unknown {
    const kept = overriddenValues() ? undefined : known.get(entry);
    if (kept && !kept.issue) return kept.value;
    const { results, faults } = inspect([entry]);
    const resolved = results.get(entry);
    if (faults.length > 0 || resolved?.issue) throw new EnvError(faults);
    return resolved?.value;
  }

  const issues: Store['issues'] = (entries) => inspect(entries).faults;
  // What is kept under a flag comes from `resolveFlag`.
  const state = (flag: Flag) => value(flag) as FlagState;
  const explain: Store['explain'] = (flag, user) => evaluate(flag, () => state(flag), user);
  const requireAll: Store['require'] = (entries) => {
    const found = issues(entries);
    if (found.length > 0) throw new EnvError(found);
  };
  const given: Store['given'] = (variable) => readGiven(variable, source, dir);
  const defer = () => options.defer ?? deferOf(source);

  return {
    schema,
    defer,
    source,
    mode,
    given,
    issues,
    value,
    state,
    explain,
    require: requireAll,
    isHidden(variable) {
      const { text = '', fileVariable } = given(variable);
      const secrets = schema.variables.filter(({ spec }) => spec.secret);
      return (
        (variable.spec.secret ?? (fileVariable !== undefined && !variable.public)) ||
        holdsSecret(
          text,
          secrets.flatMap((each) => given(each).text ?? []),
        ) ||
        secrets.some(({ name }) => swallows(text, name))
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
