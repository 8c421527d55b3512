import type { Diagnostic } from '@keyrail/core';
import { EnvError } from '../read/env-error.js';
import { masked, printAs } from '../read/mask.js';
import { currentInspector } from '../schema/inspector.js';
import { findDifferences } from './differences.js';
import { type EnvFilesOptions, encryptedIssues, fileIssues, readLayers } from './layers.js';

/** Where the value of a variable in a .env file came from. */
export interface EnvOrigin {
  /** The file whose value won, relative to `dir`. It is absent if the shell's value won. */
  file?: string;
  /** The line in that file, starting at 1. */
  line?: number;
  /** The assignments that were overridden, from the highest precedence to the lowest. */
  overrides: { file: string; line: number }[];
}

/** What `loadEnvFiles` returns. */
export interface EnvFiles {
  /**
   * The variables of the shell and the files, to pass to `createEnv` as `source`. Secrets in it are
   * not masked, so do not log it.
   */
  values: Record<string, string>;
  /** For each variable that a file sets, where its value came from. */
  origins: Record<string, EnvOrigin>;
  /** The files that were read, from the highest precedence to the lowest. */
  files: string[];
  /** Warnings about the files. They never contain values. */
  readonly diagnostics: Diagnostic[];
}

/**
 * Reads the .env files of a mode, or the files that you name, and expands their references. It does
 * not change `process.env`.
 * @throws {EnvError} If a named file is missing, a file cannot be decoded, or a value cannot be
 * expanded or is still encrypted.
 * @example
 * const { values } = loadEnvFiles({ mode: 'production' });
 * const { env } = createEnv(schema, { source: values });
 */
export function loadEnvFiles(options: EnvFilesOptions = {}): EnvFiles {
  const layers = readLayers(options);
  const issues = [...fileIssues(layers), ...encryptedIssues(layers)];
  // The command reports these faults itself, and needs the rest of the module that it is loading.
  if (issues.length > 0 && !currentInspector()) throw new EnvError(issues);
  const origins = Array.from(layers.stacks, ([name, stack]): [string, EnvOrigin] => {
    const overrides = stack.map(({ file, line }) => ({ file, line }));
    return [name, { ...(!layers.shell.has(name) && overrides.shift()), overrides }];
  });
  let diagnostics: Diagnostic[] | undefined;
  const result: EnvFiles = {
    values: Object.fromEntries(layers.values),
    origins: Object.fromEntries(origins),
    files: layers.files.map(({ file }) => file),
    // On demand, since an app that only starts has no use for the comparison.
    get diagnostics() {
      const others = options.order ? [options.order] : (['next', 'vite'] as const);
      // No framework reads named files.
      diagnostics ??= [
        ...layers.diagnostics,
        ...findDifferences(layers, options.files ? [] : others),
      ];
      return diagnostics;
    },
  };
  // Without a schema, any value may be a secret.
  return printAs(result, () => ({ ...result, values: masked }));
}
