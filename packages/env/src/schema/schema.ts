import type { Paths } from '@keyrail/core';
import type { Feature, FeatureSpec } from './feature.js';
import type { FieldSpec } from './field-spec.js';
import type { EnvRule } from './rule.js';

interface Declaration<Kind> {
  /** Where `defineEnv` was called, as a file and line. */
  readonly origin?: () => string | undefined;
  /** The other declarations of this name, which it has merged with or overrides. */
  readonly replaces?: readonly Kind[];
}

export interface Variable extends Declaration<Variable> {
  readonly name: string;
  /** The keys that lead to it from its section. */
  readonly path: readonly string[];
  /** Whether browser code may read it: it is under `public` or `shared`. */
  readonly public: boolean;
  readonly shared?: boolean;
  readonly spec: FieldSpec;
}

export interface Flag extends Declaration<Flag> {
  readonly name: string;
  readonly variable: string;
  readonly spec: FeatureSpec;
}

/** Plain data, because the command reads schemas that another copy of this module has made. */
export interface SchemaData {
  readonly version: 1;
  /** With its underscore, as in `NEXT_PUBLIC_`. */
  readonly prefix: string;
  readonly variables: readonly Variable[];
  readonly flags: readonly Flag[];
  readonly rules?: readonly EnvRule[];
}

export const sectionOf = (variable: Variable): 'public' | 'shared' | 'server' =>
  variable.shared ? 'shared' : variable.public ? 'public' : 'server';

/** The name in the environment. */
export const nameOf = (entry: Variable | Flag): string =>
  'path' in entry ? entry.name : entry.variable;

/** The variable that may name a file with the value, for a field with the `file` option. */
export const fileVariableOf = ({ name, spec }: Variable): string | undefined =>
  spec.file ? `${name}_FILE` : undefined;

/**
 * What `defineEnv` returns. `Public` and `Server` map names to values, and `Tree` holds each value
 * at its path, in a one-item tuple that marks where the path ends. `Narrowed` has, by a group's
 * path, what the rules say of that group.
 */
export interface EnvSchema<
  Public = unknown,
  Server = unknown,
  Tree = unknown,
  Flags = unknown,
  Narrowed = unknown,
> {
  readonly '~schema': SchemaData;
  /** For the compiler only. */
  readonly '~types'?: {
    readonly public: Public;
    readonly server: Server;
    readonly tree: Tree;
    readonly flags: Flags;
    readonly narrowed?: Narrowed;
  };
}

export type TypesOf<Schema extends EnvSchema | Feature> = NonNullable<Schema['~types']>;

/** The public and shared variables' names, such as `NEXT_PUBLIC_API_URL`. */
export type PublicName<Schema extends EnvSchema> = keyof TypesOf<Schema>['public'] & string;

/** The server variables' names, such as `SMTP_MAX_RETRIES`. */
export type ServerName<Schema extends EnvSchema> = keyof TypesOf<Schema>['server'] & string;

/**
 * The union of all names that `env()` takes.
 * @example
 * type Name = EnvName<typeof schema>; // 'NEXT_PUBLIC_API_URL' | 'PORT'
 */
export type EnvName<Schema extends EnvSchema> = PublicName<Schema> | ServerName<Schema>;

/** Every path that `config()` takes, such as `smtp` and `smtp.maxRetries`. */
export type ConfigPath<Schema extends EnvSchema> = Paths<TypesOf<Schema>['tree']>;

/** Every name that `flag()` takes. */
export type FlagName<Schema extends EnvSchema> = keyof TypesOf<Schema>['flags'] & string;

/** The names of the flags' environment variables, such as `FEATURE_DARK_MODE`. */
export type FlagVariable<Schema extends EnvSchema> = `FEATURE_${Uppercase<FlagName<Schema>>}`;

/** The names of the flags with `public: true`, which browser code can read. */
export type PublicFlagName<Schema extends EnvSchema> = PublicKeys<TypesOf<Schema>['flags']>;

/** The last step drops this alias, so that errors and declarations show the names themselves. */
export type PublicKeys<Flags> = {
  [Name in keyof Flags]: Flags[Name] extends Feature
    ? TypesOf<Flags[Name]>['public'] extends true
      ? Name
      : never
    : never;
}[keyof Flags] extends infer Names extends keyof Flags
  ? Names
  : never;

export type FeatureValue<Each> = Each extends Feature ? TypesOf<Each>['value'] : never;

export function isSchema(value: unknown): value is EnvSchema {
  return '~schema' in Object(value);
}

export function dataOf(schema: EnvSchema): SchemaData {
  if (isSchema(schema)) return schema['~schema'];
  throw new TypeError('Expected a schema from defineEnv().');
}
