import type { EnvOptions } from '../read/source.js';
import type { SchemaData } from './schema.js';

/** How the command learns of a schema while it loads the user's module. */
export interface Inspector {
  /** The values to give a module that reads variables as it loads. */
  source: object;
  defined(schema: SchemaData): void;
  created(schema: SchemaData, options: EnvOptions): void;
}

/** A global slot that holds an `AsyncLocalStorage`, so that other code in the process is unaffected. */
export const inspectorSlot = Symbol.for('keyrail.env.inspector');

export function currentInspector(): Inspector | undefined {
  return Reflect.get(globalThis, inspectorSlot)?.getStore();
}
