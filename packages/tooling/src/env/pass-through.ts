import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { errorCode, UsageError } from '../errors.js';
import { type SignalWitness, startWitness } from './signal-witness.js';

const isWindows = process.platform === 'win32';
const signals: NodeJS.Signals[] = isWindows
  ? ['SIGINT', 'SIGBREAK']
  : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'];

/** Names variables and never shows a value, as Node's own message may. */
function describeFailure(error: unknown, env: NodeJS.ProcessEnv): string {
  const code = errorCode(error);
  if (code === 'ENOENT') return 'there is no such command';
  const variables = Object.entries(env).map(([name, value = '']) => ({
    name,
    bytes: Buffer.byteLength(value),
    hasNul: value.includes('\0'),
  }));
  const withNul = variables.find(({ hasNul }) => hasNul);
  if (withNul) return `${withNul.name} holds a NUL character, which no variable can`;
  if (code !== 'E2BIG') return code ?? 'it did not start';
  const largest = variables
    .sort((a, b) => b.bytes - a.bytes)
    .slice(0, 3)
    .filter(({ bytes }, _, [first]) => bytes * 10 >= (first?.bytes ?? 0))
    .map(({ name, bytes }) => `${name} (${bytes.toLocaleString('en')} bytes)`);
  return `the environment is too large for the system. The largest: ${largest.join(', ')}. Put a large value in a file, and pass its path`;
}

/** Some commands, such as `timeout`, leave our process group for one of their own. */
function leadsGroup({ pid }: ChildProcess): boolean {
  try {
    return pid !== undefined && process.kill(-pid, 0);
  } catch {
    return false;
  }
}

/** For where no shell can witness it. A Windows console always signals the child as well. */
const mayBeFromKeyboard = (signal: NodeJS.Signals): boolean =>
  isWindows || (['SIGINT', 'SIGQUIT'].includes(signal) && [0, 1, 2].some(isatty));

async function relay(
  signal: NodeJS.Signals,
  child: ChildProcess,
  witness: SignalWitness | undefined,
): Promise<void> {
  const wentToGroup = (await witness?.sawToo(signal)) ?? mayBeFromKeyboard(signal);
  if (!wentToGroup || leadsGroup(child)) child.kill(signal);
}

/** Runs a command with no shell, on this process's streams, and gives its exit code. */
export async function passThrough(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv,
): Promise<number> {
  // On Windows, npm's commands are .cmd files, which Node runs only through a shell.
  const start: typeof spawn = isWindows ? createRequire(import.meta.url)('cross-spawn') : spawn;
  const witness = isWindows ? undefined : await startWitness(signals);
  let child: ChildProcess;
  let code: number | null;
  let signal: NodeJS.Signals | null;
  const onSignal = (each: NodeJS.Signals) => relay(each, child, witness);
  for (const each of signals) process.on(each, onSignal);
  // If this process fails, nothing is left to pass a signal on.
  const stop = () => child.kill();
  try {
    child = start(command, args, { env, stdio: 'inherit' });
    process.on('exit', stop);
    [code, signal] = await once(child, 'exit');
  } catch (error) {
    throw new UsageError(`Could not run ${command}: ${describeFailure(error, env)}.`);
  } finally {
    for (const each of signals) process.off(each, onSignal);
    process.off('exit', stop);
    witness?.close();
  }
  // Ending by the same signal tells a supervisor, or a shell's loop, what happened.
  if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal);
  return code ?? 128 + (signal ? constants.signals[signal] : 0);
}
