export type Severity = 'error' | 'warning';

/** One finding in a user's files, as plain data. `keyrail check --format json` prints these. */
export interface Diagnostic {
  /** Stable and in kebab case, such as `placeholder-unknown`. */
  code: string;
  severity: Severity;
  message: string;
  /** What to do about it. */
  fix?: string;
  /** Relative to the project's root, with forward slashes. */
  file: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
  locale?: string;
  /** The translation key, variable or flag concerned. */
  key?: string;
}
