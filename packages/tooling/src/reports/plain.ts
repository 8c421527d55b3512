import type { Diagnostic } from '@keyrail/core';

/** Shows control characters as escapes, so that a file's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The same for a message of several lines. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** One line that editors and terminals can link to its place. */
export function formatLine({
  file,
  line,
  column,
  severity,
  code,
  message,
  fix,
}: Diagnostic): string {
  return printable(
    `${file}:${line}:${column} ${severity} ${code}: ${message}${fix ? ` ${fix}` : ''}`,
  );
}
