import { execFileSync, execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { benchDir } from './app.js';

const repo = join(benchDir, '..');

const npm = (command, cwd) =>
  execSync(`npm ${command} --loglevel=error`, { cwd, stdio: ['ignore', 2, 2] });

/** Builds and packs the checkout in `dir` as the file `tarball`. */
export function pack(dir, tarball) {
  const name = execSync('npm pack --loglevel=error', { cwd: dir, encoding: 'utf8' });
  const packed = join(dir, name.trim().split('\n').at(-1));
  fs.copyFileSync(packed, tarball);
  fs.rmSync(packed);
}

/** The tarball that `--against` names. A commit is built once, and then kept among the peers. */
export function tarballOf(against) {
  const file = resolve(process.env.INIT_CWD ?? '.', against);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${against}^{commit}`];
  const commit = spawnSync('git', args, { cwd: repo, encoding: 'utf8' }).stdout?.trim();
  if (!commit) throw new Error(`--against ${against} is neither a tarball nor a git ref.`);

  const cache = join(benchDir, 'node_modules/.cache');
  const tarball = join(cache, `keyrail-${commit}.tgz`);
  if (fs.existsSync(tarball)) return tarball;
  fs.mkdirSync(cache, { recursive: true });
  const checkout = fs.mkdtempSync(join(tmpdir(), 'keyrail-against-'));
  try {
    execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', repo, checkout]);
    execFileSync('git', ['checkout', '--quiet', '--detach', commit], { cwd: checkout });
    npm('ci --ignore-scripts --no-audit --no-fund', checkout);
    pack(checkout, tarball);
  } finally {
    fs.rmSync(checkout, { recursive: true, force: true });
  }
  return tarball;
}

/** Installs the keyrail.tgz in `dir` there. */
export function install(dir) {
  fs.writeFileSync(join(dir, 'package.json'), '{ "private": true, "type": "module" }\n');
  // Keyrail's own i18next must not be hoisted, or the apps would get that one and not the peer.
  const layout = '--install-strategy=shallow --legacy-peer-deps';
  npm(`install ./keyrail.tgz ${layout} --ignore-scripts --no-audit --no-fund`, dir);
}
