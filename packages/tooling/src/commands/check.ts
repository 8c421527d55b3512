import { join, relative, resolve } from 'node:path';
import { counted, type Finding, listed } from '@keyrail/i18n/node';
import { loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { readWithinLimit } from '../files/json.js';
import { pathsFrom, repositoryRoot } from '../files/paths.js';
import { writeAtomically } from '../files/write.js';
import { formatGithub } from '../reports/github.js';
import { printable } from '../reports/plain.js';
import { formatSarif } from '../reports/sarif.js';
import { createPaint, withProgress } from '../reports/style.js';
import { formatTerminal, tally } from '../reports/terminal.js';
import {
  applyBaseline,
  baselineName,
  formatBaseline,
  maxBaselineMebibytes,
  parseBaseline,
} from '../rules/baseline.js';
import { allRules, type CheckResult, checkProject } from '../rules/check.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail check [options]

Checks the locale files, the code that uses them, and the environment.

  --format <name>     text (the default), json, sarif or github
  --all               List every warning, not only the first ten of each rule
  --strict            Exit with 1 on warnings too
  --mode <name>       Check the .env files of this mode only
  --build <folder>    Search a build's client files for secrets
  --update-baseline   Accept today's findings, so that only new ones are reported
  --baseline <file>   The baseline to use or write (default: ${baselineName})
  --no-baseline       Report what the baseline holds as well`;

const formats = ['text', 'json', 'sarif', 'github'];

function render(
  format: string,
  root: string,
  { findings, notes, textOf }: CheckResult,
  summary: string,
  all: boolean,
): string {
  if (format === 'json') return JSON.stringify({ diagnostics: findings }, null, 2);
  // Code scanning and annotations take paths from the top of the repository.
  const inRepository = pathsFrom(repositoryRoot(root) ?? process.cwd(), root);
  if (format === 'sarif') return formatSarif(findings, allRules, inRepository);
  if (format === 'github') return [...formatGithub(findings, inRepository), summary].join('\n');
  const pathOf = pathsFrom(process.cwd(), root);
  return [
    ...(notes.length > 0 ? [...notes.map(printable), ''] : []),
    ...formatTerminal(findings, { paint: createPaint(), pathOf, textOf, all }),
    summary,
  ].join('\n');
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    format: { type: 'string', default: 'text' },
    all: { type: 'boolean', default: false },
    strict: { type: 'boolean' },
    mode: { type: 'string' },
    build: { type: 'string' },
    baseline: { type: 'string' },
    'no-baseline': { type: 'boolean' },
    'update-baseline': { type: 'boolean' },
  });
  if (!formats.includes(values.format))
    throw new UsageError(
      `There is no format "${values.format}". Use one of ${formats.join(', ')}.`,
    );
  const project = loadProject(values.config);
  const baselineFile = resolve(values.baseline ?? join(project.root, baselineName));
  const shown = relative('', baselineFile);
  const stored = values['no-baseline']
    ? undefined
    : readWithinLimit(baselineFile, shown, maxBaselineMebibytes);
  const updates = values['update-baseline'];
  if (values.baseline && !stored && !updates && !values['no-baseline'])
    throw new UsageError(`There is no baseline at ${shown}. --update-baseline writes one.`);
  // A file that the user names is replaced only if it is a baseline.
  const baseline = stored && (!updates || values.baseline) ? parseBaseline(stored, shown) : [];

  const env = { mode: values.mode, buildDir: values.build && resolve(values.build) };
  const result = await withProgress((step) => checkProject(project, { env, step }));
  if (updates) {
    writeAtomically(baselineFile, formatBaseline(result.findings));
    const summary = `Wrote ${counted(result.findings.length, 'finding')} to ${shown}.`;
    console.log(render(values.format, project.root, { ...result, findings: [] }, summary, false));
    return 0;
  }

  const { fresh, known, fixed } = stored
    ? applyBaseline(result.findings, baseline)
    : { fresh: result.findings, known: 0, fixed: 0 };
  const summary = [
    `${tally(fresh)} in ${listed(result.checked)}.`,
    known > 0 && `${known.toLocaleString('en')} more in the baseline.`,
    fixed > 0 && `${fixed.toLocaleString('en')} fixed: --update-baseline drops them.`,
  ]
    .filter(Boolean)
    .join(' ');
  console.log(
    render(values.format, project.root, { ...result, findings: fresh }, summary, values.all),
  );
  const fails = ({ severity }: Finding): boolean => severity === 'error' || Boolean(values.strict);
  return fresh.some(fails) ? 1 : 0;
}
