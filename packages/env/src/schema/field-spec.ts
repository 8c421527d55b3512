import { isPlainObject } from './plain-object.js';
import { type Parsed, parseStandard, type StandardSchema } from './standard-schema.js';

/** The declaration of one variable. Create it with `field.string`, `field.url` and so on. */
export interface Field<Value = unknown, Secret extends boolean = boolean> {
  readonly '~field': FieldSpec;
  /** For the compiler only. */
  readonly '~types'?: { readonly value: Value; readonly secret: Secret };
}

/** A field whose variable is named by the `name` option, and not by its path in the schema. */
export interface NamedField<Value, Secret extends boolean, Name extends string>
  extends Field<Value, Secret> {
  readonly '~field': FieldSpec & { readonly name: Name };
}

/**
 * Defaults and validators stay inside functions, so that printing a schema shows no secret.
 * The optional members may be absent from a field that an earlier release has made.
 */
export interface FieldSpec {
  /** What a value looks like, such as `a port from 1 to 65535`. */
  readonly expected: string;
  /** `false` only where the schema says so. */
  readonly secret: boolean | undefined;
  readonly description: string | undefined;
  readonly example: string | undefined;
  readonly requiredIn: readonly string[] | undefined;
  readonly name?: string | undefined;
  readonly file?: boolean | undefined;
  /** The same for fields that take the same texts. `expected` unless given. */
  readonly kind?: string;
  /** `raw` is what the text was printed from, where a platform gives numbers and parsed JSON. */
  parse(text: string, raw?: unknown): Parsed;
  /** The Standard Schema that `parse` asks. */
  validator?(): StandardSchema | undefined;
  /** Comes before `whenUnset` in development and in tests. */
  devDefault?(): Parsed | undefined;
  /** The value when the variable is unset, or `undefined` if it must be set. */
  whenUnset(): Parsed | undefined;
  /** A value as it would be written in a .env file. */
  print(value: unknown): string;
}

export interface FieldOptions<
  Default = unknown,
  Optional = boolean,
  Modes = readonly string[],
  Secret = boolean,
  Name = string,
  Value = unknown,
> {
  /**
   * The variable's exact name. Under `public`, include the prefix.
   * @default the field's path in CONSTANT_CASE
   * @example
   * proxy: field.url({ name: 'https_proxy' })
   */
  name?: Name;
  /** The value to use when the variable is unset or blank. */
  default?: Default;
  /**
   * A default that applies only when the mode is `development` or `test`, where it wins over
   * `default`. It does not apply if `NODE_ENV` is unset or has any other value.
   * @example
   * COOKIE_KEY: field.string({ secret: true, devDefault: 'for-laptops' })
   */
  devDefault?: Value;
  /**
   * Lets the value come from the file whose path is in `NAME_FILE`, as with Docker and Kubernetes
   * secrets. Setting both variables is an error.
   * @default false
   * @example
   * DB_PASSWORD: field.string({ file: true }) // DB_PASSWORD_FILE=/run/secrets/db
   */
  file?: boolean;
  /**
   * Allows the variable to be unset or blank. Its value is then `undefined`.
   * @default false
   */
  optional?: Optional;
  /**
   * The modes in which the variable must be set, even if it has a default. In other modes it is
   * optional, or has its default.
   * @example
   * SENTRY_DSN: field.url({ requiredIn: ['production'] })
   */
  requiredIn?: Modes;
  /**
   * `true` masks the value wherever Keyrail prints it, and is not allowed under `public` or
   * `shared`. If you leave the option out, `keyrail env` still masks a value that looks like a
   * secret. `false` says that it is not one.
   */
  secret?: Secret;
  /** What the variable is for. It is shown in errors and in .env.example. */
  description?: string;
  /** The value that `keyrail env --example` writes to .env.example. */
  example?: string;
}

export function printValue(value: unknown): string {
  if (!Array.isArray(value) && !isPlainObject(value)) return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}` : inner));
}

type Behaviour = Pick<FieldSpec, 'expected' | 'parse'> &
  Partial<Pick<FieldSpec, 'whenUnset' | 'devDefault' | 'print' | 'kind' | 'validator'>>;

export function makeField(options: FieldOptions, behaviour: Behaviour): Field {
  const { secret, description, example, requiredIn, name, file } = options;
  const whenUnset = () =>
    (options.default === undefined ? undefined : { value: options.default }) ??
    behaviour.whenUnset?.() ??
    (options.optional || requiredIn ? { value: undefined } : undefined);
  const devDefault = () =>
    options.devDefault === undefined ? undefined : { value: options.devDefault };
  const spec = { print: printValue, devDefault, ...behaviour, whenUnset };
  return { '~field': { ...spec, secret, description, example, requiredIn, name, file } };
}

export function fromStandard(schema: StandardSchema, options: FieldOptions = {}): Field {
  const own = 'description' in schema && schema['~standard'].vendor === 'zod' && schema.description;
  return makeField(typeof own === 'string' ? { description: own, ...options } : options, {
    expected: '',
    validator: () => schema,
    parse(text, raw = text) {
      const parsed = parseStandard(schema, text);
      if (parsed.problem === undefined || raw === text) return parsed;
      const asGiven = parseStandard(schema, raw);
      return asGiven.problem === undefined ? asGiven : parsed;
    },
    whenUnset() {
      // Standard Schema exposes no default, and says nothing of being optional. So ask it.
      const parsed = parseStandard(schema, undefined);
      // A coercing schema takes the absence for text.
      const isUsable = parsed.problem === undefined && parsed.value !== 'undefined';
      return isUsable ? parsed : undefined;
    },
  });
}

export function isField(value: unknown): value is Field {
  return '~field' in Object(value);
}
