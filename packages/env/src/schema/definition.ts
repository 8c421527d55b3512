import type {
  Contested,
  DerivedEntries,
  Faults,
  FlagFault,
  PublicSuspects,
  Scope,
  ServerSuspects,
  Taken,
} from './faults.js';
import type { Feature } from './feature.js';
import type { CheckedChoices, EnvRule, Narrowings } from './rule.js';
import type { EnvSchema } from './schema.js';
import type { ConfigPaths, Merge, Shape, Tree, ValuesByName } from './shape.js';

// What `defineEnv` takes and gives.

type ScopeOf<Start extends string, Public, Server, Shared, Flags, Base, Overrides> = Scope<
  Start,
  Taken<
    Start,
    Public,
    Server,
    Shared,
    Flags,
    Contested<Start, Public, Server, Shared, Flags, Base>
  >,
  Base,
  Overrides
>;

/**
 * The conditions on `Shape` and `Feature` only put off the search for faults until the section is
 * inferred. Without them, the compiler would work out a generic search as the context of each
 * field, which more than doubles its work, and before 5.9 ends in TS2589.
 */
export interface Definition<
  Prefix,
  Start extends string,
  Public,
  Server,
  Shared,
  Flags,
  Bases extends readonly EnvSchema[],
  Overrides,
  Rules,
> {
  /**
   * The prefix of public variables, such as `VITE` or `EXPO_PUBLIC`. An underscore is added to it.
   * @default 'NEXT_PUBLIC'
   */
  prefix?: Prefix;
  /**
   * Schemas to inherit variables, flags and rules from. Equal declarations of one name merge.
   * @example
   * defineEnv({ extends: [databaseSchema], server: { PORT: field.port() } });
   */
  extends?: Bases;
  /**
   * The inherited variables that this schema redeclares on purpose, for example to make one
   * required.
   * @example
   * defineEnv({ extends: [logging], override: ['SENTRY_DSN'], server: { SENTRY_DSN: field.url() } });
   */
  override?: readonly Overrides[];
  /**
   * Variables that both server and browser code can read. Write the keys without the prefix.
   * @example
   * public: { API_URL: field.url() } // NEXT_PUBLIC_API_URL
   */
  public?: Public &
    NoInfer<
      Shape extends Public
        ? unknown
        : Faults<
            Public,
            Start,
            'public',
            ScopeOf<Start, Public, Server, Shared, Flags, Bases[number], Overrides>,
            PublicSuspects<
              Public,
              Start,
              Contested<Start, Public, Server, Shared, Flags, Bases[number]>
            >
          >
    >;
  /**
   * Like `public`, for variables whose names have no prefix.
   * @example
   * shared: { NODE_ENV: field.oneOf(['development', 'test', 'production']) }
   */
  shared?: Shared &
    NoInfer<
      Shape extends Shared
        ? unknown
        : Faults<
            Shared,
            '',
            'shared',
            ScopeOf<Start, Public, Server, Shared, Flags, Bases[number], Overrides>
          >
    >;
  /**
   * Variables that only server code can read. A variable's name is its path in CONSTANT_CASE.
   * @example
   * server: { smtp: { maxRetries: field.integer() } } // SMTP_MAX_RETRIES
   */
  server?: Server &
    NoInfer<
      Shape extends Server
        ? unknown
        : Faults<
            Server,
            '',
            'server',
            ScopeOf<Start, Public, Server, Shared, Flags, Bases[number], Overrides>,
            ServerSuspects<
              Server,
              Start,
              Contested<Start, Public, Server, Shared, Flags, Bases[number]>
            >
          >
    >;
  /**
   * Feature flags. Each reads a variable that starts with `FEATURE_`.
   * @example
   * flags: { dark_mode: feature.toggle() } // FEATURE_DARK_MODE
   */
  flags?: Flags &
    NoInfer<
      Record<string, Feature> extends Flags
        ? unknown
        : {
            [Key in keyof Flags & string]: FlagFault<
              Key,
              Flags[Key],
              ScopeOf<Start, Public, Server, Shared, Flags, Bases[number], Overrides>
            >;
          }
    >;
  /**
   * Conditions that involve several variables. A broken rule fails like an invalid variable.
   * @example
   * rules: [
   *   { when: 'STORAGE', is: 's3', require: ['BUCKET'] },
   *   { check: (env) => env('POOL_MIN') <= env('POOL_MAX'), message: 'The pool is too small.' },
   * ]
   */
  rules?: Rules &
    readonly EnvRule<NoInfer<AllValues<Start, Public, Server, Shared, Bases, Overrides>>>[] &
    NoInfer<CheckedChoices<Rules, AllValues<Start, Public, Server, Shared, Bases, Overrides>>>;
}

