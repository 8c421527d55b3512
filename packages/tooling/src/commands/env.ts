import { join } from 'node:path';
import { EnvError, readEnvFile } from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { loadProject } from '../config/load.js';
import { type Environment, environmentIssues, openEnvironment } from '../env/environment.js';
import { exampleText } from '../env/example.js';
import { listVariables, type Row } from '../env/listing.js';
import { writeExample } from '../env/write-example.js';
import { UsageError } from '../errors.js';
import { formatLine, printable } from '../reports/plain.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail env [--mode <mode>] [--format json] [--example] [--check]

Shows each variable, its value, where that comes from and what it overrides. Secrets are masked.
Exits with 1 if the environment is invalid.

  --mode <mode>   Whose .env files to read. NODE_ENV unless given, or else development
  --format json   Print { mode, variables, issues }
  --example       Write .env.example from the schema
  --check         Write nothing, and exit with 1 if .env.example is out of date`;

const exampleName = '.env.example';

function example({ root }: Project, { schema }: Environment, check: boolean): ExitCode {
  const path = join(root, exampleName);
  const text = exampleText(schema);
  const present = readEnvFile(path, root);
  if (present?.text.replaceAll('\r\n', '\n') === text) {
    console.log(`${exampleName} is up to date.`);
    return 0;
  }
  if (check) {
    const state = present ? 'out of date' : 'missing';
    console.error(`${exampleName} is ${state}. Run \`keyrail env --example\`.`);
    return 1;
  }
  console.log([`Wrote ${exampleName}.`, ...writeExample(path, text, present)].join('\n'));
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

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    mode: { type: 'string' },
    format: { type: 'string', default: 'text' },
    example: { type: 'boolean' },
    check: { type: 'boolean' },
  });
  if (values.format !== 'text' && values.format !== 'json') {
    throw new UsageError('--format must be text or json.');
  }
  const project = loadProject(values.config);
  const environment = await openEnvironment(project, { mode: values.mode });
  if (!environment) {
    throw new UsageError(
      `Found no env schema in ${project.root}. Run \`keyrail init\`, or set env.schema in keyrail.config.json.`,
    );
  }
  if (values.example || values.check) return example(project, environment, values.check ?? false);

  const { mode, files, diagnostics } = environment.layers;
  const variables = listVariables(environment);
  const issues = environmentIssues(environment);
  if (values.format === 'json') console.log(JSON.stringify({ mode, variables, issues }, null, 2));
  else {
    const read = files.map(({ file }) => file).join(', ') || 'no .env file';
    console.log(`Mode ${mode}, with ${read}.\n\n${table(variables)}`);
    for (const each of diagnostics)
      if (each.severity === 'warning') console.error(formatLine(each));
    if (issues.length > 0) console.error(`\n${new EnvError(issues).message}`);
  }
  return issues.length > 0 ? 1 : 0;
}
