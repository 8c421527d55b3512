// Whole processes, from their start and with no earlier output, and a watcher that is running.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { localeFilesOf, workloadKeys } from '../../test/support/workload.js';
import { eachBuild } from '../support/app.js';
import { i18nextConfig } from '../support/typed-apps.js';

function cold(app) {
  fs.rmSync(join(app.dir, 'generated'), { recursive: true, force: true });
  return app.keyrail(['generate']).ms;
}

/** The peer reads only English. Keyrail also compiles every locale that it is given. */
async function frigate(bench, name, keeps) {
  if (!bench.wants(name)) return;
  const files = i18nextConfig('common', 'optimize');
  const source = join(bench.corpus, 'locales/frigate');
  for (const file of fs.readdirSync(source, { recursive: true }))
    if (keeps.test(file)) files[file] = fs.readFileSync(join(source, file), 'utf8');
  const folder = name.replace(/\W+/g, '-');
  const own = eachBuild((build) => {
    const app = bench.app(folder, files, build);
    return () => cold(app);
  });
  const peerApp = bench.app(`${folder}-peer`, files);
  function peer() {
    fs.rmSync(join(peerApp.dir, 'src'), { recursive: true, force: true });
    return peerApp.i18nextCli(['types']).ms;
  }
  await bench.compare(
    name,
    { ...own, 'i18next-cli types': peer },
    { targets: { 'i18next-cli types': 2 } },
  );
}

/** Each save adds a key to the source locale, which is the most that a save can ask for. */
function startWatcher(app, files) {
  const child = spawn(process.execPath, [app.keyrailBin, 'generate', '--watch'], { cwd: app.dir });
  async function printed(pattern) {
    for (let text = ''; !pattern.test(text); ) text += await once(child.stdout, 'data');
  }
  let saves = 0;
  async function save() {
    await setTimeout(200);
    const file = 'locales/en/ns3.json';
    const text = JSON.stringify({ ...files[file], [`added${++saves}`]: 'New' }, null, 2);
    const start = performance.now();
    app.write({ [file]: text });
    await printed(/Updated/);
    const ms = performance.now() - start;
    const types = fs.readFileSync(join(app.dir, 'generated/catalog.d.ts'), 'utf8');
    if (!types.includes(`ns3.added${saves}"`)) throw new Error('The watcher missed a save.');
    return ms;
  }
  return { started: printed(/Watching/), save, stop: () => child.kill() };
}

async function watch(bench) {
  const name = '--watch, one file saved, 10,000 keys';
  if (!bench.wants(name)) return;
  const files = localeFilesOf(workloadKeys(10_000));
  const fresh = bench.app('generate-cold', files);
  const watchers = [];
  try {
    const own = eachBuild((build) => {
      const watcher = startWatcher(bench.app('generate-watched', files, build), files);
      watchers.push(watcher);
      return watcher.save;
    });
    await Promise.all(watchers.map(({ started }) => started));
    const contenders = { ...own, 'a cold generate': () => cold(fresh) };
    await bench.compare(name, contenders, { runs: 9, targets: { 'a cold generate': 5 } });
  } finally {
    for (const { stop } of watchers) stop();
  }
}

export default async function generate(bench) {
  await watch(bench);
  if (!bench.corpus) return console.log('\nPass --corpus <folder> to measure generating frigate.');
  await frigate(bench, "generating frigate's types, 7 locales", /\.json$/);
  await frigate(bench, "generating frigate's types, English only", /(\ben\b.*|config)\.json$/);
}
