// A throwaway app outside the checkout, and the package managers that install into it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';

const tool = (path) => join(import.meta.dirname, 'node_modules', path);

const pnpm = ['node', tool('pnpm/bin/pnpm.cjs')];
const yarn1 = ['node', tool('yarn/bin/yarn.js')];
const yarn4 = ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')];

/** How each one adds packages. Yarn 4 writes no node_modules, so programs start through it. */
const managers = {
  npm: { add: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'] },
  pnpm: { add: [...pnpm, 'add', '--prefer-offline'] },
  yarn1: { add: [...yarn1, 'add', '--prefer-offline'] },
  yarn4: { add: [...yarn4, 'add'], launcher: yarn4 },
};

export class App {
  /** @param {{ dir: string, manager: keyof typeof managers, node: string, registry: string }} setup */
  constructor({ dir, manager, node, registry }) {
    this.dir = dir;
    this.manager = managers[manager];
    this.env = {
      ...process.env,
      PATH: [join(dir, 'node_modules/.bin'), dirname(node), process.env.PATH].join(delimiter),
      NO_COLOR: '1',
      // Yarn does not ask npm for the registry, and each version refuses or ignores the other's name.
      [manager === 'yarn4' ? 'YARN_NPM_REGISTRY_SERVER' : 'YARN_REGISTRY']: registry,
      YARN_ENABLE_TELEMETRY: '0',
    };
  }

  /** Objects are written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const file = join(this.dir, name);
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  /** Gives all that the command printed, and fails unless it exits with `status`. */
  async run([command, ...args], status = 0) {
    const child = spawn(command, args, { cwd: this.dir, env: this.env, stdio: 'pipe' });
    child.stdin.end();
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    assert.equal(code, status, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
    return (stdout + stderr).trim();
  }

  add(...packages) {
    return this.run([...this.manager.add, ...packages]);
  }

  /** Runs `node` or a package's command, as a script in package.json would. */
  exec(line, status) {
    return this.run([...(this.manager.launcher ?? []), ...line.split(' ')], status);
  }
}
