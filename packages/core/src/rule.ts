import type { Diagnostic, Severity } from './diagnostic.js';

/** A diagnostic that may stand for many keys. `key` is then the first of them. */
export interface Finding extends Diagnostic {
  keys?: string[];
}

/** What a rule reports. The registry adds the code and the severity. */
export interface Problem extends Omit<Finding, 'code' | 'severity'> {
  /** Reports this case of an error rule as a warning, because readers may see nothing broken. */
  isWarning?: boolean;
}

export interface RuleInfo {
  code: string;
  /** The default. An error means that a reader will see something broken. */
  severity: Severity;
  /** Whether it is off until the config gives it a severity. */
  isOptIn?: boolean;
  summary: string;
}

/** The shape of every catalog, source and env rule. */
export interface Rule<Context> extends RuleInfo {
  check(context: Context): Iterable<Problem>;
}
