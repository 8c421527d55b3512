import { join, posix } from 'node:path';
import { EnvError, type EnvIssue, readEnvFile } from '@keyrail/env/internal';
import { loadProject } from '../config/load.js';
import {
  type Environment,
  environmentIssues,
  openEnvironment,
  quoteWarnings,
} from '../env/environment.js';
import { exampleText } from '../env/example.js';
import { listVariables, type Row } from '../env/listing.js';
import { writeExample } from '../env/write-example.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import { formatLine, printable } from '../reports/plain.js';
import type { Package } from '../workspace/packages.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, envFileOptions, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail env [--mode <mode>] [--env-file <file>] [--format json] [--example] [--check]

Shows each variable, its value, where that comes from and what it overrides. Secrets are masked.
Exits with 1 if the environment is invalid.

  --mode <mode>          Whose .env files to read. NODE_ENV unless given, or else development
  -e, --env-file <file>  Read this file instead. Can be given several times, and the last wins
  --package <name>       Only this package of a workspace. Can be given several times
  --format json          Print { mode, variables, issues }, and for several schemas { packages }
  --example              Write .env.example from the schema
  --check                Write nothing, and exit with 1 if .env.example is out of date`;

const exampleName = '.env.example';

interface Opened {
  project: Package;
  environment: Environment;
  /** From where the command runs. */
  folder: string;
}

function example(
  { project: { root }, environment: { schema }, folder }: Opened,
  check: boolean,
): ExitCode {
  const shown = printable(posix.join(folder, exampleName));
  const path = join(root, exampleName);
  const text = exampleText(schema);
  const present = readEnvFile(path, root);
  if (present?.text.replaceAll('\r\n', '\n') === text) {
    console.log(`${shown} is up to date.`);
    return 0;
  }
  if (check) {
    const state = present ? 'out of date' : 'missing';
    console.error(`${shown} is ${state}. Run \`keyrail env --example\`.`);
    return 1;
  }
  console.log([`Wrote ${shown}.`, ...writeExample(path, text, present)].join('\n'));
  return 0;
}

function table(rows: Row[]): string {
  const shorten = (text: string) => (text.length > 60 ? `${text.slice(0, 59)}…` : text);
  const cells = rows.map(({ name, value, source, overrides }) => ({
    name,
    value: shorten(printable(value ?? '')),
    source: overrides.length > 0 ? `${source}, overrides ${overrides.join(', ')}` : source,
  }));
  const width = (key: 'name' | 'value') => Math.max(...cells.map((cell) => cell[key].length));
  const [names, values] = [width('name'), width('value')];
  return cells
    .map(({ name, value, source }) => `${name.padEnd(names)}  ${value.padEnd(values)}  ${source}`)
    .join('\n');
}

function summaryOf({ environment }: Opened): {
  mode: string;
  variables: Row[];
  issues: EnvIssue[];
} {
  return {
    mode: environment.layers.mode,
    variables: listVariables(environment),
    issues: environmentIssues(environment),
  };
}

/** The heading names the mode of the files, which is development even where no mode is set. */
function modeHint({ schema, store }: Environment, issues: EnvIssue[]): string | undefined {
  const lacksDevDefault = schema.variables.some(
    ({ name, spec }) =>
      spec.devDefault?.() && issues.some((each) => each.name === name && each.code === 'missing'),
  );
  return store.mode === undefined && lacksDevDefault
    ? 'NODE_ENV is not set, so no devDefault applies. Set it, or pass --mode development.'
    : undefined;
}

function print(opened: Opened): void {
  const { mode, variables, issues } = summaryOf(opened);
  const { files, diagnostics } = opened.environment.layers;
  const heading = opened.folder ? `${printable(opened.folder)}: ` : '';
  const read = files.map(({ file }) => file).join(', ') || 'no .env file';
  console.log(`${heading}Mode ${mode}, with ${read}.\n\n${table(variables)}`);
  for (const each of diagnostics)
    if (each.severity === 'warning')
      console.error(formatLine({ ...each, file: posix.join(opened.folder, each.file) }));
  for (const each of quoteWarnings(opened.environment)) console.error(heading + each);
  const hint = modeHint(opened.environment, issues);
  if (issues.length > 0) console.error(`\n${heading}${new EnvError(issues, hint).message}`);
}

/** The first schema stands at the top as well, where a lone one does. */
function toJson(all: Opened[]): object {
  const packages = all.map((each) => ({ package: each.project.name, ...summaryOf(each) }));
  const { package: _, ...first } = packages[0] ?? {};
  return { ...first, ...(packages.length > 1 && { packages }) };
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
    ...envFileOptions,
    format: { type: 'string', default: 'text' },
    example: { type: 'boolean' },
    check: { type: 'boolean' },
  });
  if (values.format !== 'text' && values.format !== 'json') {
    throw new UsageError('--format must be text or json.');
  }
  const { start, selected } = openWorkspace(loadProject(values.config), values.package);
  const all: Opened[] = [];
  for (const project of selected) {
    const environment = await openEnvironment(project, {
      mode: values.mode,
      files: values['env-file'],
    });
    if (environment)
      all.push({ project, environment, folder: pathsFrom(start.root, project.root)('.') });
  }
  if (all.length === 0) {
    throw new UsageError(
      `Found no env schema in ${(selected.length === 1 ? selected[0] : start)?.root}. Run \`keyrail init\`, or set env.schema in keyrail.config.json.`,
    );
  }
  if (values.example || values.check)
    return Math.max(...all.map((each) => example(each, values.check ?? false)));

  if (values.format === 'json') console.log(JSON.stringify(toJson(all), null, 2));
  for (const each of values.format === 'json' ? [] : all) {
    if (each !== all[0]) console.log();
    print(each);
  }
  return all.some(({ environment }) => environmentIssues(environment).length > 0) ? 1 : 0;
}
