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
  ? [Extract<Keys, Base | Exclude<`${Base}${Suffix}`, `${Base}_other`>>] extends [never]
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

type Contexts<Keys, Key extends string> = Keys extends `${Key}_${infer Context}`
  ? Exclude<Context, `${string}.${string}`>
  : never;

type MessageOf<
  Value,
  Count extends string,
  Extra,
  Text extends string = Extract<Value extends readonly (infer Item)[] ? Item : Value, string>,
> = Describe<
  [Value] extends [readonly unknown[]] ? 'list' : 'text',
  Text,
  NamesOf<Text> | Count,
  Extra
>;

type Ordinal<Forms, Key extends string> = Part<
  Extract<Forms, `${Key}_ordinal_${string}`>,
  [Extract<Forms, `${Key}_${Category}`>] extends [never] ? { ordinal: true } : { ordinal?: boolean }
>;

type Table<Tree, Keys extends string, Plural, Folded extends string = Fold<Keys, Plural>> = {
  [Key in Folded]: MessageOf<
    Get<Tree, Key extends Plural ? Extract<Keys, Key | `${Key}${Suffix}`> : Key>,
    Key extends Plural ? 'count' : never,
    (Key extends Plural ? Ordinal<Keys, Key> : unknown) &
      Part<Contexts<Folded, Key>, { context?: Contexts<Folded, Key> | undefined }>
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
