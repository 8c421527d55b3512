import { nearest } from '@keyrail/core/internal';
import type { Finding, RuleInfo } from '@keyrail/i18n/node';
import type { Config } from '../config/config.js';
import { UsageError } from '../errors.js';

/** A misspelt code in the config would silently change nothing. */
export function assertKnownRules({ rules = {} }: Config, known: RuleInfo[]): void {
  const codes = known.map(({ code }) => code);
  const unknown = Object.keys(rules).find((code) => !codes.includes(code));
  if (unknown === undefined) return;
  const meant = nearest(unknown, codes);
  throw new UsageError(
    `"${unknown}" in the config's rules is not a rule.${meant ? ` Did you mean "${meant}"?` : ''}`,
  );
}

const compare = (a = '', b = ''): number => Number(a > b) - Number(a < b);

/** Gives each finding the config's severity, and puts them in an order that no machine changes. */
export function settle(findings: Finding[], { rules = {} }: Config): Finding[] {
  return findings
    .flatMap((finding) => {
      const severity = rules[finding.code] ?? finding.severity;
      return severity === 'off' ? [] : { ...finding, severity };
    })
    .sort(
      (a, b) =>
        compare(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        compare(a.code, b.code) ||
        compare(a.message, b.message),
    );
}
