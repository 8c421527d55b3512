/** A global slot that holds an `AsyncLocalStorage` of values, once `withEnv` has been called. */
export const valuesSlot = Symbol.for('keyrail.env.values');

/** By the variable's name. `undefined` makes it unset. */
export type OverriddenValues = ReadonlyMap<string, unknown>;

export function overriddenValues(): OverriddenValues | undefined {
  return Reflect.get(globalThis, valuesSlot)?.getStore();
}
