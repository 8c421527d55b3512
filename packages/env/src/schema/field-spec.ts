import { type Parsed, parseStandard, type StandardSchema } from './standard-schema.js';

/** One variable's type and rules. Made by `field.*`. */
export interface Field<Value = unknown, Secret extends boolean = boolean> {
  readonly '~field': FieldSpec;
  /** For the compiler only. */
  readonly '~types'?: { readonly value: Value; readonly secret: Secret };
}

/** Defaults and validators stay inside functions, so that printing a schema shows no secret. */
export interface FieldSpec {
  /** What a value looks like, such as `a port from 1 to 65535`. */
  readonly expected: string;
  /** `false` only where the schema says so. */
  readonly secret: boolean | undefined;
  readonly description: string | undefined;
  readonly example: string | undefined;
  readonly requiredIn: readonly string[] | undefined;
  parse(text: string): Parsed;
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
> {
  /** The value when the variable is unset or blank. */
  default?: Default;
  /** Gives `undefined` when the variable is unset or blank. */
  optional?: Optional;
  /** The modes in which the variable must be set. In others it is optional, or has its default. */
  requiredIn?: Modes;
  /** Masks the value wherever Keyrail prints it, and keeps it out of `public`. */
  secret?: Secret;
  /** Shown in errors and in .env.example. */
  description?: string;
  /** The value to write in .env.example. */
  example?: string;
}

export function printValue(value: unknown): string {
  const isData = Array.isArray(value) || Object(value).constructor === Object;
  if (!isData || value === undefined) return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? `${inner}` : inner));
}

type Behaviour = Pick<FieldSpec, 'expected' | 'parse'> &
  Partial<Pick<FieldSpec, 'whenUnset' | 'print'>>;

export function makeField(options: FieldOptions, behaviour: Behaviour): Field {
  const { secret, description, example, requiredIn } = options;
  const whenUnset = () =>
    (options.default === undefined ? undefined : { value: options.default }) ??
    behaviour.whenUnset?.() ??
    (options.optional || requiredIn ? { value: undefined } : undefined);
  const spec = { print: printValue, ...behaviour, whenUnset };
  return { '~field': { ...spec, secret, description, example, requiredIn } };
}

export function fromStandard(schema: StandardSchema, options: FieldOptions = {}): Field {
  const own = 'description' in schema && schema['~standard'].vendor === 'zod' && schema.description;
  return makeField(typeof own === 'string' ? { description: own, ...options } : options, {
    expected: '',
    parse: (text) => parseStandard(schema, text),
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
