import type { ConstantCase, Get, Prefix, StripPrefix } from '@keyrail/core';
import type { Field } from './field-spec.js';
import type { Output } from './field-types.js';
import type { EnvName, EnvSchema, FlagVariable } from './schema.js';
import type { StandardSchema } from './standard-schema.js';

// The types that turn `public` and `server` into names. Those that end up in a schema's type are
// conditional at the top, which leaves their results without an alias: a package that exports its
// schema can then write them out in its declarations.

/** Fields, and groups of them. */
export interface Shape {
  readonly [key: string]: Field | StandardSchema | Shape;
}

type Leaf = { readonly '~field': unknown } | { readonly '~standard': unknown };

/** A key in capitals stays as written, which keeps `A__B` and spares the compiler the splitting. */
type Word<Key extends string> = Key extends Uppercase<Key> ? Key : ConstantCase<Key>;

export type WithUnderscore<Start extends string> = Start extends `${string}_` ? Start : `${Start}_`;

/**
 * Each variable as `NAME=section.path`. As objects, the compiler would go through all of them again
 * at every call of `env()`; a union of strings it leaves alone.
 */
export type Entries<Group, Start extends string, Path extends string> = {
  [Key in keyof Group & string]: Group[Key] extends Leaf
    ? `${Prefix<Word<Key>, Start>}=${Path}.${Key}`
    : Entries<Group[Key], `${Start}${Word<Key>}_`, `${Path}.${Key}`>;
}[keyof Group & string];

export type FlagEntries<Flags> = {
  [Key in keyof Flags & string]: `FEATURE_${Uppercase<Key>}=flags.${Key}`;
}[keyof Flags & string];

/** The names that these schemas have taken, in the form of `Entries`. */
export type InheritedEntries<Base> = Base extends EnvSchema
  ? `${EnvName<Base> | FlagVariable<Base>}=an entry of a schema under extends`
  : never;

type NameOf<Entry> = Entry extends `${infer Name}=${string}` ? Name : never;
type PathOf<Entry> = Entry extends `${string}=${infer Path}` ? Path : never;

type At<Group, Path extends string> = Path extends keyof Group ? Group[Path] : Get<Group, Path>;

/** `Section` makes the entries those that the search for clashes has already worked out. */
export type ValuesByName<Group, Start extends string, Section extends string> = [
  Entries<Group, Start, Section>,
] extends [infer All]
  ? {
      [Entry in All as NameOf<Entry>]: Output<At<Group, StripPrefix<PathOf<Entry>, `${Section}.`>>>;
    }
  : never;

export type PathsByName<All> = { [Entry in All as NameOf<Entry>]: PathOf<Entry> };

export type Tree<Group> = Group extends Leaf
  ? [Output<Group>]
  : { -readonly [Key in keyof Group]: Tree<Group[Key]> };

/** Groups with one name become one group. Otherwise `Over` wins. */
export type Merge<Under, Over> = [keyof Under] extends [never]
  ? Over
  : Over extends unknown[]
    ? Over
    : Under extends unknown[]
      ? Over
      : {
          [Key in keyof Under | keyof Over]: Key extends keyof Over
            ? Key extends keyof Under
              ? Merge<Under[Key], Over[Key]>
              : Over[Key]
            : Under[Key & keyof Under];
        };

/**
 * Has a sentence in the place of each field that is at fault. No field is a string, so the compiler
 * refuses it there and prints the sentence.
 */
export type Faults<Group, Start extends string, Path extends string, Taken, Reserved> = {
  [Key in keyof Group]: Key extends string
    ? Group[Key] extends Leaf
      ? Fault<Prefix<Word<Key>, Start>, `${Path}.${Key}`, Group[Key], Taken, Reserved>
      : Faults<Group[Key], `${Start}${Word<Key>}_`, `${Path}.${Key}`, Taken, Reserved>
    : unknown;
};

type Fault<Name extends string, Path, Of, Taken, Reserved> = Name extends Reserved
  ? `${Name} has the public prefix, so it cannot be under server`
  : [Path, Of] extends [`public.${string}`, Field<unknown, true>]
    ? `${Name} is a secret, so it cannot be under public`
    : Clash<Name, Path, Taken>;

export type FlagFault<
  Key extends string,
  Taken,
> = Key extends `${string}${'-' | '.' | ' ' | ':' | '/'}${string}`
  ? `flags.${Key} does not give a variable's name. Use letters, digits and _`
  : Clash<`FEATURE_${Uppercase<Key>}`, `flags.${Key}`, Taken>;

type Clash<Name extends string, Path, Taken> =
  Taken extends Record<Name, infer Paths extends string>
    ? [Paths] extends [Path]
      ? unknown
      : `${Name} is also the name of ${Exclude<Paths, Path>}`
    : unknown;
