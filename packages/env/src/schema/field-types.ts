import type { Field, FieldOptions, NamedField } from './field-spec.js';
import type {
  DurationString,
  EmailString,
  PathProtocol,
  SemverString,
  UrlString,
  UuidString,
} from './formats.js';
import type { StandardSchema } from './standard-schema.js';

// Each option that decides the type has a type parameter of its own. One parameter for the whole
// object would be shorter, but the compiler would then let a misspelt option through.

type Modes = readonly string[] | undefined;

type Unset<Default, Optional, In> = undefined extends Default
  ? [Optional, In] extends [false, undefined]
    ? never
    : undefined
  : never;

/**
 * `NoInfer` keeps the place where a field stands from widening it. What may be a secret counts as
 * one, since `const options = { secret: true }` has only the type `boolean`.
 */
type Made<Value, Default, Optional, In, Secret extends boolean, Name extends string> = NoInfer<
  [Name] extends [never]
    ? Field<Value | Unset<Default, Optional, In>, true extends Secret ? true : false>
    : NamedField<Value | Unset<Default, Optional, In>, true extends Secret ? true : false, Name>
>;

export type Output<Leaf> = Leaf extends { readonly '~field': unknown; '~types'?: infer Types }
  ? NonNullable<Types>['value' & keyof NonNullable<Types>]
  : Leaf extends StandardSchema
    ? NonNullable<Leaf['~standard']['types']>['output']
    : never;

type Maker<Value, Extra = unknown, Given = Value> = <
  Default extends Given | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
  Name extends string = never,
>(
  options?: FieldOptions<Default, Optional, In, Secret, Name, Given> & Extra,
) => Made<Value, Default, Optional, In, Secret, Name>;

export interface Range {
  min?: number;
  max?: number;
}

export interface TextRules {
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
}

export interface UrlRules<Protocol extends string = string> {
  /** Without the colon, such as `['https']`. List `file` or `sqlite` to take `file:./local.db`. */
  protocols?: readonly Protocol[];
}

export interface ListRules {
  /** A comma unless given. */
  separator?: string;
}

/** A URL, or also a path such as `file:./local.db` where its protocol is listed. */
type UrlWith<Protocol> = UrlString | `${Extract<Protocol, PathProtocol>}:${string}`;

type Url = <
  Default extends NoInfer<UrlWith<Protocol>> | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
  Name extends string = never,
  Protocol extends string = never,
>(
  options?: FieldOptions<Default, Optional, In, Secret, Name, NoInfer<UrlWith<Protocol>>> &
    UrlRules<Protocol>,
) => Made<UrlWith<Protocol>, Default, Optional, In, Secret, Name>;

type OneOf = <
  const Value extends string,
  Default extends NoInfer<Value> | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
  Name extends string = never,
>(
  values: readonly Value[],
  options?: FieldOptions<Default, Optional, In, Secret, Name, NoInfer<Value>>,
) => Made<Value, Default, Optional, In, Secret, Name>;

type ListOf = <
  Item extends Field<unknown, false> | StandardSchema,
  Default extends readonly Output<Item>[] | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
  Name extends string = never,
>(
  item: Item,
  options?: FieldOptions<Default, Optional, In, Secret, Name, NoInfer<readonly Output<Item>[]>> &
    ListRules,
) => Made<Output<Item>[], Default, Optional, In, Secret, Name>;

type From = <
  Schema extends StandardSchema,
  Default extends Output<Schema> | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
  Name extends string = never,
>(
  schema: Schema,
  options?: FieldOptions<Default, Optional, In, Secret, Name, NoInfer<Output<Schema>>>,
) => Made<Output<Schema>, Default, Optional, In, Secret, Name>;

export interface FieldMakers {
  /** Any text, as it stands. */
  string: Maker<string, TextRules>;
  /** `true`, `1`, `yes` or `on`; `false`, `0`, `no` or `off`. In any letter case. */
  boolean: Maker<boolean>;
  integer: Maker<number, Range>;
  number: Maker<number, Range>;
  /** From 1 to 65535. With `min: 0` it also takes 0, for any free port. */
  port: Maker<number, Range>;
  /** An absolute URL with `://`, kept as written. */
  url: Url;
  email: Maker<EmailString>;
  uuid: Maker<UuidString>;
  semver: Maker<SemverString>;
  /** `500ms`, `30s` or `1h30m`, as a number of milliseconds. */
  duration: Maker<number, unknown, number | DurationString>;
  oneOf: OneOf;
  /** Items between commas, or a JSON array: strings, or each read by the given field. */
  list: ListOf & Maker<string[], ListRules, readonly string[]>;
  /** JSON, which a Standard Schema can check and give a type. */
  json: From & Maker<unknown>;
  /** A Standard Schema, with options such as `secret` and `description`. */
  from: From;
}
