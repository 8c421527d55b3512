/**
 * How serious a finding is. An error fails `keyrail check`, and a warning does so with `--strict`.
 */
export type Severity = 'error' | 'warning';

/** One finding in a user's files, as plain data. `keyrail check --format json` prints these. */
export interface Diagnostic {
  /**
   * The rule that reported it, such as `placeholder-unknown`. Codes do not change between releases.
   */
  code: string;
  /** The rule's severity for this case, or the one that the config sets. */
  severity: Severity;
  /** What is wrong, as a sentence. */
  message: string;
  /** How to fix it, as a sentence. */
  fix?: string;
  /** Relative to the project's root, with forward slashes. */
  file: string;
  /** The line number, starting at 1. */
  line: number;
  /** The column, starting at 1 and counted in UTF-16 code units. */
  column: number;
  /** The locale that the finding is about, such as `pt-BR`. */
  locale?: string;
  /** The translation key, variable or flag concerned. */
  key?: string;
}
