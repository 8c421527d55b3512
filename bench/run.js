// npm run bench [-- suite ...]: installs the peers and the packed package, then runs the suites.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from '../scripts/install.js';
import { compatTools } from '../test/compat/tools.js';
import { benchDir, builds, workDir } from './support/app.js';
import { options } from './support/options.js';
import { install, pack, tarballOf } from './support/pack.js';

const { node24 } = compatTools();
ensureInstalled(benchDir, '--ignore-scripts --loglevel=error');

const [current, earlier] = builds;
// Read first, since it may be the tarball of the last run.
const earlierTarball = earlier && fs.readFileSync(tarballOf(options.against));
fs.rmSync(workDir, { recursive: true, force: true });
for (const { dir } of builds) fs.mkdirSync(dir);
pack(join(benchDir, '..'), join(current.dir, 'keyrail.tgz'));
if (earlier) fs.writeFileSync(join(earlier.dir, 'keyrail.tgz'), earlierTarball);
for (const { dir } of builds) install(dir);

// i18next 27 and i18next-cli need a newer Node than Keyrail does, so everything runs on that one.
const main = join(benchDir, 'support/main.js');
const { status } = spawnSync(node24, [main, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exit(status ?? 1);
