import { decodeText } from '@keyrail/core/internal';
import type { Finding } from '@keyrail/i18n/node';
import { UsageError } from '../errors.js';

export const baselineName = 'keyrail.baseline.json';

/** Room for about a million findings. */
export const maxBaselineMebibytes = 128;

/** A finding without its line, so that it survives edits around it. */
export type Entry = [code: string, place: string, subject: string, severity: string];

/** A summary has one entry for each key, under its locale: the file that it points at may change. */
export function entriesOf({ code, file, locale, key, keys, message, severity }: Finding): Entry[] {
  if (keys) return keys.map((each) => [code, locale ?? file, each, severity]);
  return [[code, file, key ?? message, severity]];
}

/** One entry a line and sorted, for small diffs. */
export function formatBaseline(findings: Finding[]): string {
  const lines = findings
    .flatMap(entriesOf)
    .map((entry) => `\n    ${JSON.stringify(entry)}`)
    .sort();
  return `{\n  "version": 1,\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}

export function parseBaseline(bytes: Uint8Array, shown: string): Entry[] {
  const decoded = decodeText(bytes);
  let data: { version?: unknown; findings?: unknown } | undefined;
  try {
    data = decoded.problem === undefined ? JSON.parse(decoded.text) : undefined;
  } catch {
    data = undefined;
  }
  if (typeof data?.version === 'number' && data.version > 1)
    throw new UsageError(`${shown} was written by a newer version of keyrail.`);
  const isEntry = (entry: unknown): entry is Entry =>
    Array.isArray(entry) && entry.length === 4 && entry.every((part) => typeof part === 'string');
  if (data?.version === 1 && Array.isArray(data.findings) && data.findings.every(isEntry))
    return data.findings;
  throw new UsageError(
    `${shown} is not a baseline. \`keyrail check --update-baseline\` writes one.`,
  );
}
