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
  /** The smallest allowed value. */
  min?: number;
  /** The largest allowed value. */
  max?: number;
}

export interface TextRules {
  /** The smallest allowed length. */
  minLength?: number;
  /** The largest allowed length. */
  maxLength?: number;
  /** A pattern that the value must match. Use `^` and `$` to match the whole value. */
  pattern?: RegExp;
}

export interface UrlRules<Protocol extends string = string> {
  /**
   * The allowed protocols, without the colon. Listing `file` or `sqlite` also allows a path such as
   * `file:./local.db`.
   * @default any protocol
   * @example
   * protocols: ['postgres', 'file']
   */
  protocols?: readonly Protocol[];
}

export interface ListRules {
  /**
   * The text between items.
   * @default ','
   */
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
  /**
   * Any text. Spaces and quotes around it are kept.
   * @example
   * API_KEY: field.string({ secret: true, minLength: 32 })
   */
  string: Maker<string, TextRules>;
  /** A boolean: `true`, `1`, `yes` or `on`, or `false`, `0`, `no` or `off`, in any letter case. */
  boolean: Maker<boolean>;
  /**
   * A whole number, such as `42` or `-1`.
   * @example
   * POOL_SIZE: field.integer({ min: 1, default: 10 })
   */
  integer: Maker<number, Range>;
  /** A decimal number, such as `0.25` or `1e3`. */
  number: Maker<number, Range>;
  /** A port from 1 to 65535. Pass `min: 0` to also allow 0, which means any free port. */
  port: Maker<number, Range>;
  /**
   * An absolute URL with `://`. The value is the string as it was written, not a `URL` object.
   * @example
   * DATABASE_URL: field.url({ protocols: ['postgres'], secret: true })
   */
  url: Url;
  /** An email address, such as `ops@example.com`. */
  email: Maker<EmailString>;
  /** A UUID of any version, with hyphens. */
  uuid: Maker<UuidString>;
  /** A semantic version, such as `1.2.3` or `2.0.0-beta.1`. */
  semver: Maker<SemverString>;
  /**
   * A duration such as `500ms`, `30s`, `1h30m`, `7d` or `2w`, converted to milliseconds. Any number
   * but 0 needs a unit.
   * @example
   * TIMEOUT: field.duration({ default: '30s' }) // 30000
   */
  duration: Maker<number, unknown, number | DurationString>;
  /**
   * One of the given strings. The type is their union.
   * @example
   * LOG_LEVEL: field.oneOf(['debug', 'info'], { default: 'info' })
   */
  oneOf: OneOf;
  /**
   * A comma-separated list, or a JSON array. The items are strings, unless you pass a field or a
   * Standard Schema for them.
   * @example
   * ADMINS: field.list(field.email(), { default: [] })
   */
  list: ListOf & Maker<string[], ListRules, readonly string[]>;
  /**
   * A JSON value. Its type is `unknown`, unless you pass a Standard Schema that validates it.
   * @example
   * LIMITS: field.json(z.object({ uploads: z.number() }))
   */
  json: From & Maker<unknown>;
  /**
   * Adds options such as `secret` to a synchronous Standard Schema from zod, valibot or arktype. If
   * you need no options, use the schema directly as a field.
   * @example
   * API_KEY: field.from(z.string().min(32), { secret: true })
   */
  from: From;
}
