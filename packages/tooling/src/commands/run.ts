import {
  EnvError,
  encryptedIssues,
  fileIssues,
  isLocalMode,
  modeVariable,
} from '@keyrail/env/internal';
import { loadProject } from '../config/load.js';
import {
  environmentIssues,
  openEnvironment,
  projectLayers,
  quoteWarnings,
} from '../env/environment.js';
import { passThrough } from '../env/pass-through.js';
import { UsageError } from '../errors.js';
import { formatLine } from '../reports/plain.js';
import { type ExitCode, envFileOptions, parseOptions } from './command.js';

export const help = `Usage: keyrail run [--mode <mode>] [--env-file <file>] -- <command> [arguments]

Loads the .env files, validates them against the schema, and runs the command with them.
Arguments, signals and the exit code pass through. Exits with 1 if the environment is invalid.

  --mode <mode>          Whose .env files to read. NODE_ENV unless given, or else development
  -e, --env-file <file>  Read this file instead. Can be given several times, and the last wins`;

/** The variables for the command. It must get each `devDefault` that the validation has accepted. */
function commandVariables(
  values: ReadonlyMap<string, string>,
  mode: string | undefined,
): Record<string, string> {
  const variables = new Map(values);
  if (mode && isLocalMode(mode)) variables.set(modeVariable, mode);
  else if (mode) variables.delete(modeVariable);
  return Object.fromEntries(variables);
}

export async function run(args: string[]): Promise<ExitCode> {
  const split = args.indexOf('--');
  const [command, ...rest] = split < 0 ? [] : args.slice(split + 1);
  if (!command) throw new UsageError('Name a command after --, as in keyrail run -- node app.js.');
  const { values } = parseOptions(args.slice(0, split), envFileOptions);
  const options = { mode: values.mode, files: values['env-file'], cwd: process.cwd() };
  const project = loadProject(values.config);
  const environment = await openEnvironment(project, options);
  const layers = environment?.layers ?? projectLayers(project, options);
  for (const each of layers.diagnostics)
    if (each.severity === 'warning' && each.code !== 'env-value-encrypted')
      console.error(formatLine(each));
  for (const each of environment ? quoteWarnings(environment) : []) console.error(each);
  const issues = environment ? environmentIssues(environment) : fileIssues(layers);
  // The command gets every value of the files, declared or not.
  for (const each of encryptedIssues(layers))
    if (!issues.some(({ file, line }) => file === each.file && line === each.line))
      issues.push(each);
  if (issues.length > 0) {
    console.error(new EnvError(issues).message);
    return 1;
  }
  // At once, in case the schema's module has left a timer or a connection open.
  return process.exit(
    await passThrough(command, rest, commandVariables(layers.values, values.mode)),
  );
}
