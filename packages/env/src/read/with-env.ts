import { AsyncLocalStorage } from 'node:async_hooks';
import { dataOf, type EnvSchema, type TypesOf, type Variable } from '../schema/schema.js';
import { type OverriddenValues, overriddenValues, valuesSlot } from './overrides.js';
import { byName } from './store.js';

/** Values by name, of the types that `env()` gives. */
export type EnvOverrides<Schema extends EnvSchema> = Unsettable<
  TypesOf<Schema>['public'] & TypesOf<Schema>['server']
>;

/** Unlike `Partial`, this allows `undefined` under `exactOptionalPropertyTypes` too. */
type Unsettable<Values> = { readonly [Name in keyof Values]?: Values[Name] | undefined };

/** Holds a value to what its type cannot say, such as a port's range. */
function validate({ name, spec }: Variable, value: unknown): unknown {
  // A validator may transform its input, so what it gives cannot be put to it again.
  if (value === undefined || spec.validator?.()) return value;
  const parsed = spec.parse(spec.print(value));
  if (parsed.problem !== undefined) throw new TypeError(`${name} ${parsed.problem}.`);
  return typeof value === 'object' ? value : parsed.value;
}

/**
 * Runs `action` with these values for the schema's variables. They hold for all that it calls and
 * awaits, and for nothing else, so tests that run at once do not see each other's. `undefined`
 * makes a variable unset.
 * @example
 * withEnv(schema, { PORT: 8080 }, () => env('PORT')); // 8080
 */
export function withEnv<Schema extends EnvSchema, Result>(
  schema: Schema,
  values: NoInfer<EnvOverrides<Schema>>,
  action: () => Result,
): Result {
  const variableNamed = byName(dataOf(schema).variables, 'variable');
  const overrides = new Map(overriddenValues());
  for (const [name, value] of Object.entries(values)) {
    overrides.set(name, validate(variableNamed(name), value));
  }
  const storage: AsyncLocalStorage<OverriddenValues> =
    Reflect.get(globalThis, valuesSlot) ?? new AsyncLocalStorage();
  Reflect.set(globalThis, valuesSlot, storage);
  return storage.run(overrides, action);
}
