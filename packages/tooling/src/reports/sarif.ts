import type { Finding, RuleInfo } from '@keyrail/i18n/node';

/** SARIF reads `[text](target)` in a message as a link. */
const withoutLinks = (text: string): string =>
  text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;

export function formatSarif(
  findings: Finding[],
  rules: RuleInfo[],
  pathOf: (file: string) => string,
): string {
  const used = rules.filter(({ code }) => findings.some((finding) => finding.code === code));
  const driver = {
    name: 'keyrail',
    rules: used.map(({ code, severity, summary }) => ({
      id: code,
      shortDescription: { text: summary },
      defaultConfiguration: { level: severity },
    })),
  };
  const results = findings.map(({ code, severity, message, fix, file, line, column }) => ({
    ruleId: code,
    level: severity,
    message: { text: withoutLinks(fix ? `${message} ${fix}` : message) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: pathOf(file).split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  return JSON.stringify(
    {
      $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
      version: '2.1.0',
      runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
    },
    null,
    2,
  );
}
