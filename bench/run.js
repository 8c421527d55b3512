// npm run bench [-- suite ...]: installs the peers and the packed package, then runs the suites.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from '../scripts/install.js';
import { compatTools } from '../test/compat/tools.js';

const work = join(import.meta.dirname, '.work');
const { node24 } = compatTools();
ensureInstalled(import.meta.dirname, '--ignore-scripts --loglevel=error');

fs.rmSync(work, { recursive: true, force: true });
fs.mkdirSync(work);
fs.writeFileSync(join(work, 'package.json'), '{ "private": true, "type": "module" }\n');
const run = (command, cwd) =>
  execSync(`${command} --loglevel=error`, { cwd, stdio: ['ignore', 2, 2] });
run('npm pack --pack-destination bench/.work', join(import.meta.dirname, '..'));
const tarball = fs.readdirSync(work).find((file) => file.endsWith('.tgz'));
fs.renameSync(join(work, tarball), join(work, 'keyrail.tgz'));
// Without its own copy of i18next, Keyrail uses the very one that it is compared with.
run('npm install ./keyrail.tgz --legacy-peer-deps --ignore-scripts --no-audit --no-fund', work);

// i18next 27 and i18next-cli need a newer Node than Keyrail does, so everything runs on that one.
const main = join(import.meta.dirname, 'support/main.js');
const { status } = spawnSync(node24, [main, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exit(status ?? 1);
