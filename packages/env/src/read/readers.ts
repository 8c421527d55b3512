import type { Get, Paths } from '@keyrail/core';
import type { PublicValues } from '../browser/slots.js';
import type { Explanation, FlagUser } from '../flags/evaluate.js';
import type { Feature } from '../schema/feature.js';
import type { FeatureValue, PublicKeys } from '../schema/schema.js';

// Each reader takes its names as a type argument of their own. Written inside the signature, `keyof`
// would be worked out again at every call.

/** The type of `env()`, which takes a variable's name and returns its value. */
export type EnvReader<Values, Names extends keyof Values> = <Name extends Names>(
  name: Name,
) => Values[Name];

type Unbox<Node> = Node extends [infer Value] ? Value : { [Key in keyof Node]: Unbox<Node[Key]> };

/** The type of `config()`, which takes a path in the schema and returns a value or a group. */
export type ConfigReader<Tree, All extends string, Narrowed = unknown> = <Path extends All>(
  path: Path,
) => Unbox<Get<Tree, Path>> & ([Path] extends [keyof Narrowed] ? Narrowed[Path] : unknown);

/** A rollout has no value without an id. */
export type UserArgument<Features, User = FlagUser> = [
  Extract<Features, Feature<'rollout'>>,
] extends [never]
  ? [user?: User]
  : [user: User];

/** With `Name extends Names`, the compiler would answer a misspelt name by asking for an id. */
export type Known<Name, Names> = Name extends Names ? Name : Names;

/** The type of `flag()`, which takes a flag's name and a user, and returns the flag's value. */
export type FlagReader<Flags, Names extends keyof Flags> = <Name extends string>(
  name: Known<Name, Names>,
  ...user: UserArgument<Flags[Name & Names]>
) => FeatureValue<Flags[Name & Names]>;

/** The type of `explain()`, which takes the arguments of `flag()` and returns an `Explanation`. */
export type FlagExplainer<Flags, Names extends keyof Flags> = <Name extends string>(
  name: Known<Name, Names>,
  ...user: UserArgument<Flags[Name & Names]>
) => Explanation<FeatureValue<Flags[Name & Names]>>;

/** The type of `publicValues()`. It requires a user if the schema has a public rollout. */
export type PublicValuesReader<Flags> = (
  ...user: UserArgument<Flags[PublicKeys<Flags>]>
) => PublicValues;

/** What `createEnv` returns. The functions do not use `this`, so you can destructure them. */
export interface Env<Values, Tree, Flags, Narrowed = unknown> {
  /**
   * Returns a variable's validated and converted value.
   * @example
   * env('SMTP_MAX_RETRIES'); // 3
   */
  env: EnvReader<Values, keyof Values>;
  /**
   * Returns a value or a group of values, by its path in the schema. A group's secrets are masked
   * in `console.log` and `JSON.stringify`.
   * @example
   * config('smtp.maxRetries'); // 3
   * config('smtp'); // { host, maxRetries }
   */
  config: ConfigReader<Tree, Paths<Tree>, Narrowed>;
  /**
   * Returns a flag's value. A rollout requires a user.
   * @example
   * flag('dark_mode');
   * flag('new_checkout', { id: user.id });
   */
  flag: FlagReader<Flags, keyof Flags>;
  /**
   * Returns a flag's value together with the reason for it.
   * @example
   * explain('dark_mode').message; // 'FEATURE_DARK_MODE gives everyone true.'
   */
  explain: FlagExplainer<Flags, keyof Flags>;
  /**
   * Collects the public variables and this user's public flag results, to send to the browser with
   * `<PublicEnv>` or `publicScript`.
   * @example
   * <PublicEnv values={publicValues({ id: user.id })}>{children}</PublicEnv>
   */
  publicValues: PublicValuesReader<Flags>;
}
