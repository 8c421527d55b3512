import { spawn } from 'node:child_process';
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
  for (const signal of signals) process.on(signal, forward);
  const child = start(command, args, { env, stdio: 'inherit' });
  return new Promise((resolve, reject) => {
    child.on('error', (error) => {
      const cause = errorCode(error) === 'ENOENT' ? 'there is no such command' : errorCode(error);
      reject(new UsageError(`Could not run ${command}: ${cause}.`));
    });
    child.on('exit', (code, signal) => {
      for (const each of signals) process.off(each, forward);
      // Ending by the same signal tells a supervisor, or a shell's loop, what happened.
      if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal);
      resolve(code ?? 128 + (signal ? constants.signals[signal] : 0));
    });
  });
}
