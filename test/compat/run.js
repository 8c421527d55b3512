// node test/compat/run.js [corpus folder]: runs the packages' tests, or the comparison of real
// catalogs with i18next, on Node 24 with i18next 27 and TypeScript 5.9.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { compatTools } from './tools.js';

const repo = join(import.meta.dirname, '../..');
const { node24, typescript5, i18next27 } = compatTools();
const env = { ...process.env, KEYRAIL_TYPESCRIPT: typescript5, KEYRAIL_I18NEXT: i18next27 };
const vitest = join(repo, 'node_modules/vitest/vitest.mjs');
const [corpus] = process.argv.slice(2);
const args = corpus
  ? ['--import', './test/compat/use-i18next27.js', 'test/corpus/i18n.js', resolve(corpus)]
  : [vitest, 'run', 'packages/core', 'packages/i18n', 'packages/env'];
process.exit(spawnSync(node24, args, { cwd: repo, env, stdio: 'inherit' }).status ?? 1);
