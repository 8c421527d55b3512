import { createPublicValuesReader } from '../browser/public-values.js';
import type { FlagUser } from '../flags/evaluate.js';
import { currentInspector } from '../schema/inspector.js';
import { dataOf, type EnvSchema } from '../schema/schema.js';
import { createConfigReader } from './config.js';
import { EnvError } from './env-error.js';
import type { Env } from './readers.js';
import type { EnvOptions } from './source.js';
import { byName, createStore } from './store.js';

const browserHint =
  'In browser code, use createPublicEnv from keyrail/env/public, and import only the type of the schema.';

/**
 * Validates the environment against a schema, and returns typed functions that read it. It is for
 * server code. In the browser, use `createPublicEnv` from `keyrail/env/public`.
 * @throws {EnvError} One error that lists every missing or invalid variable.
 * @example
 * export const { env, config, flag } = createEnv(schema);
 * env('PORT'); // a number
 */
export function createEnv<Public, Server, Tree, Flags, Narrowed = unknown>(
  schema: EnvSchema<Public, Server, Tree, Flags, Narrowed>,
  options: EnvOptions = {},
): Env<Public & Server, Tree, Flags, Narrowed> {
  const data = dataOf(schema);
  const store = createStore(data, options);
  const inspector = currentInspector();
  inspector?.created(data, options);
  const issues = inspector ? [] : store.urgentIssues();
  if (issues.length > 0) {
    const isInBrowser = !options.source && 'document' in globalThis;
    throw new EnvError(issues, isInBrowser ? browserHint : undefined);
  }
  const variableNamed = byName(data.variables, 'variable');
  const flagNamed = byName(data.flags, 'flag');
  const explain = (name: string, user?: FlagUser) => store.explain(flagNamed(name), user);
  const readers: Record<keyof Env<Public, Tree, Flags>, unknown> = {
    env: (name: string) => store.value(variableNamed(name)),
    config: createConfigReader(store),
    flag: (name: string, user?: FlagUser) => explain(name, user).value,
    explain,
    publicValues: createPublicValuesReader(store),
  };
  // The compiler cannot follow the schema's data into its types.
  return readers as Env<Public & Server, Tree, Flags, Narrowed>;
}
