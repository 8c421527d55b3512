import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const repo = join(import.meta.dirname, '../..');

export type Files = Record<string, string | Uint8Array | object>;

/** A throwaway app outside the checkout. Dispose of it with `using` or `remove()`. */
export class Project {
  readonly dir: string;

  /** With `link`, the app sees the built `keyrail` and the repository's packages. */
  constructor(files: Files = {}, { link = true, parent = tmpdir() } = {}) {
    fs.mkdirSync(parent, { recursive: true });
    this.dir = fs.realpathSync(fs.mkdtempSync(join(parent, 'keyrail-')));
    this.write({ 'package.json': { name: 'app', private: true, type: 'module' }, ...files });
    if (!link) return;
    fs.mkdirSync(this.path('node_modules'), { recursive: true });
    fs.symlinkSync(repo, this.path('node_modules/keyrail'), 'junction');
    for (const name of fs.readdirSync(join(repo, 'node_modules'))) {
      if (name.startsWith('.') || this.exists(`node_modules/${name}`)) continue;
      fs.symlinkSync(
        join(repo, 'node_modules', name),
        this.path(`node_modules/${name}`),
        'junction',
      );
    }
  }

  path(file: string) {
    return join(this.dir, file);
  }

  /** Objects are written as JSON. */
  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  exists(file: string) {
    return fs.existsSync(this.path(file));
  }

  run(command: string, args: string[], env: Record<string, string | undefined> = {}) {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.dir,
      encoding: 'utf8',
      env: { ...process.env, ...env },
      maxBuffer: 1 << 28,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  node(args: string[], env?: Record<string, string | undefined>) {
    return this.run(process.execPath, args, env);
  }

  keyrail(args: string[], env?: Record<string, string | undefined>) {
    return this.node([join(repo, 'dist/cli.js'), ...args], env);
  }

  remove() {
    fs.rmSync(this.dir, { recursive: true, force: true });
  }

  [Symbol.dispose]() {
    this.remove();
  }
}

/**
 * An app with a copy of `keyrail` in its node_modules, which bundlers treat otherwise than a link.
 * It lies in the checkout, since Turbopack reads no packages from outside an app's workspace.
 */
export function installedProject(files: Files) {
  const app = new Project(files, { link: false, parent: join(repo, 'test/.work') });
  for (const name of ['package.json', 'dist'])
    fs.cpSync(join(repo, name), app.path(`node_modules/keyrail/${name}`), { recursive: true });
  return app;
}
