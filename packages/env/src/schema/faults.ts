import type { StripPrefix } from '@keyrail/core';
import type { Field } from './field-spec.js';
import type { Output } from './field-types.js';
import type { EnvName, EnvSchema, FlagVariable } from './schema.js';
import type {
  DerivedKeys,
  Entries,
  KeysOf,
  Leaf,
  NameAt,
  Named,
  NameOf,
  PathsByName,
  Word,
} from './shape.js';

// The compiler's twin of `collect.ts` and `merge.ts`. A fault is a sentence in the place of a field.
// No field is a string, so the compiler refuses it there and prints the sentence.

/** What a declaration is held against. */
export interface Scope<
  Start extends string = string,
  Taken = unknown,
  Base = unknown,
  Overrides = unknown,
> {
  /** The public prefix. */
  start: Start;
  /** By name, the schema's own paths that give it. */
  taken: Taken;
  /** The union of the extended schemas. */
  base: Base;
  overrides: Overrides;
}

export type InheritedNames<Base> = Base extends EnvSchema
  ? EnvName<Base> | FlagVariable<Base>
  : never;

type FlagEntries<Flags> = {
  [Key in keyof Flags & string]: `FEATURE_${Uppercase<Key>}=flags.${Key}`;
}[keyof Flags & string];

/** The entries whose names are not simply their keys. Only with these can a plain key clash. */
export type DerivedEntries<Start extends string, Public, Server, Shared> =
  | Entries<Public, Start, 'public', DerivedKeys<Public>>
  | Entries<Server, '', 'server', DerivedKeys<Server>>
  | Entries<Shared, '', 'shared'>;

/** The names that a plain key must not have. */
export type Contested<Start extends string, Public, Server, Shared, Flags, Base> =
  NameOf<DerivedEntries<Start, Public, Server, Shared> | FlagEntries<Flags>> | InheritedNames<Base>;

/** The keys under `public` that may be at fault. The rest are not looked at one by one. */
export type PublicSuspects<Public, Start extends string, Names> =
  | DerivedKeys<Public>
  | (keyof Public & StripPrefix<Names, Start>)
  | KeysOf<Public, Extract<Public[keyof Public], Field<unknown, true>>>;

export type ServerSuspects<Server, Start extends string, Names> =
  DerivedKeys<Server> | Extract<keyof Server, Names | `${Start}${string}`>;

export type Taken<Start extends string, Public, Server, Shared, Flags, Names> = PathsByName<
  | Entries<Public, Start, 'public', PublicSuspects<Public, Start, Names>>
  | Entries<Server, '', 'server', ServerSuspects<Server, Start, Names>>
  | Entries<Shared, '', 'shared'>
  | FlagEntries<Flags>
>;

export type Faults<
  Group,
  Start extends string,
  Path extends string,
  In extends Scope,
  Keys = keyof Group,
> = {
  [Key in Keys & keyof Group & string]: Group[Key] extends Leaf
    ? Fault<NameAt<Group[Key], Key, Start>, `${Path}.${Key}`, Group[Key], In>
    : Faults<Group[Key], `${Start}${Word<Key>}_`, `${Path}.${Key}`, In>;
};

type Fault<Name extends string, Path extends string, Of, In extends Scope> = [string, Of] extends [
  Name,
  Named,
]
  ? `The name of ${Path} must be a literal. Write it in place, or add as const`
  : [Path, Name] extends [`server.${string}`, `${In['start']}${string}`]
    ? `${Name} has the public prefix, so it cannot be under server`
    : [Path, Of] extends [
          `${infer Section extends 'public' | 'shared'}.${string}`,
          Field<unknown, true>,
        ]
      ? `${Name} is a secret, so it cannot be under ${Section}`
      : [Path, StripPrefix<Name, In['start']>] extends [`public.${string}`, never]
        ? `${Name} lacks the public prefix, so it belongs under shared`
        : Clash<Name, Path, Output<Of>, In>;

export type FlagFault<
  Key extends string,
  Of,
  In extends Scope,
> = Key extends `${string}${'-' | '.' | ' ' | ':' | '/'}${string}`
  ? `flags.${Key} does not give a variable's name. Use letters, digits and _`
  : Clash<`FEATURE_${Uppercase<Key>}`, `flags.${Key}`, Of, In>;

type Clash<Name extends string, Path, Value, In extends Scope> =
  In['taken'] extends Record<Name, infer Paths extends string>
    ? [Paths] extends [Path]
      ? Redeclared<Name, Path, [Value], InheritedValue<In['base'], Name>, In['overrides']>
      : `${Name} is also the name of ${Exclude<Paths, Path>}`
    : unknown;

/** What each extended schema has under a name, in a tuple: a variable's value, or a feature. */
type InheritedValue<Base, Name> =
  Base extends EnvSchema<infer Public, infer Server, unknown, infer Flags>
    ? Name extends keyof Public
      ? [Public[Name]]
      : Name extends keyof Server
        ? [Server[Name]]
        : {
            [Key in keyof Flags & string]: Name extends `FEATURE_${Uppercase<Key>}`
              ? [Flags[Key]]
              : never;
          }[keyof Flags & string]
    : never;

/** The types show only a part of a declaration. `defineEnv` compares the rest when it runs. */
type Redeclared<Name extends string, Path, Own, Inherited, Overrides> = [Inherited] extends [never]
  ? unknown
  : Name extends Overrides
    ? [Own] extends [Inherited]
      ? unknown
      : Path extends `flags.${string}`
        ? unknown
        : `${Name} may give values that the inherited declaration does not. An override can only tighten`
    : [Own, Inherited] extends [Inherited, Own]
      ? unknown
      : `${Name} is also the name of an entry of a schema under extends, with another type. Make them equal, or list it in override`;
