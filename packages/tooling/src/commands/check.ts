import { resolve } from 'node:path';
import { counted, type Finding, listed } from '@keyrail/i18n/node';
import { notesOn } from '../analysis/select.js';
import { loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { pathsFrom, repositoryRoot } from '../files/paths.js';
import { formatGithub } from '../reports/github.js';
import { printable } from '../reports/plain.js';
import { formatSarif } from '../reports/sarif.js';
import { createPaint, withProgress } from '../reports/style.js';
import { formatTerminal, tally } from '../reports/terminal.js';
import { baselineName } from '../rules/baseline.js';
import { readBaselines, updateBaselines, withoutKnown } from '../rules/baselines.js';
import { type CheckResult, checkWorkspace } from '../rules/check.js';
import { rules } from '../rules/registry.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail check [options]

Checks the locale files, the code that uses them, and the environment.

  --format <name>     text (the default), json, sarif or github
  --all               List every warning, not only the first ten of each rule
  --strict            Exit with 1 on warnings too
  --package <name>    Only this package of a workspace. Can be given several times
  --mode <name>       Check the .env files of this mode only
  --build <folder>    Search a build's client files for secrets
  --update-baseline   Accept today's findings, so that only new ones are reported
  --baseline <file>   The baseline to use or write (default: ${baselineName})
  --no-baseline       Report what the baseline holds as well`;

const formats = ['text', 'json', 'sarif', 'github'];

function render(
  format: string,
  { findings, analysis, textOf, skipped }: CheckResult,
  summary: string,
  all: boolean,
): string {
  const { root, start } = analysis.workspace;
  if (format === 'json') {
    const inProject = pathsFrom(start.root, root);
    return JSON.stringify(
      { diagnostics: findings.map((each) => ({ ...each, file: inProject(each.file) })) },
      null,
      2,
    );
  }
  // Code scanning and annotations take paths from the top of the repository.
  const inRepository = pathsFrom(repositoryRoot(start.root) ?? process.cwd(), root);
  if (format === 'sarif') return formatSarif(findings, rules, inRepository);
  if (format === 'github') return [...formatGithub(findings, inRepository), summary].join('\n');
  const pathOf = pathsFrom(process.cwd(), root);
  const notes = [...notesOn(analysis, analysis.catalogs), ...skipped];
  return [
    ...(notes.length > 0 ? [...notes.map(printable), ''] : []),
    ...formatTerminal(findings, { paint: createPaint(), pathOf, textOf, all }),
    summary,
  ].join('\n');
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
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
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const named = values.baseline && resolve(values.baseline);
  const updates = values['update-baseline'];
  // A file that the user names is replaced only if it is a baseline.
  const baselines =
    values['no-baseline'] || (updates && !named) ? [] : readBaselines(workspace, named);
  if (named && baselines.length === 0 && !updates && !values['no-baseline'])
    throw new UsageError(
      `There is no baseline at ${pathsFrom('.', '.')(named)}. --update-baseline writes one.`,
    );

  const env = { mode: values.mode, buildDir: values.build && resolve(values.build) };
  const result = await withProgress((step) => checkWorkspace(workspace, { env, step }));
  if (values.format !== 'text')
    for (const sentence of result.skipped) console.error(`keyrail: ${printable(sentence)}`);
  if (updates) {
    const files = updateBaselines(result, named).map(pathsFrom('.', '.'));
    const summary = `Wrote ${counted(result.findings.length, 'finding')} to ${listed(files)}.`;
    console.log(render(values.format, { ...result, findings: [] }, summary, false));
    return 0;
  }

  const { fresh, known, fixed } = withoutKnown(result, baselines);
  const summary = [
    `${tally(fresh)} in ${listed(result.checked)}.`,
    known > 0 && `${known.toLocaleString('en')} more in the baseline.`,
    fixed > 0 && `${fixed.toLocaleString('en')} fixed: --update-baseline drops them.`,
  ]
    .filter(Boolean)
    .join(' ');
  console.log(render(values.format, { ...result, findings: fresh }, summary, values.all));
  const fails = ({ severity }: Finding): boolean => severity === 'error' || Boolean(values.strict);
  return fresh.some(fails) ? 1 : 0;
}
