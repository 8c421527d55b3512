import { type PublicValues, slots } from '../browser/slots.js';
import type { Explanation, FlagUser } from '../flags/evaluate.js';
import type { Known, UserArgument } from '../read/readers.js';
import type { EnvOptions } from '../read/source.js';
import { byName, createStore } from '../read/store.js';
import { currentInspector } from '../schema/inspector.js';
import {
  dataOf,
  type EnvSchema,
  type FeatureValue,
  type Flag,
  type PublicKeys,
} from '../schema/schema.js';

type Attribute =
  null | boolean | string | number | Date | Attribute[] | { [key: string]: Attribute };
type Context = { targetingKey?: string } & Record<string, Attribute>;

interface Details {
  value: unknown;
  reason?: string;
  errorCode?: string;
}

/** The part of an OpenFeature `Client` that Keyrail calls. */
export interface OpenFeatureClient {
  getBooleanDetails(key: string, fallback: boolean, context?: Context): Promise<Details>;
  getStringDetails(key: string, fallback: string, context?: Context): Promise<Details>;
}

/** Who a flag is evaluated for. The `id` is sent to the provider as the `targetingKey`. */
export interface RemoteUser extends FlagUser {
  /** The rest of the evaluation context, such as a plan or a country. */
  attributes?: Record<string, Attribute>;
}

/** The options of `createFlagClient`. */
export interface FlagClientOptions extends EnvOptions {
  /**
   * How many milliseconds to wait for the provider before falling back to the environment.
   * @default 1000
   */
  timeout?: number;
  /**
   * Called whenever a flag falls back to the environment, as when the provider fails or has
   * disabled the flag.
   * @example
   * onFallback: ({ flag, errorCode }) => console.warn(flag, errorCode)
   */
  onFallback?(fallback: { flag: string; errorCode: string }): void;
}

/** What the client's `explain()` returns: a flag's value, and the reason for it. */
export interface RemoteExplanation<Value = boolean | string>
  extends Omit<Explanation<Value>, 'reason'> {
  /** `provider` if the provider's answer was used. Otherwise, the reason for the local value. */
  reason: Explanation['reason'] | 'provider';
  /** Why the provider's answer was not used: an OpenFeature error code, `TIMEOUT` or `DISABLED`. */
  errorCode?: string;
}

/** What `createFlagClient` returns: asynchronous versions of the flag functions of `createEnv`. */
export interface FlagClient<Flags, Names extends keyof Flags = keyof Flags> {
  /** Returns a flag's value from the provider, or from the environment if the provider fails. */
  flag<Name extends string>(
    name: Known<Name, Names>,
    ...user: UserArgument<Flags[Name & Names], RemoteUser>
  ): Promise<FeatureValue<Flags[Name & Names]>>;
  /**
   * Returns a flag's value, where it came from, and why the provider was not used if it was not.
   */
  explain<Name extends string>(
    name: Known<Name, Names>,
    ...user: UserArgument<Flags[Name & Names], RemoteUser>
  ): Promise<RemoteExplanation<FeatureValue<Flags[Name & Names]>>>;
  /**
   * Collects the public variables and this user's public flags, for `<PublicEnv>` or
   * `publicScript`.
   */
  publicValues(...user: UserArgument<Flags[PublicKeys<Flags>], RemoteUser>): Promise<PublicValues>;
}

async function within(timeout: number, ask: () => Promise<Details>): Promise<Details> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<Details>((resolve) => {
    // Above this, `setTimeout` fires at once.
    const wait = Math.min(timeout, 2 ** 31 - 1);
    timer = setTimeout(() => resolve({ value: undefined, errorCode: 'TIMEOUT' }), wait);
  });
  try {
    return await Promise.race([ask(), late]);
  } catch {
    return { value: undefined, errorCode: 'GENERAL' };
  } finally {
    clearTimeout(timer);
  }
}

function faultOf(
  { spec }: Flag,
  { value, reason, errorCode }: Details,
  fallback: unknown,
): string | undefined {
  if (errorCode || reason === 'ERROR') return errorCode ?? 'GENERAL';
  // These hand back the caller's default. A disabled flag may also have an off value of its own.
  if (reason === 'No-op') return 'PROVIDER_NOT_READY';
  if (reason?.toUpperCase() === 'DISABLED' && (value ?? fallback) === fallback) return 'DISABLED';
  const allowed: readonly unknown[] = spec.kind === 'variant' ? spec.variants : [true, false];
  return allowed.includes(value) ? undefined : 'TYPE_MISMATCH';
}

/**
 * Reads the schema's flags from an OpenFeature client, with typed names and values. If the provider
 * fails or is too slow, a flag falls back to its environment variable.
 * @example
 * const { flag } = createFlagClient(schema, OpenFeature.getClient());
 * await flag('new_checkout', { id: user.id, attributes: { plan: 'pro' } });
 */
export function createFlagClient<Flags>(
  schema: EnvSchema<unknown, unknown, unknown, Flags>,
  client: OpenFeatureClient,
  { timeout = 1000, onFallback, ...options }: FlagClientOptions = {},
): FlagClient<Flags> {
  const store = createStore(dataOf(schema), options);
  const { flags, variables } = store.schema;
  // A fallback that is at fault must not wait for the provider's first outage to show it.
  if (!currentInspector() && store.defer() !== 'all') store.require(flags);
  const flagNamed = byName(flags, 'flag');

  async function explain(name: string, user?: RemoteUser): Promise<RemoteExplanation> {
    const flag = flagNamed(name);
    const local = store.explain(flag, user);
    if (local.reason === 'override') return local;
    const id = String(user?.id ?? '');
    const context = { ...user?.attributes, ...(id ? { targetingKey: id } : {}) };
    const details = await within(timeout, () =>
      typeof local.value === 'string'
        ? client.getStringDetails(name, local.value, context)
        : client.getBooleanDetails(name, local.value, context),
    );
    const errorCode = faultOf(flag, details, local.value);
    if (errorCode) {
      onFallback?.({ flag: name, errorCode });
      const cause = errorCode === 'DISABLED' ? 'has disabled the flag' : `failed (${errorCode})`;
      return { ...local, errorCode, message: `The provider ${cause}. ${local.message}` };
    }
    // `faultOf` has found it among the flag's values.
    const value = details.value as boolean | string;
    const message = `The provider gives ${value} (${details.reason ?? 'UNKNOWN'}).`;
    return { value, reason: 'provider', variable: local.variable, message };
  }

  const readers: Record<keyof FlagClient<Flags>, unknown> = {
    explain,
    flag: async (name: string, user?: RemoteUser) => (await explain(name, user)).value,
    async publicValues(user?: RemoteUser) {
      const shown = flags.filter((flag) => flag.spec.public);
      const results = await Promise.all(shown.map((flag) => explain(flag.name, user)));
      const open = variables.filter((variable) => variable.public);
      // Code outside a render has no user, and so no answer from the provider.
      slots().shared = () => store.pack(open, []);
      return store.pack(open, shown, (flag) => results[shown.indexOf(flag)]?.value);
    },
  };
  // The compiler cannot follow the schema's data into its types.
  return readers as FlagClient<Flags>;
}
