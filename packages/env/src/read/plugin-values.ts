import { fileVariableOf, type SchemaData } from '../schema/schema.js';
import { processEnv, textOf } from './source.js';

/**
 * Texts by variable, as JSON, which a plugin validated and `process.env` may lack. Next's defines
 * this name in server code, and Vite's sets it as a global where server code and tests run.
 */
declare const __KEYRAIL_VALUES__: unknown;

/** Where the source is `process.env`, fills in what it leaves unset. */
export function withPluginValues(source: object, { variables }: SchemaData): object {
  if (typeof __KEYRAIL_VALUES__ !== 'string' || source !== processEnv()) return source;
  const values = new Map<unknown, string>(Object.entries(JSON.parse(__KEYRAIL_VALUES__)));
  for (const variable of variables) {
    // A file that is named at run time wins too.
    const fileVariable = fileVariableOf(variable);
    if (fileVariable && textOf(source, fileVariable)) values.delete(variable.name);
  }
  return new Proxy(source, {
    get: (_, name: string) => textOf(source, name) ?? values.get(name),
  });
}
