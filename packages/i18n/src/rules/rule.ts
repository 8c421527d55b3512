import type { Diagnostic, Severity } from '@keyrail/core';
import type { LocaleFile } from '../catalog/model.js';
import type { RuleContext } from './context.js';

/** A diagnostic that may stand for many keys. `key` is then the first of them. */
export interface Finding extends Diagnostic {
  keys?: string[];
}

export interface RuleInfo {
  code: string;
  /** The default. An error is text that users will see broken. */
  severity: Severity;
  summary: string;
}

/** What a rule reports. Its position and key are those of `path`, unless it gives others. */
export interface Fault
  extends Partial<Pick<Finding, 'line' | 'column' | 'locale' | 'key' | 'keys'>> {
  file: LocaleFile;
  path: string;
  message: string;
  fix: string;
  /** Makes it a warning: this case of the rule may well show nothing broken. */
  mild?: boolean;
}

export interface CatalogRule extends RuleInfo {
  check(context: RuleContext): Iterable<Fault>;
}
