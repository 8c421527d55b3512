import type { Finding, RuleInfo } from '@keyrail/i18n/node';
import type { Scan } from '../../analysis/scan.js';
import type { KeyUsage } from '../../analysis/usage/usage.js';
import type { Config } from '../../config/config.js';
import type { Declared } from '../../env/check.js';

export interface SourceContext {
  config: Config;
  scan: Scan;
  /** Absent in a project without a catalog. */
  usage: KeyUsage | undefined;
  /** Absent in a project without an env schema. */
  declared: Declared | undefined;
}

/** `mild` makes it a warning: this case of the rule may well show nothing broken. */
export type SourceFault = Omit<Finding, 'code' | 'severity'> & { mild?: boolean };

export interface SourceRule extends RuleInfo {
  check(context: SourceContext): Iterable<SourceFault>;
}
