import type { EnvOptions } from '../read/source.js';
import { createStore } from '../read/store.js';
import { dataOf, type EnvSchema } from '../schema/schema.js';

type Resolver<Value> = (
  flagKey: string,
  defaultValue: unknown,
  context: { targetingKey?: string },
) => Promise<{
  value: Value;
  variant: string;
  reason: string;
  flagMetadata: Record<string, string | number>;
}>;

/** The `Provider` of OpenFeature's server SDK, written out so that Keyrail needs no part of it. */
export interface FlagProvider {
  readonly metadata: { readonly name: string };
  readonly runsOn: 'server';
  resolveBooleanEvaluation: Resolver<boolean>;
  resolveStringEvaluation: Resolver<string>;
  resolveNumberEvaluation: Resolver<never>;
  resolveObjectEvaluation: Resolver<never>;
}

const reasons = { default: 'DEFAULT', environment: 'STATIC', override: 'STATIC', split: 'SPLIT' };

/** The SDK reads the code from the error, and gives the caller's default. */
const failure = (code: string, message: string) => Object.assign(new Error(message), { code });

/**
 * Creates an OpenFeature provider that serves the schema's flags from the environment. It uses the
 * context's `targetingKey` as the user's id.
 * @example
 * OpenFeature.setProvider(createFlagProvider(schema));
 */
export function createFlagProvider(
  schema: EnvSchema,
  options: Pick<EnvOptions, 'source'> = {},
): FlagProvider {
  const store = createStore(dataOf(schema), options);
  const flags = new Map(store.schema.flags.map((flag) => [flag.name, flag]));
  const resolver =
    <Value>(type: string): Resolver<Value> =>
    async (name, _, { targetingKey = '' }) => {
      const flag = flags.get(name);
      if (!flag) throw failure('FLAG_NOT_FOUND', `The env schema has no flag named ${name}.`);
      const own = flag.spec.kind === 'variant' ? 'string' : 'boolean';
      if (own !== type) throw failure('TYPE_MISMATCH', `${name} is a ${own} flag.`);
      const [issue] = store.issues([flag]);
      if (issue) throw failure('PARSE_ERROR', issue.message);
      const { value, reason, variable, bucket } = store.explain(flag, { id: targetingKey });
      if (reason === 'no-id') {
        throw failure(
          'TARGETING_KEY_MISSING',
          `${name} divides the users, so it needs a targetingKey.`,
        );
      }
      return {
        // The flag's kind has been compared with `type` above.
        value: value as Value,
        variant: typeof value === 'string' ? value : value ? 'on' : 'off',
        reason: reasons[reason],
        flagMetadata: { variable, ...(bucket && { bucket }) },
      };
    };
  return {
    metadata: { name: 'keyrail' },
    runsOn: 'server',
    resolveBooleanEvaluation: resolver('boolean'),
    resolveStringEvaluation: resolver('string'),
    resolveNumberEvaluation: resolver('number'),
    resolveObjectEvaluation: resolver('object'),
  };
}
