import type { Finding } from '@keyrail/i18n/node';
import { callUnresolved } from './call-unresolved.js';
import { envUndeclared } from './env-undeclared.js';
import { envUnused } from './env-unused.js';
import { flagUnused } from './flag-unused.js';
import { keyUnknown } from './key-unknown.js';
import { keyUnused } from './key-unused.js';
import type { SourceContext, SourceRule } from './rule.js';
import { sourceInvalid } from './source-invalid.js';

export const sourceRules: SourceRule[] = [
  keyUnknown,
  keyUnused,
  callUnresolved,
  sourceInvalid,
  envUnused,
  flagUnused,
  envUndeclared,
];

/** Runs the rules that `isOn` accepts. */
export function checkSources(context: SourceContext, isOn: (code: string) => boolean): Finding[] {
  const findings = sourceRules
    .filter(({ code }) => isOn(code))
    .flatMap(({ code, severity, check }) =>
      Array.from(
        check(context),
        ({ mild, ...fault }): Finding => ({
          code,
          severity: mild ? 'warning' : severity,
          ...fault,
        }),
      ),
    );
  // One literal may be reached twice: by its type and by a call.
  return [...new Map(findings.map((each) => [JSON.stringify(each), each])).values()];
}
