import { AsyncLocalStorage } from 'node:async_hooks';
import { realpathSync } from 'node:fs';
import {
  dataOf,
  EnvError,
  type EnvOptions,
  type Inspector,
  inspectorSlot,
  isSchema,
  type SchemaData,
} from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { callingFiles } from '../files/calling-files.js';
import { describeModuleError } from './module-error.js';
import { runModule } from './run-module.js';
import { shownPath } from './settings.js';
import { recordModuleRun } from './uncaught.js';

export interface LoadedSchema {
  schema: SchemaData;
  /** What the module passes to `createEnv`. */
  options: EnvOptions;
  /** Each schema that was defined on the way, the bases first, and the module that defined it. */
  modules: Map<SchemaData, string>;
}

/** The file that called the function that called `callee`. */
const callerFile = (callee: (...args: never[]) => void): string => callingFiles(callee)[1] ?? '';

function inspectorStorage(): AsyncLocalStorage<Inspector> {
  const present = Reflect.get(globalThis, inspectorSlot);
  if (present) return present;
  const storage = new AsyncLocalStorage<Inspector>();
  Reflect.set(globalThis, inspectorSlot, storage);
  // What the module prints must not end up in a JSON report, or in the output of `keyrail run`.
  process.stdout.write = new Proxy(process.stdout.write, {
    apply: (write, stream, args) =>
      storage.getStore()
        ? Reflect.apply(process.stderr.write, process.stderr, args)
        : Reflect.apply(write, stream, args),
  });
  return storage;
}

/**
 * Runs the user's module and gives its schema. While it runs, `createEnv` reads `values` and does
 * not throw, so that the caller can report on an invalid environment.
 */
export async function loadSchema(
  project: Project,
  path: string,
  values: ReadonlyMap<string, string>,
): Promise<LoadedSchema> {
  const file = realpathSync(path);
  const shown = shownPath(project, path);
  const modules = new Map<SchemaData, string>();
  const created = new Map<SchemaData, EnvOptions>();
  const sources = new Map<string, string>();
  let own: SchemaData | undefined;
  const inspector: Inspector = {
    source: Object.fromEntries(values),
    defined(schema) {
      modules.set(schema, callerFile(inspector.defined));
      if (modules.get(schema) === file) own = schema;
    },
    created(schema, options) {
      created.set(schema, options);
      if (callerFile(inspector.created) === file) own = schema;
    },
  };
  recordModuleRun(file, {
    sources,
    describe: (error) =>
      `Uncaught error after running ${shown}: ${describeModuleError(project, error, sources)}`,
  });
  let exports: Record<string, unknown> = {};
  try {
    exports = await inspectorStorage().run(inspector, runModule, project, file, sources);
  } catch (error) {
    // The module read a variable that is at fault, but not before it had shown its schema.
    if (!own || !(error instanceof EnvError)) {
      const reason = describeModuleError(project, error, sources);
      throw new UsageError(`Could not load ${shown}: ${reason}`);
    }
  }
  const exported = (each: unknown[]) => each.filter(isSchema).map(dataOf)[0];
  const schema = own ?? exported([exports['schema'], ...Object.values(exports)]);
  if (!schema) throw new UsageError(`${shown} has no schema. Export the result of defineEnv().`);
  if (schema.version !== 1) throw new UsageError(`${shown} uses a newer Keyrail than this one.`);
  return { schema, options: created.get(schema) ?? {}, modules };
}
