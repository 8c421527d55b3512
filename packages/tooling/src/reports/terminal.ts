import { counted, type Finding } from '@keyrail/i18n/node';
import { printable } from './plain.js';
import type { Paint } from './style.js';

export interface TerminalOptions {
  paint: Paint;
  /** A finding's file as the user would type it. */
  pathOf(file: string): string;
  /** The text of a file, or `undefined` where none of it may be shown. */
  textOf(file: string): string | undefined;
  /** Whether to list every warning. */
  all: boolean;
}

const warningsPerRule = 10;
const frameWidth = 140;

/** The finding's line, cut to a window if it is long, with a caret under its column. */
function codeFrame(source: string, { line, column }: Finding, paint: Paint): string[] {
  const indent = /^\s*/.exec(source)?.[0].length ?? 0;
  const start = column - indent > frameWidth - 40 ? column - 40 : Math.min(indent, column - 1);
  const clean = (text: string): string => printable(text.replaceAll('\t', ' '));
  const lead = start > indent ? '…' : '';
  const shown = clean(source.slice(start, start + frameWidth));
  const caretAt = lead.length + clean(source.slice(start, column - 1)).length;
  return [
    `${paint('dim', `${line} |`)} ${lead}${shown}${source.length > start + frameWidth ? '…' : ''}`,
    `${paint('dim', `${' '.repeat(String(line).length)} |`)} ${' '.repeat(caretAt)}^`,
  ];
}

function section(findings: Finding[], { paint, pathOf, textOf }: TerminalOptions): string[] {
  const output: string[] = [];
  let current: string | undefined;
  let lines: string[] | undefined;
  for (const finding of findings) {
    const { file, line, column, severity, code, message, fix, keys } = finding;
    if (file !== current) {
      current = file;
      lines = textOf(file)?.split(/\r\n?|\n/);
      output.push(paint('bold', printable(pathOf(file))));
    }
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const source = keys ? undefined : lines?.[line - 1];
    output.push(
      `  ${line}:${column} ${label} ${printable(message)} ${paint('dim', code)}`,
      ...(source?.trim() ? codeFrame(source, finding, paint) : []).map((each) => `    ${each}`),
      ...(fix ? [`    ${paint('cyan', 'fix:')} ${printable(fix)}`] : []),
      '',
    );
  }
  return output;
}

/** Warnings come first and are capped, so that the errors are what is left on the screen. */
export function formatTerminal(findings: Finding[], options: TerminalOptions): string[] {
  const counts = new Map<string, number>();
  const warnings = findings.filter(({ severity, code }) => {
    if (severity !== 'warning') return false;
    counts.set(code, (counts.get(code) ?? 0) + 1);
    return options.all || (counts.get(code) ?? 0) <= warningsPerRule;
  });
  const hidden = [...counts]
    .filter(([, count]) => !options.all && count > warningsPerRule)
    .map(([code, count]) => `${(count - warningsPerRule).toLocaleString('en')} more ${code}`)
    .sort((a, b) => (a.split(' more ')[1] ?? '').localeCompare(b.split(' more ')[1] ?? '', 'en'));
  const errors = findings.filter(({ severity }) => severity === 'error');
  return [
    ...section(warnings, options),
    ...(hidden.length > 0 ? [`Not shown: ${hidden.join(', ')}. Add --all to see them.`, ''] : []),
    ...section(errors, options),
  ];
}

/** `2 errors, 1 warning`. */
export function tally(findings: Finding[]): string {
  if (findings.length === 0) return 'No problems';
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`;
}
