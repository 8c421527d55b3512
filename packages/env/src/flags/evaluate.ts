import type { Flag } from '../schema/schema.js';
import { rolloutBucket, variantBucket } from './bucket.js';
import type { Setting } from './setting.js';

/** Who a flag is evaluated for: a user, a team or a device. */
export interface FlagUser {
  /** A stable identifier. The same id gets the same result until the setting changes. */
  id: string | number;
}

/** What `explain()` returns: a flag's value, and the reason for it. */
export interface Explanation<Value = boolean | string> {
  /** The value that `flag()` returns. */
  value: Value;
  /**
   * Where the value came from.
   * - `default`: the variable is unset.
   * - `environment`: the variable gives everyone this value.
   * - `split`: the user's bucket decided.
   * - `no-id`: the flag splits users, but the call gave no id.
   * - `override`: `withFlags` set it.
   */
  reason: 'default' | 'environment' | 'split' | 'no-id' | 'override';
  /** The flag's environment variable, such as `FEATURE_DARK_MODE`. */
  variable: string;
  /** The user's bucket, if the reason is `split`. For a rollout it is from 1 to 100. */
  bucket?: number;
  /** The reason, as a sentence. */
  message: string;
}

export interface FlagState {
  setting: Setting;
  isDefault: boolean;
}

/** A global slot that holds an `AsyncLocalStorage` of overrides, once `withFlags` has been called. */
export const overridesSlot = Symbol.for('keyrail.env.overrides');

/** By the name of the variable, which stays the same when a test runner loads a schema again. */
export type Overrides = ReadonlyMap<string, boolean | string>;

export function currentOverrides(): Overrides | undefined {
  return Reflect.get(globalThis, overridesSlot)?.getStore();
}

export function evaluate(flag: Flag, readState: () => FlagState, user?: FlagUser): Explanation {
  const { name, variable, spec } = flag;
  const forced = currentOverrides()?.get(variable);
  if (forced !== undefined) {
    return { value: forced, reason: 'override', variable, message: `withFlags() sets ${name}.` };
  }
  const { setting, isDefault } = readState();
  const origin = isDefault ? `${variable} is unset, so the default` : variable;
  if ('value' in setting) {
    const message = `${origin} gives everyone ${setting.value}.`;
    return { ...setting, reason: isDefault ? 'default' : 'environment', variable, message };
  }
  const id = String(user?.id ?? '');
  if (id === '') {
    const value = 'weights' in setting && spec.default;
    const message = `${origin} divides the users, but there is no id, which gives ${value}.`;
    return { value, reason: 'no-id', variable, message };
  }
  if ('percentage' in setting) {
    const bucket = rolloutBucket(spec.group ?? name, id);
    const message = `${origin} turns on buckets 1 to ${setting.percentage} of 100, and this id is in bucket ${bucket}.`;
    return { value: bucket <= setting.percentage, reason: 'split', variable, bucket, message };
  }
  const bucket = variantBucket(spec.group ?? name, id, setting.total);
  let [value, first, last] = [spec.default, 0, 0];
  for (const [variant, weight] of setting.weights) {
    if (bucket > last) [value, first, last] = [variant, last + 1, last + weight];
  }
  const message = `${origin} gives ${value} to buckets ${first} to ${last} of ${setting.total}, and this id is in bucket ${bucket}.`;
  return { value, reason: 'split', variable, bucket, message };
}
