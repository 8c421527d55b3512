// Unchanged react-i18next code, checked against the declarations of `i18n.declareI18next` and
// against i18next's own types. The figure is the compiler's own "Total time".
import {
  declaredWorkload,
  hookSources,
  localeFilesOf,
  workloadKeys,
} from '../../test/support/workload.js';
import { readFrigate } from '../support/frigate.js';
import { assertRefuses, tsconfig, typeCheck } from '../support/tsc.js';
import { i18nextConfig } from '../support/typed-apps.js';

const own = "i18next's own types";
const targets = { 7: 15, 5.9: 5 };

async function compareOn(bench, label, keys, locales = localeFilesOf(keys)) {
  const nameOf = (version) => `tsc ${version}, ${label}, useTranslation`;
  const versions = [7, 5.9].filter((version) => bench.wants(nameOf(version)));
  if (versions.length === 0) return;
  const id = label.replace(/\W/g, '');
  const plain = { ...hookSources(keys), 'tsconfig.json': tsconfig };
  const declared = bench.app(`declared-${id}`, { ...declaredWorkload(keys, locales), ...plain });
  declared.keyrail(['generate']);
  const peer = bench.app(`resources-${id}`, {
    ...plain,
    ...locales,
    ...i18nextConfig(keys[0].namespace, false),
  });
  peer.i18nextCli(['types']);
  const untyped = bench.app(`undeclared-${id}`, plain);
  for (const app of [declared, peer])
    assertRefuses(app, "import { useTranslation } from 'react-i18next'; useTranslation().t('no');");

  for (const version of versions) {
    await bench.compare(
      nameOf(version),
      {
        Keyrail: () => typeCheck(declared, version),
        [own]: () => typeCheck(peer, version),
        'none declared': () => typeCheck(untyped, version),
      },
      {
        runs: version === 7 ? 7 : 3,
        targets: keys.length === 10_000 ? { [own]: targets[version] } : {},
      },
    );
  }
}

export default async function i18nextTypes(bench) {
  for (const size of [1000, 10_000])
    await compareOn(bench, `${size.toLocaleString('en')} keys`, workloadKeys(size));
  if (!bench.corpus) return console.log('\nPass --corpus <folder> to measure frigate as well.');
  const { keys, locales } = readFrigate(bench.corpus);
  await compareOn(bench, 'frigate', keys, locales);
}
