// Ctrl-C, a closed terminal and many supervisors signal a whole process group, so the child has the
// signal already, and a second one often means "skip the clean-up". Node does not say whom a signal
// was sent to. An idle shell in the same group does: it gets only those that were sent to all.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';

export interface SignalWitness {
  /** Whether the signal that has just come went to the whole group. `undefined` if it cannot tell. */
  sawToo(signal: NodeJS.Signals): Promise<boolean | undefined>;
  close(): void;
}

/** systemd signals the processes of a service one after another. */
const graceMilliseconds = 30;

/** Signals in quick succession may merge here and not there, so an unclaimed one is forgotten. */
const memoryMilliseconds = 1000;

/** Prints each signal's name, and answers each line of input with an empty one, until input ends. */
function script(signals: NodeJS.Signals[]): string {
  const traps = signals.map((name) => `trap 'hit=1; echo ${name}' ${name.slice('SIG'.length)}`);
  const loop = 'while hit=; do if read line; then echo; elif [ -z "$hit" ]; then exit; fi; done';
  return [...traps, loop].join('\n');
}

export async function startWitness(signals: NodeJS.Signals[]): Promise<SignalWitness> {
  const shell = spawn('/bin/sh', ['-c', script(signals)], {
    env: {},
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const seen: { signal: string; time: number }[] = [];
  const waiting: (() => void)[] = [];
  let isGone = false;
  function end(): void {
    isGone = true;
    for (const resume of waiting.splice(0)) resume();
  }
  // An image may have no shell.
  shell.on('error', end).on('exit', end).stdin.on('error', end);
  createInterface(shell.stdout).on('line', (signal) => {
    if (signal) seen.push({ signal, time: performance.now() });
    else waiting.shift()?.();
  });

  /** Once the shell has answered, it has told of every signal before. */
  async function catchUp(): Promise<void> {
    if (isGone) return;
    shell.stdin.write('\n');
    await new Promise<void>((resume) => waiting.push(resume));
  }

  await catchUp();
  return {
    async sawToo(signal) {
      const since = performance.now() - memoryMilliseconds;
      await delay(graceMilliseconds);
      await catchUp();
      const index = seen.findIndex((each) => each.signal === signal && each.time > since);
      if (index < 0) return isGone ? undefined : false;
      seen.splice(index, 1);
      return true;
    },
    close: () => shell.stdin.end(),
  };
}
