import type { Get, Paths } from '@keyrail/core';
import type { PublicValues } from '../browser/slots.js';
import type { Explanation, FlagUser } from '../flags/evaluate.js';
import type { Feature } from '../schema/feature.js';
import type { FeatureValue, PublicKeys } from '../schema/schema.js';

// Each reader takes its names as a type argument of their own. Written inside the signature, `keyof`
// would be worked out again at every call.

export type EnvReader<Values, Names extends keyof Values> = <Name extends Names>(
  name: Name,
) => Values[Name];

type Unbox<Node> = Node extends [infer Value] ? Value : { [Key in keyof Node]: Unbox<Node[Key]> };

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

export type FlagReader<Flags, Names extends keyof Flags> = <Name extends string>(
  name: Known<Name, Names>,
  ...user: UserArgument<Flags[Name & Names]>
) => FeatureValue<Flags[Name & Names]>;

export type FlagExplainer<Flags, Names extends keyof Flags> = <Name extends string>(
  name: Known<Name, Names>,
  ...user: UserArgument<Flags[Name & Names]>
) => Explanation<FeatureValue<Flags[Name & Names]>>;

export type PublicValuesReader<Flags> = (
  ...user: UserArgument<Flags[PublicKeys<Flags>]>
) => PublicValues;

/** What `createEnv` returns. The functions do not use `this`, so they can be taken apart. */
export interface Env<Values, Tree, Flags, Narrowed = unknown> {
  /** A variable's value, by its name. */
  env: EnvReader<Values, keyof Values>;
  /** A value or a group of values, by its path in the schema. */
  config: ConfigReader<Tree, Paths<Tree>, Narrowed>;
  flag: FlagReader<Flags, keyof Flags>;
  /** A flag's value, and why it has it. */
  explain: FlagExplainer<Flags, keyof Flags>;
  /** The public variables and this user's public flags, for `publicScript` or `<PublicEnv>`. */
  publicValues: PublicValuesReader<Flags>;
}
