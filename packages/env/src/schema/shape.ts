import type { ConstantCase, Get, StripPrefix } from '@keyrail/core';
import type { Field } from './field-spec.js';
import type { Output } from './field-types.js';
import type { StandardSchema } from './standard-schema.js';

// The types that turn a schema's sections into names. Those that end up in a schema's type are
// conditional at the top, which leaves their results without an alias: a package that exports its
// schema can then write them out in its declarations.

/** Fields, and groups of them. */
export interface Shape {
  readonly [key: string]: Field | StandardSchema | Shape;
}

export type Leaf = { readonly '~field': unknown } | { readonly '~standard': unknown };

export type Named<Name = string> = { readonly '~field': { readonly name: Name } };

/** A key in capitals stays as written, which keeps `A__B` and spares the compiler the splitting. */
export type Word<Key extends string> = Key extends Uppercase<Key> ? Key : ConstantCase<Key>;

export type WithUnderscore<Start extends string> = Start extends `${string}_` ? Start : `${Start}_`;

/** The variable of the field `Of`, which stands at `Key` in a group whose names begin with `Start`. */
export type NameAt<Of, Key extends string, Start extends string> = unknown extends Of
  ? `${Start}${Word<Key>}`
  : Of extends Named<infer Name extends string>
    ? Name
    : `${Start}${Word<Key>}`;

/**
 * The keys whose names must be worked out: groups, keys not in capitals, and fields with a `name`.
 * Each other key is its own name, so the compiler takes those as one union and does not visit them.
 */
export type DerivedKeys<Group> = (
  | Exclude<keyof Group, Uppercase<keyof Group & string>>
  | KeysOf<Group, Exclude<Group[keyof Group], Leaf> | Extract<Group[keyof Group], Named>>
) &
  string;

/** The keys that hold one of these values. Fields share their types, so there are few to sort. */
export type KeysOf<Group, Values> = [Values] extends [never]
  ? never
  : { [Key in keyof Group]: Group[Key] extends Values ? Key : never }[keyof Group];

/**
 * Each variable under `Keys` as `NAME=section.path`. As objects, the compiler would go through all
 * of them again at every call of `env()`; a union of strings it leaves alone.
 */
export type Entries<
  Group,
  Start extends string,
  Path extends string,
  Keys = keyof Group,
> = Keys extends keyof Group & string
  ? [Group[Keys]] extends [Leaf]
    ? `${NameAt<Group[Keys], Keys, Start>}=${Path}.${Keys}`
    : Entries<Group[Keys], `${Start}${Word<Keys>}_`, `${Path}.${Keys}`>
  : never;

export type NameOf<Entry> = Entry extends `${infer Name}=${string}` ? Name : never;
type PathOf<Entry> = Entry extends `${string}=${infer Path}` ? Path : never;

/** `server.smtp.host` gives `smtp.host`. */
type InSection<Path> = Path extends `${string}.${infer Rest}` ? Rest : never;

type At<Group, Path extends string> = Path extends keyof Group ? Group[Path] : Get<Group, Path>;

/** With an `as` clause for the prefix, the compiler would build all names again at each `env()`. */
type PlainValues<Group, Start extends string, Keys extends keyof Group> = [Keys] extends [never]
  ? unknown
  : Start extends ''
    ? { -readonly [Key in Keys]: Output<Group[Key]> }
    : { [Name in `${Start}${Keys & string}`]: Output<At<Group, StripPrefix<Name, Start>>> };

type DerivedValues<Group, All> = [All] extends [never]
  ? unknown
  : { [Entry in All as NameOf<Entry>]: Output<At<Group, InSection<PathOf<Entry>>>> };

/** `Section` makes the entries those that the search for clashes has already worked out. */
export type ValuesByName<Group, Start extends string, Section extends string> = [
  keyof Group,
] extends [never]
  ? NonNullable<unknown>
  : PlainValues<Group, Start, Exclude<keyof Group, DerivedKeys<Group>>> &
      DerivedValues<Group, Entries<Group, Start, Section, DerivedKeys<Group>>>;

export type PathsByName<All> = { [Entry in All as NameOf<Entry>]: PathOf<Entry> };

/** The paths that `config()` takes, by name. */
export type ConfigPaths<All> = { [Entry in All as NameOf<Entry>]: InSection<PathOf<Entry>> };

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
