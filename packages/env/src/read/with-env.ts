import { AsyncLocalStorage } from 'node:async_hooks';
import { dataOf, type EnvSchema, type TypesOf, type Variable } from '../schema/schema.js';
import { type OverriddenValues, overriddenValues, valuesSlot } from './overrides.js';
import { byName } from './store.js';

/** The values that `withEnv` takes, by variable name. They have the types that `env()` returns. */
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
 * Overrides variables while `action` runs, and returns its result. The overrides apply only to code
 * that the action calls or awaits, so concurrent tests do not affect each other. Pass `undefined`
 * to unset a variable. `process.env` is not changed.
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
