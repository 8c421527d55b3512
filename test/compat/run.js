// node test/compat/run.js [corpus folder]: runs the packages' tests, or the comparison of real
// catalogs with i18next, on Node 24 with i18next 27 and TypeScript 5.9. The tests of an app's own
// instance then run on each older i18next.
import { spawnSync } from 'node:child_process';
import { basename, join, resolve } from 'node:path';
import { compatTools } from './tools.js';

const repo = join(import.meta.dirname, '../..');
const { node24, typescript5, i18next27, olderI18next } = compatTools();
const vitest = join(repo, 'node_modules/vitest/vitest.mjs');

function run(i18next, args) {
  const env = { ...process.env, KEYRAIL_TYPESCRIPT: typescript5, KEYRAIL_I18NEXT: i18next };
  const { status } = spawnSync(node24, args, { cwd: repo, env, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const [corpus] = process.argv.slice(2);
if (corpus) {
  const hook = ['--import', './test/compat/use-i18next27.js'];
  run(i18next27, [...hook, 'test/corpus/i18n.js', resolve(corpus)]);
} else {
  run(i18next27, [vitest, 'run', 'packages/core', 'packages/i18n', 'packages/env']);
  for (const i18next of olderI18next) {
    console.log(`With ${basename(i18next)}:`);
    run(i18next, [vitest, 'run', 'packages/i18n/test/instance/']);
  }
}
