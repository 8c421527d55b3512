import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { options } from './options.js';

export const benchDir = join(import.meta.dirname, '..');
export const workDir = join(benchDir, '.work');

/** @typedef {{ name: string, dir: string }} Build A Keyrail, and the folder that it is installed in. */

/** This checkout's build, and the one that `--against` names. @type {Build[]} */
export const builds = [{ name: 'Keyrail', dir: workDir }];
if (options.against)
  builds.push({ name: `Keyrail ${basename(options.against)}`, dir: join(workDir, 'against') });

/** A contender for each build. @param {(build: Build) => Function} contenderOf */
export const eachBuild = (contenderOf) =>
  Object.fromEntries(builds.map((build) => [build.name, contenderOf(build)]));

/** A project that sees the installed `keyrail` and the peers. */
export class App {
  /**
   * @param {string} name
   * @param {Record<string, string | object>} files Objects are written as JSON.
   * @param {Build} [build]
   */
  constructor(name, files = {}, build = builds[0]) {
    this.dir = join(build.dir, name);
    this.keyrailBin = join(build.dir, 'node_modules/keyrail/dist/cli.js');
    this.write({ 'package.json': { name, private: true, type: 'module' }, ...files });
  }

  /** @param {Record<string, string | object>} files */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      const path = join(this.dir, file);
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(
        path,
        typeof content === 'string' ? content : JSON.stringify(content, null, 2),
      );
    }
  }

  /**
   * Runs a program and times it. An exit code that is not in `allow` ends the benchmark.
   * @param {string} command
   * @param {string[]} args
   * @param {{ env?: object, allow?: number[] }} [options]
   * @returns {{ ms: number, status: number, stdout: string, stderr: string }}
   */
  run(command, args, { env = {}, allow = [0] } = {}) {
    const start = performance.now();
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.dir,
      encoding: 'utf8',
      env: { ...process.env, ...env },
      maxBuffer: 1 << 30,
    });
    const ms = performance.now() - start;
    if (error) throw error;
    if (allow.includes(status)) return { ms, status, stdout, stderr };
    throw new Error(
      `${args.join(' ')} in ${this.dir} exited with ${status}:\n${(stdout + stderr).slice(0, 2000)}`,
    );
  }

  node(args, options) {
    return this.run(process.execPath, args, options);
  }

  keyrail(args, options) {
    return this.node([this.keyrailBin, ...args], options);
  }

  i18nextCli(args, options) {
    return this.node(
      [fs.realpathSync(join(benchDir, 'node_modules/.bin/i18next-cli')), ...args],
      options,
    );
  }
}

export const keyrailBin = join(workDir, 'node_modules/keyrail/dist/cli.js');
