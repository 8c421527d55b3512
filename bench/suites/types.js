// The compiler's own "Total time" for the workload in test/support/workload.js.
import { icuFilesOf, workloadKeys } from '../../test/support/workload.js';
import { builds } from '../support/app.js';
import { readFrigate } from '../support/frigate.js';
import { typeCheck } from '../support/tsc.js';
import {
  i18nextApp,
  keyrailApp,
  nextIntlApp,
  paraglideApp,
  typesafeI18nApp,
  untypedApp,
} from '../support/typed-apps.js';

const strings = 'i18next, string keys';
const selectors = "i18next, selectors, 'optimize'";
const nextIntl = 'next-intl';
const typesafeI18n = 'typesafe-i18n';
const paraglide = 'Paraglide';
const icu = 'Keyrail, ICU messages';

const targets = {
  '10,000': {
    full: { [strings]: 15, [nextIntl]: 10 },
    scoped: { [selectors]: 3.5 },
  },
  '100,000': { scoped: { [selectors]: 1 }, selectors: { [selectors]: 1 } },
};

const styles = { full: 'full string keys', scoped: 'scoped string keys', selectors: 'selectors' };

/** A peer that gives up on the size of a catalog has still been set up rightly. */
const givesUp = /TS2589|TS2590/;

async function compareOn(bench, label, keys, locales) {
  const id = label.replace(/\W/g, '');
  const made = new Map();
  const once = (name, make) => made.get(name) ?? made.set(name, make(`${name}-${id}`)).get(name);
  const peers = {
    [strings]: () => once('strings', (name) => i18nextApp(name, keys, 'strings', locales)),
    [selectors]: () => once('optimize', (name) => i18nextApp(name, keys, 'selectors', locales)),
    [nextIntl]: () => once('next-intl', (name) => nextIntlApp(name, keys)),
    [typesafeI18n]: () => once('typesafe', (name) => typesafeI18nApp(name, keys)),
    [paraglide]: () => once('paraglide', (name) => paraglideApp(name, keys)),
    [icu]: () => once('icu', (name) => keyrailApp(name, keys, 'full', icuFilesOf(keys))),
    untyped: () => once('untyped', (name) => untypedApp(name, keys)),
  };
  const isHuge = keys.length > 10_000;
  // Frigate's messages are in i18next's syntax.
  const otherSyntaxes = locales ? [] : [icu, nextIntl, typesafeI18n, paraglide];

  for (const version of [7, 5.9]) {
    for (const [style, title] of Object.entries(styles)) {
      const rivals = style === 'full' ? [strings, ...otherSyntaxes, 'untyped'] : [selectors];
      const own = (build) =>
        once(`${style}${builds.indexOf(build)}`, (name) =>
          keyrailApp(name, keys, style, locales, build),
        );
      await bench.compare(
        `tsc ${version}, ${label}, ${title}`,
        Object.fromEntries([
          ...builds.map((build) => [build.name, () => typeCheck(own(build), version)]),
          ...rivals.map((rival) => [
            rival,
            async () => typeCheck(await peers[rival](), version, isHuge ? givesUp : undefined),
          ]),
        ]),
        {
          runs: isHuge && style === 'full' ? 1 : version === 7 ? 7 : 3,
          targets: (version === 7 && targets[label.split(' ')[0]]?.[style]) || {},
        },
      );
    }
  }
}

export default async function types(bench) {
  for (const size of [1000, 10_000, 100_000])
    await compareOn(bench, `${size.toLocaleString('en')} keys`, workloadKeys(size));
  if (!bench.corpus) return console.log('\nPass --corpus <folder> to measure frigate as well.');
  const { keys, locales } = readFrigate(bench.corpus);
  await compareOn(bench, 'frigate', keys, locales);
}
