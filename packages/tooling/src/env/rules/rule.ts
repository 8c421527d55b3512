import type { Diagnostic, Severity } from '@keyrail/core';
import { type EnvFile, fileRules, type Layers, type Place } from '@keyrail/env/internal';
import type { Project } from '../../config/config.js';
import type { Environment } from '../environment.js';

const schemaRules = {
  'env-invalid': ['error', 'A value in a .env file does not fit its field.'],
  'env-unknown': ['warning', 'A .env file sets a variable that the schema lacks.'],
  'env-public-secret': ['error', 'A public variable looks like a secret, or holds one.'],
  'env-secret-leaked': ['error', "A secret's value is in a client file of the build."],
  'env-turbo-stripped': ['warning', 'turbo would not pass a variable to a task.'],
  'env-turbo-unhashed': ['warning', 'turbo would reuse a build after a value has changed.'],
  'flag-expired': ['warning', 'A flag is past its expires date.'],
} as const satisfies Record<string, readonly [Severity, string]>;

/** An unset reference stops a start or a build, but a check often runs where the value is absent. */
export const severityInCheck = (code: string, severity: Severity): Severity =>
  code === 'env-reference-unset' ? 'warning' : severity;

export const envRules: { code: string; severity: Severity; summary: string }[] = Object.entries({
  ...fileRules,
  ...schemaRules,
}).map(([code, [severity, summary]]) => ({
  code,
  severity: severityInCheck(code, severity),
  summary,
}));

export interface RuleInput {
  project: Project;
  environment: Environment;
  /** The files and the shell of each mode that is checked. */
  modes: Layers[];
  /** The files of those modes, and the example. */
  files: EnvFile[];
  /** Where the schema declares a variable, or a flag's variable. */
  placeOf(variable: string): Place;
  /** Absolute. */
  buildDir: string | undefined;
}

export type Rule = (input: RuleInput) => Diagnostic[];

export function report(
  code: keyof typeof schemaRules,
  { file, line, column }: Place,
  details: Pick<Diagnostic, 'key' | 'message' | 'fix'>,
): Diagnostic {
  return { code, severity: schemaRules[code][0], file, line, column, ...details };
}
