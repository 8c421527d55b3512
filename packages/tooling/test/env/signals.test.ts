import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually } from '../../../../test/support/processes.js';
import { Project, repo } from '../../../../test/support/project.js';

/** Logs each signal, and ends at SIGUSR2, which is passed on after all that came before it. */
const logger = `import fs from 'node:fs';
for (const name of ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'])
  process.on(name, () => fs.appendFileSync('log', name + ' '));
process.on('SIGUSR2', () => setTimeout(() => { fs.appendFileSync('log', 'end'); process.exit(); }, 50));
fs.writeFileSync('log', '');
setTimeout(() => {}, 60_000);`;

/** Runs a line of shell, in which `run` is keyrail, in a pseudo-terminal or in a group of its own. */
async function start(line: string, { inTerminal }) {
  const app = new Project({ 'logger.js': logger }, { link: false });
  onTestFinished(() => app.remove());
  app.write({ run: 'echo $$ > pid; exec "$NODE" "$CLI" run -- "$@" "$NODE" logger.js' });
  const env = {
    ...process.env,
    SHELL: '/bin/sh',
    NODE: process.execPath,
    CLI: join(repo, 'dist/cli.js'),
  };
  const options = { cwd: app.dir, env, detached: true, stdio: ['pipe', 'ignore', 'inherit'] };
  const outer = inTerminal
    ? spawn('script', ['-qec', line, '/dev/null'], options)
    : spawn('sh', ['-c', line], options);
  const closed = once(outer, 'close');
  await eventually(() => app.read('log'));
  const pid = Number(app.read('pid'));
  return {
    pid,
    type: (keys: string) => outer.stdin.write(keys),
    /** Sends one signal after the other has arrived, and gives all that the command got. */
    async received(...sends: (() => unknown)[]) {
      for (const [index, send] of sends.entries()) {
        send();
        await eventually(() =>
          expect(app.read('log').split(' ').length).toBeGreaterThan(index + 1),
        );
      }
      process.kill(pid, 'SIGUSR2');
      await closed;
      return app.read('log');
    },
  };
}

// The pseudo-terminal is that of util-linux's `script`.
describe.skipIf(process.platform !== 'linux')('keyrail run delivers each signal once', () => {
  test.each(['exec sh run', 'exec sh run < /dev/null > out 2>&1'])(
    'from the keyboard and from kill, in a terminal: %s',
    async (line) => {
      const { pid, type, received } = await start(line, { inTerminal: true });
      const log = await received(
        () => type('\x03'),
        // The system merges two of a kind that wait for one process, so another stands between.
        () => process.kill(pid, 'SIGTERM'),
        () => process.kill(pid, 'SIGINT'),
        () => type('\x1c'),
        () => type('\x03'),
      );
      expect(log).toBe('SIGINT SIGTERM SIGINT SIGQUIT SIGINT end');
    },
  );

  test("from kill, in a terminal's background", async () => {
    const { pid, received } = await start('set -m; sh run & wait', { inTerminal: true });
    expect(await received(() => process.kill(pid, 'SIGINT'))).toBe('SIGINT end');
  });

  test.each(['exec sh run', 'exec sh run setsid'])('with no terminal: %s', async (line) => {
    const { pid, received } = await start(line, { inTerminal: false });
    const log = await received(
      () => process.kill(-pid, 'SIGTERM'),
      () => process.kill(pid, 'SIGINT'),
      () => process.kill(pid, 'SIGTERM'),
      () => process.kill(-pid, 'SIGHUP'),
      () => process.kill(-pid, 'SIGINT'),
    );
    expect(log).toBe('SIGTERM SIGINT SIGTERM SIGHUP SIGINT end');
  });
});
