import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Finding, RuleInfo } from '@keyrail/i18n/node';

// GitHub's code scanning rejects a whole file that is past either of the first two.
const maxResults = 25_000;
const maxGzippedBytes = 10_000_000;
const maxTextLength = 1024;

type PathOf = (file: string) => string;

/** SARIF reads `[text](target)` in a message as a link, and `{0}` as a placeholder. */
function escapeText(text: string): string {
  const withoutLinks = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return withoutLinks.replace(/[{}]/g, '$&$&');
}

/** A long text is cut before it is escaped, so that no escape is cut in two. */
function toMessage(text: string): { text: string } {
  let escaped = escapeText(text);
  for (let length = maxTextLength - 1; escaped.length > maxTextLength; length -= 32)
    escaped = escapeText(`${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`);
  return { text: escaped };
}

function toRule({ code, severity, isOptIn, summary }: RuleInfo): object {
  return {
    id: code,
    shortDescription: toMessage(summary),
    fullDescription: toMessage(summary),
    help: toMessage(
      `${summary} Set "${code}" to "error", "warning" or "off" under "rules" in keyrail.config.json. The keyrail package describes its rules in docs/rules.md and docs/env-rules.md.`,
    ),
    defaultConfiguration: { level: severity, ...(isOptIn && { enabled: false }) },
  };
}

function toResults(findings: Finding[], pathOf: PathOf): object[] {
  const occurrences = new Map<string, number>();
  return findings.map(({ code, severity, message, fix, file, line, column, locale, key }) => {
    const uri = pathOf(file).split('/').map(encodeURIComponent).join('/');
    const identity = JSON.stringify([code, uri, locale, key ?? message]);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 16);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    // A finding has only a beginning, and GitHub requires an end.
    const region = { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 };
    return {
      ruleId: code,
      level: severity,
      message: toMessage(fix ? `${message} ${fix}` : message),
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
      // GitHub's upload action adds `primaryLocationLineHash`, and warns of any that is not its own.
      partialFingerprints: { 'keyrail/v1': `${hash}:${occurrence}` },
    };
  });
}

function formatLog(
  findings: Finding[],
  rules: RuleInfo[],
  pathOf: PathOf,
  notice: string | undefined,
): string {
  // Each result needs its rule, also where the registry has none.
  const used = new Map<string, RuleInfo>(
    findings.map(({ code, severity }) => [code, { code, severity, summary: code }]),
  );
  for (const rule of rules) if (used.has(rule.code)) used.set(rule.code, rule);
  const notifications = notice && [{ level: 'warning', message: toMessage(notice) }];
  const run = {
    tool: { driver: { name: 'keyrail', rules: Array.from(used.values(), toRule) } },
    ...(notifications && {
      invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    }),
    columnKind: 'utf16CodeUnits',
    results: toResults(findings, pathOf),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2);
}

const isError = ({ severity }: Finding): boolean => severity === 'error';

function describeCut(leftOut: Finding[]): string {
  const [all, errors] = [leftOut, leftOut.filter(isError)].map(({ length }) =>
    length.toLocaleString('en'),
  );
  return `Left ${all} of the results (${errors} of them errors) out of the SARIF, to stay within GitHub's limits. --format json has them all.`;
}

/** SARIF 2.1.0 that GitHub accepts. If results must be left out, it says so on stderr too. */
export function formatSarif(findings: Finding[], rules: RuleInfo[], pathOf: PathOf): string {
  const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  let count = Math.min(findings.length, maxResults);
  for (;;) {
    const notice = count < findings.length ? describeCut(errorsFirst.slice(count)) : undefined;
    const log = formatLog(notice ? errorsFirst.slice(0, count) : findings, rules, pathOf, notice);
    // With room to spare, since the uploader adds fingerprints and compresses in its own way.
    const budget = maxGzippedBytes * 0.9;
    const size = Buffer.byteLength(log) > budget ? gzipSync(log).length : 0;
    if (size <= budget) {
      if (notice) console.error(`keyrail: ${notice}`);
      return log;
    }
    count = Math.floor(count * (budget / size) * 0.95);
  }
}
