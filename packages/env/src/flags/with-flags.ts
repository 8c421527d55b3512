import { AsyncLocalStorage } from 'node:async_hooks';
import { byName } from '../read/store.js';
import { dataOf, type EnvSchema, type FeatureValue, type TypesOf } from '../schema/schema.js';
import { currentOverrides, type Overrides, overridesSlot } from './evaluate.js';

/** The values that `withFlags` takes, by flag name. */
export type FlagOverrides<Schema extends EnvSchema> = {
  readonly [Name in keyof TypesOf<Schema>['flags']]?: FeatureValue<TypesOf<Schema>['flags'][Name]>;
};

/**
 * Overrides flags while `action` runs, and returns its result. The overrides apply only to code
 * that the action calls or awaits, so concurrent tests do not affect each other.
 * @example
 * withFlags(schema, { new_checkout: true }, () => flag('new_checkout', { id: 7 })); // true
 */
export function withFlags<Schema extends EnvSchema, Result>(
  schema: Schema,
  flags: NoInfer<FlagOverrides<Schema>>,
  action: () => Result,
): Result {
  const flagNamed = byName(dataOf(schema).flags, 'flag');
  const overrides = new Map(currentOverrides());
  for (const [name, value] of Object.entries(flags)) {
    const { variable, spec } = flagNamed(name);
    if (value === undefined) continue;
    const allowed = spec.kind === 'variant' ? spec.variants : [true, false];
    const known = allowed.find((each) => each === value);
    if (known === undefined) throw new TypeError(`${name} must be one of ${allowed.join(', ')}.`);
    overrides.set(variable, known);
  }
  const storage: AsyncLocalStorage<Overrides> =
    Reflect.get(globalThis, overridesSlot) ?? new AsyncLocalStorage();
  Reflect.set(globalThis, overridesSlot, storage);
  return storage.run(overrides, action);
}
