import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { errorCode } from '../../errors.js';
import { findTurboBinary, readTurboJson } from './locate.js';

/** Each list of matches has entries of the form `NAME=hash`. */
export interface DryRunVariables {
  specified: { passThroughEnv: string[] | null };
  configured: string[] | null;
  inferred: string[] | null;
  passthrough: string[] | null;
}

export interface DryRunTask {
  taskId: string;
  task: string;
  /** Absent where the repository is a single package. */
  directory?: string;
  command: string;
  dependencies: string[];
  /** By path from the package. */
  inputs: Record<string, string> | null;
  envMode: string;
  environmentVariables: DryRunVariables;
  resolvedTaskDefinition: { cache: boolean };
}

/** The parts of `turbo run --dry=json` that Keyrail reads. */
export interface DryRun {
  globalCacheInputs: { files: Record<string, string>; environmentVariables: DryRunVariables };
  tasks: DryRunTask[];
}

/** What turbo needs to run Git and to find its config. It gets no token and no value of the app's. */
const inherited =
  /^(PATH|PATHEXT|HOME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|TE?MP|TMPDIR|XDG_CONFIG_HOME|GIT_CONFIG\w*|TURBO_(ENV_MODE|ROOT_TURBO_JSON))$/i;

function offline(root: string): Record<string, string> {
  // Without this flag, turbo refuses the variable that turns its metrics off.
  const mayExportMetrics = readTurboJson(root)?.futureFlags?.experimentalObservability;
  return {
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    ...(mayExportMetrics && { TURBO_EXPERIMENTAL_OTEL_ENABLED: '0' }),
  };
}

const timeoutSeconds = 120;

/** turbo's error, without the warnings before it and the excerpt of a file after it. */
function firstError(stderr: string): string {
  const lines = stripVTControlCharacters(stderr).split('\n');
  const start = lines.findIndex((line) => /^ {0,2}([x×]|ERROR|error:) /.test(line.trimEnd()));
  const [first = 'it gave no reason', ...rest] = start < 0 ? [] : lines.slice(start);
  const end = rest.findIndex((line) => !/^\s*([|│]|`->|[╰├]─▶)/.test(line));
  return [first, ...rest.slice(0, Math.max(0, end))]
    .map((line) => line.replace(/^(\s*([x×|│]|`->|[╰├]─▶|ERROR|error:)(?= ))+/, '').trim())
    .join(' ')
    .replace(/\.$/, '');
}

/** What turbo would do with `variables` set, or a sentence that says why it cannot tell. */
export function dryRun(root: string, tasks: string[], variables: string[]): DryRun | string {
  const binary = findTurboBinary(root);
  if (!binary) return 'turbo is not installed';
  const env = Object.fromEntries([
    // turbo lists a variable only if it is set. Its own would change what it does.
    ...variables.filter((name) => !/^(TURBO|GIT)_/.test(name)).map((name) => [name, '']),
    ...Object.entries(process.env).filter(([name]) => inherited.test(name)),
    ...Object.entries(offline(root)),
  ]);
  // With no cache to look in, turbo does not call the remote one.
  const args = ['run', ...tasks, '--dry=json', '--cache=local:'];
  const { status, stdout, stderr, error } = spawnSync(binary, args, {
    cwd: root,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 29,
    timeout: timeoutSeconds * 1000,
  });
  if (errorCode(error) === 'ETIMEDOUT') return `turbo gave no answer in ${timeoutSeconds} seconds`;
  if (error) return `turbo did not start (${errorCode(error)})`;
  if (status !== 0) return `\`turbo ${args.join(' ')}\` failed: ${firstError(stderr)}`;
  try {
    const run: DryRun = JSON.parse(stdout);
    if (run.globalCacheInputs.environmentVariables && Array.isArray(run.tasks)) return run;
  } catch {
    // Reported below, like any other answer that is not understood.
  }
  return "turbo's answer has a form that Keyrail does not know";
}
