import type { Rule } from '@keyrail/core/internal';
import { fileRules } from '@keyrail/env/internal';
import type { EnvContext } from '../../env/inspect.js';

/** What is found while the .env files are read. */
export const envFileRules: Rule<EnvContext>[] = Object.entries(fileRules).map(
  ([code, [severity, summary]]) => ({
    code,
    // An unset reference stops a start or a build, but a check often runs where the value is absent.
    severity: code === 'env-reference-unset' ? 'warning' : severity,
    summary,
    check: ({ fileDiagnostics }) =>
      fileDiagnostics()
        .filter((each) => each.code === code)
        .map(({ code: _, severity, ...problem }) => ({
          ...problem,
          isWarning: severity === 'warning',
        })),
  }),
);