type Part = 'public' | 'server' | 'tree' | 'flags' | 'narrowed';

/** Without the variables and flags that have these names. */
type Without<Values, Names, Of> = [Names] extends [never]
  ? Values
  : {
      [Key in keyof Values & string as (
        Of extends 'flags'
          ? `FEATURE_${Uppercase<Key>}`
          : Key
      ) extends Names
        ? never
        : Key]: Values[Key];
    };

/** One part of each extended schema, with `Own` on top. */
type Extend<Bases, Of extends Part, Own, Overrides = never> = Bases extends readonly [
  ...infer Rest,
  EnvSchema<infer Public, infer Server, infer Nodes, infer Flags, infer Narrowed>,
]
  ? Extend<
      Rest,
      Of,
      Of extends 'tree'
        ? Merge<Nodes, Own>
        : Without<
            { public: Public; server: Server; flags: Flags; narrowed: Narrowed }[Exclude<
              Of,
              'tree'
            >],
            Overrides,
            Of
          > &
            Own,
      Overrides
    >
  : Own;

type PublicValues<Start extends string, Public, Shared, Bases, Overrides> = Extend<
  Bases,
  'public',
  [keyof Shared] extends [never]
    ? ValuesByName<Public, Start, 'public'>
    : ValuesByName<Public, Start, 'public'> & ValuesByName<Shared, '', 'shared'>,
  Overrides
>;

/** The condition keeps the compiler from going through a section that it has not inferred yet. */
type AllValues<
  Start extends string,
  Public,
  Server,
  Shared,
  Bases,
  Overrides,
> = unknown extends Server
  ? unknown
  : PublicValues<Start, Public, Shared, Bases, Overrides> &
      Extend<Bases, 'server', ValuesByName<Server, '', 'server'>, Overrides>;

type Combined<
  Start extends string,
  Public,
  Server,
  Shared,
  Flags,
  Bases,
  Overrides,
  Rules,
> = Bases extends unknown
  ? EnvSchema<
      PublicValues<Start, Public, Shared, Bases, Overrides>,
      Extend<Bases, 'server', ValuesByName<Server, '', 'server'>, Overrides>,
      Extend<Bases, 'tree', Merge<Tree<Public>, Merge<Tree<Shared>, Tree<Server>>>>,
      Extend<Bases, 'flags', Flags, Overrides>,
      Extend<
        Bases,
        'narrowed',
        readonly unknown[] extends Rules
          ? unknown
          : Narrowings<
              Rules,
              AllValues<Start, Public, Server, Shared, Bases, Overrides>,
              ConfigPaths<DerivedEntries<Start, Public, Server, Shared>>
            >
      >
    >
  : never;

/**
 * The `infer` hides the schema's parts from the call's context, as in `createEnv(defineEnv(…))`,
 * from which the compiler would try to infer them. Unlike `NoInfer`, it leaves no trace in declarations.
 */
export type SchemaOf<Start extends string, Public, Server, Shared, Flags, Bases, Overrides, Rules> =
  Combined<
    Start,
    Public,
    Server,
    Shared,
    Flags,
    Bases,
    Overrides,
    Rules
  > extends infer Schema extends EnvSchema
    ? Schema
    : never;
