import type { Field, FieldOptions } from './field-spec.js';
import type {
  DurationString,
  EmailString,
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
type Made<Value, Default, Optional, In, Secret extends boolean> = NoInfer<
  Field<Value | Unset<Default, Optional, In>, true extends Secret ? true : false>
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
>(
  options?: FieldOptions<Default, Optional, In, Secret> & Extra,
) => Made<Value, Default, Optional, In, Secret>;

export interface Range {
  min?: number;
  max?: number;
}

export interface TextRules {
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
}

export interface UrlRules {
  /** Without the colon, such as `['https']`. */
  protocols?: readonly string[];
}

export interface ListRules {
  /** A comma unless given. */
  separator?: string;
}

type OneOf = <
  const Value extends string,
  Default extends NoInfer<Value> | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
>(
  values: readonly Value[],
  options?: FieldOptions<Default, Optional, In, Secret>,
) => Made<Value, Default, Optional, In, Secret>;

type ListOf = <
  Item extends Field<unknown, false> | StandardSchema,
  Default extends readonly Output<Item>[] | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
>(
  item: Item,
  options?: FieldOptions<Default, Optional, In, Secret> & ListRules,
) => Made<Output<Item>[], Default, Optional, In, Secret>;

type From = <
  Schema extends StandardSchema,
  Default extends Output<Schema> | undefined = undefined,
  Optional extends boolean = false,
  In extends Modes = undefined,
  Secret extends boolean = false,
>(
  schema: Schema,
  options?: FieldOptions<Default, Optional, In, Secret>,
) => Made<Output<Schema>, Default, Optional, In, Secret>;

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
  url: Maker<UrlString, UrlRules>;
  email: Maker<EmailString>;
  uuid: Maker<UuidString>;
  semver: Maker<SemverString>;
  /** `500ms`, `30s` or `1h30m`, as a number of milliseconds. */
  duration: Maker<number, unknown, number | DurationString>;
  oneOf: OneOf;
  /** Items between commas: strings, or each read by the given field. */
  list: ListOf & Maker<string[], ListRules, readonly string[]>;
  /** JSON, which a Standard Schema can check and give a type. */
  json: From & Maker<unknown>;
  /** A Standard Schema, with options such as `secret` and `description`. */
  from: From;
}
