// `keyrail extract` against `i18next-cli extract`, in an app that has lost a tenth of its keys.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { localeFilesOf, workloadCatalog, workloadKeys } from '../../test/support/workload.js';
import { classesModule, component, keysByFile, locales, translated } from '../support/react-app.js';

const keys = workloadKeys(5000);
// One call in each source file.
const lost = new Set(keysByFile(keys).map((own, file) => own[file % own.length]));
const kept = keys.filter((key) => !lost.has(key));
const whole = workloadCatalog(keys);

function withDefault({ namespace, levels: [page, section, name], kind }) {
  const group = whole[namespace][page][section];
  if (kind === 'plain') return `, '${group[name]}'`;
  if (kind === 'parameter') return `, '${group[name]}', { name: item.name }`;
  const forms = ['one', 'other'].map(
    (form) => `defaultValue_${form}: '${group[`${name}_${form}`]}'`,
  );
  return `, { count, ${forms.join(', ')} }`;
}

function project(bench, present) {
  // Left to itself, the peer would also write to every other locale, which is more work.
  const config = {
    locales: ['en'],
    extract: { input: ['src/**/*.{ts,tsx}'], output: 'locales/{{language}}/{{namespace}}.json' },
  };
  const app = bench.app(`extract-${present.length}`, {
    'i18next.config.js': `export default ${JSON.stringify(config)};\n`,
    'src/classes.ts': classesModule,
  });
  for (const [file, own] of keysByFile(keys).entries())
    app.write({ [`src/View${file}.tsx`]: component(file, own, withDefault) });
  for (const [namespace, texts] of Object.entries(workloadCatalog(kept))) {
    for (const [index, locale] of present.slice(1).entries())
      app.write({ [`locales/${locale}/${namespace}.json`]: translated(texts, locale, index + 1) });
  }
  return app;
}

/** Each run starts without the lost keys, and must end with the whole catalog, text for text. */
function restore(app, run) {
  app.write(localeFilesOf(kept));
  const { ms } = run();
  for (const [file, texts] of Object.entries(localeFilesOf(keys)))
    assert.deepEqual(JSON.parse(fs.readFileSync(join(app.dir, file), 'utf8')), texts);
  return ms;
}

async function compare(bench, name, present) {
  if (!bench.wants(name)) return;
  const app = project(bench, present);
  await bench.compare(
    name,
    {
      'keyrail extract': () => restore(app, () => app.keyrail(['extract'])),
      'i18next-cli extract': () => restore(app, () => app.i18nextCli(['extract'])),
    },
    { targets: { 'i18next-cli extract': 3 } },
  );
}

export default async function extract(bench) {
  await compare(bench, 'extract: 500 of 5,000 keys, 500 source files, 50 locales', locales);
  await compare(bench, 'extract: the same, English only', ['en']);
}
