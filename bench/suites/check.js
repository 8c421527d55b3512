// The whole of `keyrail check` against `i18next-cli status`, and how it grows with its input.
import assert from 'node:assert/strict';
import { workloadCatalog, workloadKeys } from '../../test/support/workload.js';
import { keyrailBin } from '../support/app.js';
import {
  classesModule,
  component,
  keysByFile,
  locales,
  namespaceCount,
  translated,
} from '../support/react-app.js';

/** A package for each namespace, with its catalog and its views. Each depends on all before it. */
function workspaceFiles() {
  const names = Array.from({ length: namespaceCount }, (_, index) => `ns${index}`);
  const manifests = names.map((name, index) => {
    const dependencies = Object.fromEntries(names.slice(0, index).map((each) => [each, '*']));
    return [`packages/${name}/package.json`, { name, dependencies }];
  });
  return {
    'package.json': { private: true, workspaces: ['packages/*'] },
    ...Object.fromEntries(manifests),
  };
}

function project(bench, size, isWorkspace = false) {
  const keys = workloadKeys(size);
  const folderOf = (namespace) => (isWorkspace ? `packages/${namespace}/` : '');
  const app = bench.app(`check-${size}${isWorkspace ? '-workspace' : ''}`, {
    ...(isWorkspace && workspaceFiles()),
    'i18next.config.js': `export default ${JSON.stringify({ locales, extract: { input: ['src/**/*.{ts,tsx}'], output: 'locales/{{language}}/{{namespace}}.json' } })};\n`,
  });
  for (const [namespace, texts] of Object.entries(workloadCatalog(keys))) {
    app.write({ [`${folderOf(namespace)}src/classes.ts`]: classesModule });
    for (const [salt, locale] of locales.entries()) {
      app.write({
        [`${folderOf(namespace)}locales/${locale}/${namespace}.json`]:
          salt === 0 ? texts : translated(texts, locale, salt),
      });
    }
  }
  for (const [file, own] of keysByFile(keys).entries())
    app.write({ [`${folderOf(own[0].namespace)}src/View${file}.tsx`]: component(file, own) });
  // One fault of each side, to show that the run has done its work.
  app.write({
    [`${folderOf(keys[1].namespace)}src/Fault.tsx`]: component('Fault', [
      { ...keys[1], levels: ['nope'] },
    ]),
    [`${folderOf('ns7')}locales/fr/ns7.json`]: { page0: { section0: { message7: '{{nom}}' } } },
  });
  return app;
}

const reportMemory =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

function check(app) {
  const { ms, stdout, stderr } = app.node(['--import', reportMemory, keyrailBin, 'check'], {
    allow: [1],
  });
  assert.match(stdout, /^(?=.*placeholder-unknown)(?=.*key-unknown).*^2 errors/ms);
  return { value: ms, megabytes: Number(stderr) / 1024 };
}

export default async function (bench) {
  const small = project(bench, 5000);
  await bench.compare(
    'check: 5,000 keys, 50 locales, 500 source files',
    {
      'keyrail check': () => check(small),
      'i18next-cli status': () => {
        const { ms, stdout } = small.i18nextCli(['status'], { allow: [0, 1] });
        assert.match(stdout, /zh: .*%/);
        return ms;
      },
    },
    { targets: { 'i18next-cli status': 4 } },
  );

  const divided = 'check: the same files in a workspace of 20 packages';
  if (bench.wants(divided)) {
    const workspace = project(bench, 5000, true);
    await bench.compare(
      divided,
      { '20 packages': () => check(workspace), 'one package': () => check(small) },
      { targets: { 'one package': 1 / 1.5 } },
    );
  }

  const [time, memory] = ['time', 'memory'].map(
    (name) => `check: ${name} at ten times the keys and source files`,
  );
  if (!bench.wants(time) && !bench.wants(memory)) return;
  const large = project(bench, 50_000);
  // The target is that the small project takes at least a twelfth of what the large one does.
  const targets = { '5,000 keys': 1 / 12 };
  const both = (measure) => ({
    '50,000 keys': () => measure(check(large)),
    '5,000 keys': () => measure(check(small)),
  });
  await bench.compare(
    time,
    both((sample) => sample),
    { runs: 3, targets },
  );
  await bench.compare(
    memory,
    both((sample) => sample.megabytes),
    { unit: 'MB', runs: 1, targets },
  );
}
