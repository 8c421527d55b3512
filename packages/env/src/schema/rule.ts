import type { StripPrefix } from '@keyrail/core';

type Choice = string | number | boolean;

/**
 * Variables that must be set when another has a certain value.
 * @example { when: 'STORAGE', is: 's3', require: ['BUCKET'] }
 */
export interface RequireRule<Name = string> {
  /** The variable whose value decides whether the rule applies. */
  when: Name;
  /**
   * The value, or values, for which the rule applies. Without `is`, it applies whenever the
   * variable has a value, even a default or `false`.
   */
  is?: Choice | readonly Choice[];
  /** The variables that must be set when the rule applies. */
  require: readonly Name[];
}

/**
 * Any other condition on several variables.
 * @example { check: (env) => env('POOL_MIN') <= env('POOL_MAX'), message: 'POOL_MIN exceeds POOL_MAX.' }
 */
export interface CheckRule<Values = Record<string, unknown>> {
  /**
   * Returns `true` if the values are valid. It must be synchronous. The rule is skipped if a
   * variable that it reads is itself missing or invalid.
   */
  check(env: <Name extends keyof Values>(name: Name) => Values[Name]): boolean;
  /** The error message. It is a fixed string, so that it cannot reveal a value. */
  message: string;
}

export type EnvRule<Values = Record<string, unknown>> =
  RequireRule<keyof Values & string> | CheckRule<Values>;

/** Holds the `is` of each rule to the type of its variable. */
export type CheckedChoices<Rules, Values> = {
  [Index in keyof Rules & `${number}`]: Rules[Index] extends {
    when: infer Name extends keyof Values;
  }
    ? { is?: NonNullable<Values[Name]> | readonly NonNullable<Values[Name]>[] }
    : unknown;
};

/** `a.b.c` gives `['a.b', 'c']`. */
type SplitLast<Path, Above extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? SplitLast<Rest, `${Above}${Head}.`>
    : [`${Above}${Head}`, Rest]
  : undefined;

/** The values for which a rule applies. */
type Trigger<Rule, Value> = Rule extends { is: infer Is }
  ? Is extends readonly (infer Each)[]
    ? Each
    : Is
  : Exclude<Value, undefined>;

/** Either the rule does not apply, or the keys that it requires have values. */
type Cases<Key extends string, Value, Applies, Required extends string> = [Applies] extends [never]
  ? unknown
  :
      | { [Each in Key]: Exclude<Value, Applies> }
      | ({ [Each in Key]: Applies } & { [Each in Required]: NonNullable<unknown> | null });

type Narrowing<Rule, Values, Paths> = Rule extends {
  when: infer When extends keyof Values & keyof Paths;
  require: readonly (infer Name)[];
}
  ? SplitLast<Paths[When]> extends [infer Group extends string, infer Key extends string]
    ? {
        [Path in Group]: Cases<
          Key,
          Values[When],
          Trigger<Rule, Values[When]>,
          Exclude<StripPrefix<Paths[Name & keyof Paths], `${Group}.`>, `${string}.${string}`>
        >;
      }
    : unknown
  : unknown;

/** By a group's path, the union that its rules make of it. `Paths` has the path of each name. */
export type Narrowings<Rules, Values, Paths> = Rules extends readonly [infer Rule, ...infer Rest]
  ? Narrowing<Rule, Values, Paths> & Narrowings<Rest, Values, Paths>
  : unknown;
