import type { Get, Leaves, Paths, PlaceholderNames } from '@keyrail/core';

// What the generator works out, as far as the compiler can from the type of imported JSON.

type Category = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';
type Suffix = `_ordinal_${Category}` | `_${Category}`;

type Without<Key, End extends string> = Key extends `${infer Base}${End}` ? Base : never;

type BaseOf<Key> = Key extends `${infer Base}_ordinal_${Category}`
  ? Base
  : Without<Key, `_${Category}`>;

/** `k_other` is a plural form beside another form or a bare key, or where it shows the count. */
type Plurals<Tree, Keys, Base = BaseOf<Extract<Keys, `${string}_other`>>> = Base extends string
  ? [Extract<Base | Exclude<`${Base}${Suffix}`, `${Base}_other`>, Keys>] extends [never]
    ? Get<Tree, `${Base}_other`> extends `${string}{{${'count' | ' count'}${string}`
      ? Base
      : never
    : Base
  : never;

type Fold<Key, Plural> = Key extends string
  ? [Extract<BaseOf<Key>, Plural>] extends [never]
    ? Key
    : BaseOf<Key>
  : never;

type Formatted<Text, Name extends string, Format extends string> = [
  Extract<Text, `${string}{{${'' | ' '}${Name},${'' | ' '}${Format}${string}`>,
] extends [never]
  ? false
  : true;

type ValueOf<Text, Name extends string> = Name extends 'count'
  ? number | bigint
  : true extends Formatted<Text, Name, 'number' | 'currency'>
    ? number | bigint
    : true extends Formatted<Text, Name, 'datetime'>
      ? Date | number
      : true extends Formatted<Text, Name, 'relativetime'>
        ? number
        : true extends Formatted<Text, Name, 'list'>
          ? readonly string[]
          : true extends Formatted<Text, Name, ''>
            ? string | number | bigint | boolean | object
            : string | number | bigint;

type Head<Name> = Name extends `${infer First}.${string}` ? First : Name;

type Fields<Text, Names extends string, Taken extends string = ''> = {
  [Name in Head<Names>]: Name extends Names
    ? ValueOf<Text, `${Taken}${Name}`>
    : Fields<Text, Names extends `${Name}.${infer Rest}` ? Rest : never, `${Taken}${Name}.`>;
};

type TagsOf<Text> = Text extends `${string}<${infer Inside}>${infer Rest}`
  ?
      | (Inside extends `${string}${'=' | '<'}${string}`
          ? never
          : Inside extends `/${infer Name}` | `${infer Name} /`
            ? Name
            : Without<Inside, '/'>)
      | TagsOf<Rest>
  : never;

type Part<Names, Fields> = [Names] extends [never] ? unknown : Fields;

type Describe<Kind, Text extends string, Names extends string, Extra> = {
  '~message': {
    kind: Kind;
    accepts: (
      params: Part<Names, Fields<Text, Names>> &
        Extra &
        // Without `as const`, and behind a reference, the parameters are not known.
        Part<
          string extends Text ? 1 : Extract<Text, `${string}$t(${string}`>,
          Record<string, unknown>
        >,
    ) => void;
    needs: Head<Names> | (Extra extends { ordinal: true } ? 'ordinal' : never);
    tags: Text extends unknown ? TagsOf<Text> : never;
  };
};

type NamesOf<Text extends string> = string extends Text ? never : PlaceholderNames<Text>;

/** Each way to read a key as `base_context`. */
type Readings<Key, Taken extends string = ''> = Key extends `${infer Head}_${infer Rest}`
  ?
      | (Rest extends `${string}.${string}` ? never : [`${Taken}${Head}`, Rest])
      | Readings<Rest, `${Taken}${Head}_`>
  : never;

/** The contexts by base, worked out once for all keys. */
type ContextsOf<Keys> = { [Reading in Readings<Keys> as Reading[0]]: Reading[1] };

type KindOf<Value> = [Value] extends [readonly (infer Item)[]]
  ? [Extract<Item, object>] extends [never]
    ? 'list'
    : 'an array of objects, which needs the generator'
  : 'text';

type MessageOf<
  Value,
  Count extends string,
  Extra,
  Text extends string = Extract<Value extends readonly (infer Item)[] ? Item : Value, string>,
> = Describe<KindOf<Value>, Text, NamesOf<Text> | Count, Extra>;

type Ordinal<Keys, Key extends string> = Part<
  Extract<`${Key}_ordinal_${Category}`, Keys>,
  [Extract<`${Key}_${Category}`, Keys>] extends [never] ? { ordinal: true } : { ordinal?: boolean }
>;

// `Extract` takes the few candidates first and the many keys second, which is a look-up each.
type Table<
  Tree,
  Keys extends string,
  Plural,
  Folded extends string = Fold<Keys, Plural>,
  Contexts = ContextsOf<Folded>,
> = {
  [Key in Folded]: MessageOf<
    Get<Tree, Key extends Plural ? Extract<Key | `${Key}${Suffix}`, Keys> : Key>,
    Key extends Plural ? 'count' : never,
    (Key extends Plural ? Ordinal<Keys, Key> : unknown) &
      (Contexts extends Record<Key, infer Context> ? { context?: Context | undefined } : unknown)
  >;
};

type Nested<Tree, Messages, Plural, Taken extends string = ''> = {
  [Name in keyof Tree & (string | number) as Fold<
    `${Taken}${Name}`,
    Plural
  > extends `${Taken}${infer Own}`
    ? Own
    : never]: Fold<`${Taken}${Name}`, Plural> extends infer Key extends keyof Messages
    ? Messages[Key]
    : Nested<Tree[Name], Messages, Plural, `${Taken}${Name}.`>;
};

/** The `~types` of a catalog whose source locale has the namespaces of `Tree`. */
export type ResourceTypes<
  Tree,
  Plural = Plurals<Tree, Leaves<Tree>>,
  Messages = Table<Tree, Leaves<Tree>, Plural>,
> = {
  messages: Messages & object;
  keys: Nested<Tree, Messages, Plural>;
  scope: Exclude<Paths<Tree>, Leaves<Tree>>;
};
