import type { Finding } from '@keyrail/i18n/node';
import { printable } from './plain.js';

const escapeData = (text: string): string =>
  printable(text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A'));

const escapeProperty = (text: string): string =>
  escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands. Errors come first, because GitHub shows only a few annotations. */
export function formatGithub(findings: Finding[], pathOf: (file: string) => string): string[] {
  return findings
    .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .map(({ severity, file, line, column, code, message, fix }) => {
      const place = `file=${escapeProperty(pathOf(file))},line=${line},col=${column}`;
      return `::${severity} ${place},title=${code}::${escapeData(fix ? `${message} ${fix}` : message)}`;
    });
}
