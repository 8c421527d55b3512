import type { Diagnostic, Severity } from '@keyrail/core';

/** Whose order of .env files to follow. */
export type EnvOrder = 'next' | 'vite';

export interface Place {
  /** Relative to the app's folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

/** One `NAME=value`. */
export interface Assignment extends Place {
  name: string;
  /** False where the name may be a piece of a value. Messages take the name through `labelOf`. */
  isNameShown: boolean;
  /** As dotenv reads it, before expansion. */
  value: string;
  /** In single quotes, where `$` is only text. */
  isLiteral: boolean;
  /** The comment lines directly above it and the comment after it, without their `#`. */
  comments: string[];
}

export interface EnvFile {
  file: string;
  text: string;
  /** The bytes read as UTF-8, mark and all, which is how Next and Vite read them. */
  raw: string;
  isUtf16: boolean;
  /** In the order of the file, duplicates included. */
  assignments: Assignment[];
  diagnostics: Diagnostic[];
}

/** An assignment's name as a message may give it. */
export const labelOf = (at: Assignment, unnamed = 'this variable'): string =>
  at.isNameShown ? at.name : unnamed;

/** What reading .env files can find. An error stops `loadEnvFiles`. */
export const fileRules = {
  'env-file-invalid': ['error', 'A .env file is too large, or is not UTF-8 or UTF-16.'],
  'env-line-skipped': ['warning', 'A line is neither an assignment nor a comment.'],
  'env-value-cut': ['warning', 'An unquoted value ends early, at a #.'],
  'env-quote-unclosed': ['warning', 'A quote is not closed, or takes in later assignments.'],
  'env-duplicate': ['warning', 'A file sets a variable twice.'],
  'env-path-escaped': ['warning', 'A Windows path in double quotes gains a line break.'],
  'env-value-encrypted': [
    'warning',
    'A value is encrypted with dotenvx, which has not decrypted it.',
  ],
  'env-read-differently': ['warning', 'Next or Vite would read a value differently.'],
  'env-reference-unset': ['error', 'A ${NAME} has no value and no default.'],
  'env-reference-invalid': ['error', 'A ${…} is not a reference that can be expanded.'],
  'env-reference-unclosed': ['warning', 'A ${ is not closed, and stays as text.'],
  'env-reference-cycle': ['error', 'Variables refer to each other in a circle.'],
  'env-expansion-limit': ['error', 'References are too deep, or give too much text.'],
} as const satisfies Record<string, readonly [Severity, string]>;

/** No message may quote a value or a line: any of them can be a secret. */
export function finding(
  code: keyof typeof fileRules,
  { file, line, column, name, isNameShown }: Place & Partial<Assignment>,
  message: string,
  fix?: string,
): Diagnostic {
  const severity = fileRules[code][0];
  return {
    code,
    severity,
    message,
    ...(fix && { fix }),
    file,
    line,
    column,
    ...(name && isNameShown && { key: name }),
  };
}
