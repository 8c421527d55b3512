import type { Diagnostic } from '@keyrail/core';
import { EnvError } from '../read/env-error.js';
import { masked, printAs } from '../read/mask.js';
import { currentInspector } from '../schema/inspector.js';
import { findDifferences } from './differences.js';
import { type EnvFilesOptions, encryptedIssues, fileIssues, readLayers } from './layers.js';

/** Where a variable that a file sets has its value from. */
export interface EnvOrigin {
  /** Relative to `dir`. Absent, as is `line`, where the shell wins. */
  file?: string;
  line?: number;
  /** The assignments that lost, the strongest first. */
  overrides: { file: string; line: number }[];
}

export interface EnvFiles {
  /** The shell's and the files' variables, as a `source` for `createEnv`. */
  values: Record<string, string>;
  origins: Record<string, EnvOrigin>;
  /** The files that were read, the strongest first. */
  files: string[];
  /** Warnings about the files. They hold no values. */
  readonly diagnostics: Diagnostic[];
}

/**
 * Reads the .env files of a mode, or the named ones, and changes nothing. Throws an `EnvError` for a file that cannot
 * be decoded or a value that cannot be expanded or is still encrypted.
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
