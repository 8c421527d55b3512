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
const npm = (args) => execSync(`npm ${args} --loglevel=error`, { cwd: work, encoding: 'utf8' });
const tarball = npm('pack ../..').trim();
// Without its own copy of i18next, Keyrail uses the very one that it is compared with.
npm(`install ./${tarball} --legacy-peer-deps --prefer-offline --no-audit --no-fund`);

// i18next 27 and i18next-cli need a newer Node than Keyrail does, so everything runs on that one.
const main = join(import.meta.dirname, 'support/main.js');
const { status } = spawnSync(node24, [main, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exit(status ?? 1);
