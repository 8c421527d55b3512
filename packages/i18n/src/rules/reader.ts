import type { Diagnostic } from '@keyrail/core';
import type { Problem, Rule, RuleInfo } from '@keyrail/core/internal';
import type { CatalogContext } from './context.js';

export const toProblem = ({ code: _code, severity: _severity, ...problem }: Diagnostic): Problem =>
  problem;

const infos: RuleInfo[] = [
  { code: 'json-invalid', severity: 'error', summary: 'A locale file is not a JSON object' },
  { code: 'file-encoding', severity: 'error', summary: 'A locale file is not UTF-8 or UTF-16' },
  { code: 'file-limit', severity: 'error', summary: 'A locale file is too large or too deep' },
  { code: 'file-unreadable', severity: 'error', summary: 'A locale file or folder cannot be read' },
  {
    code: 'file-duplicate',
    severity: 'error',
    summary: 'Two files hold one namespace of a locale',
  },
  {
    code: 'locale-invalid',
    severity: 'warning',
    summary: 'A locale is not named by a language tag',
  },
  { code: 'locale-duplicate', severity: 'error', summary: 'Two names stand for one locale' },
];

/** The reader finds these while it reads. Each rule hands on the diagnostics with its code. */
export const readerRules: Rule<CatalogContext>[] = infos.map((info) => ({
  ...info,
  check: ({ readerDiagnostics }) =>
    readerDiagnostics.filter(({ code }) => code === info.code).map(toProblem),
}));
