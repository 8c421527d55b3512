import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';

/** Waits until `check` stops throwing. */
export const eventually = <Result>(check: () => Result | Promise<Result>, timeout = 60_000) =>
  vi.waitFor(check, { timeout, interval: 50 });

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A Node program that keeps running, in a process group of its own so that its children end too. */
export class Running {
  output = '';
  readonly child: ChildProcess;

  constructor(args: string[], cwd: string, env: Record<string, string | undefined> = {}) {
    this.child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1', ...env },
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.on('data', (chunk) => {
        this.output += chunk;
      });
  }

  /** Waits for output that matches, and forgets all output so far. */
  async prints(pattern: RegExp) {
    await eventually(() => {
      if (!pattern.test(this.output)) throw new Error(`No ${pattern} in:\n${this.output}`);
    });
    this.output = '';
  }

  async stop() {
    const { pid, exitCode, signalCode } = this.child;
    if (!pid || exitCode !== null || signalCode) return;
    const exited = once(this.child, 'exit');
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    await exited;
  }

  [Symbol.asyncDispose]() {
    return this.stop();
  }
}
