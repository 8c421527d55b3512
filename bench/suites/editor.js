// The time from an edit to the list of keys, in a language server that has the project open.
import { openEditor } from '../../test/support/language-server.js';
import { workloadKeys } from '../../test/support/workload.js';
import { builds } from '../support/app.js';
import { compilers } from '../support/tsc.js';
import { i18nextApp, keyrailApp } from '../support/typed-apps.js';

const peer = 'i18next, string keys';

async function contender(app, version, opening, wanted) {
  app.write({ 'src/edited.ts': opening });
  const editor = await openEditor(compilers[version], app.dir, 'src/edited.ts');
  let edits = 0;
  async function measure() {
    const start = performance.now();
    const keys = await editor.complete(`${opening}\nexport const edit${edits++} = t('|');`);
    const ms = performance.now() - start;
    if (!keys.includes(wanted))
      throw new Error(`${app.dir} offered ${keys.length} keys, but not ${wanted}.`);
    return ms;
  }
  // The first answer includes loading the project.
  await measure();
  return { measure, close: editor.close };
}

export default async function editor(bench) {
  const keys = workloadKeys(10_000);
  const path = keys[1].levels.join('.');
  for (const version of [7, 5.9]) {
    const name = `completion after an edit, TypeScript ${version}, 10,000 keys`;
    if (!bench.wants(name)) continue;
    const editors = {};
    for (const build of builds) {
      editors[build.name] = await contender(
        keyrailApp('editor-keyrail', keys, 'full', undefined, build),
        version,
        "import { i18n } from './i18n.js';\nconst t = await i18n.load('en');",
        `ns1.${path}`,
      );
    }
    editors[peer] = await contender(
      i18nextApp('editor-i18next', keys, 'strings'),
      version,
      "import { t } from 'i18next';",
      `ns1:${path}`,
    );
    const targets = version === 7 ? { [peer]: 10 } : {};
    const contenders = Object.entries(editors).map(([each, { measure }]) => [each, measure]);
    await bench.compare(name, Object.fromEntries(contenders), { targets });
    await Promise.all(Object.values(editors).map(({ close }) => close()));
  }
}
