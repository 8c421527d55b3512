import { type ChildProcess, spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { errorCode, UsageError } from '../errors.js';

const isWindows = process.platform === 'win32';
const signals: NodeJS.Signals[] = isWindows
  ? ['SIGINT', 'SIGBREAK']
  : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'];

/** A terminal sends these to the child as well, and a second one often means "skip the clean-up". */
const fromKeyboard = new Set(['SIGINT', 'SIGQUIT', 'SIGBREAK']);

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

/** Runs a command with no shell, on this process's streams, and gives its exit code. */
export function passThrough(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv,
): Promise<number> {
  // On Windows, npm's commands are .cmd files, which Node runs only through a shell.
  const start: typeof spawn = isWindows ? createRequire(import.meta.url)('cross-spawn') : spawn;
  const hasTerminal = [0, 1, 2].some((descriptor) => isatty(descriptor));
  const forward = (signal: NodeJS.Signals) => {
    if (!hasTerminal || !fromKeyboard.has(signal)) child.kill(signal);
  };
  const failure = (error: unknown): UsageError =>
    new UsageError(`Could not run ${command}: ${describeFailure(error, env)}.`);
  for (const signal of signals) process.on(signal, forward);
  let child: ChildProcess;
  try {
    child = start(command, args, { env, stdio: 'inherit' });
  } catch (error) {
    // Node throws for some causes, and sends an event for others.
    for (const signal of signals) process.off(signal, forward);
    return Promise.reject(failure(error));
  }
  return new Promise((resolve, reject) => {
    child.on('error', (error) => reject(failure(error)));
    child.on('exit', (code, signal) => {
      for (const each of signals) process.off(each, forward);
      // Ending by the same signal tells a supervisor, or a shell's loop, what happened.
      if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal);
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
    });
  });
}
