import { printValue } from '../schema/field-spec.js';
import { readBoolean, unquote } from '../schema/formats.js';
import { EnvError } from './env-error.js';

/** The options of `createEnv`. */
export interface EnvOptions {
  /**
   * The object to read the variables from, such as a Worker's `env`. It is never modified.
   * @default process.env
   */
  source?: object;
  /**
   * The mode that `requiredIn` and `devDefault` use. If no mode is known, `requiredIn` assumes
   * `development`, and no `devDefault` applies.
   * @default the NODE_ENV variable
   */
  mode?: string | undefined;
  /**
   * Postpones validation, for builds that run without secrets. With `true`, each server variable is
   * validated when it is first read. With `'all'`, so are public variables and flags.
   * @default the KEYRAIL_DEFER variable, or false
   */
  defer?: boolean | 'all' | undefined;
}

/** Through `globalThis`, since browsers and some edge runtimes have no `process`. */
export function processEnv(): object {
  return Reflect.get(globalThis, 'process')?.env ?? {};
}

/** A blank value is unset. Some platforms hand over numbers, booleans and parsed JSON. */
export function textOf(source: object, name: string): string | undefined {
  const value: unknown = Reflect.get(source, name) ?? '';
  const text = typeof value === 'string' ? value : printValue(value);
  return text.trim() ? text : undefined;
}

const setting = (source: object, name: string) =>
  unquote((textOf(source, name) ?? textOf(processEnv(), name) ?? '').trim()) || undefined;

/** Carries `--mode development` or `--mode test` from `keyrail run` to its command. */
export const modeVariable = 'KEYRAIL_MODE';

/** Gives `undefined` where the mode is not known. */
export function modeOf(source: object): string | undefined {
  return setting(source, 'NODE_ENV') ?? setting(source, modeVariable);
}

export function deferOf(source: object): boolean | 'all' {
  const name = 'KEYRAIL_DEFER';
  const text = setting(source, name) ?? 'false';
  const defer = text.toLowerCase() === 'all' ? 'all' : readBoolean(text);
  if (defer !== undefined) return defer;
  throw new EnvError([{ name, code: 'invalid', message: `${name} must be true, false or all.` }]);
}
