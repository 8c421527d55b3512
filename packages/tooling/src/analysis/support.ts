// Which library reads a catalog, and so whether Keyrail's rules and edits hold for it.
import { dependenciesOf } from '../workspace/manifest.js';
import type { Package } from '../workspace/packages.js';
import { type UnsupportedLibrary, unsupportedLibrary } from '../workspace/unsupported-libraries.js';
import { libraries } from './libraries/index.js';
import { isTestFile, type Scan } from './scan.js';
import { sourceMessages } from './usage/key-index.js';
import type { KeyUsage } from './usage/usage.js';

/** The libraries that a package shows signs of. */
export interface PackageLibraries {
  /** Whether its code calls i18next itself, and whether it at least depends on it. */
  callsI18next: boolean;
  listsI18next: boolean;
  callsKeyrail: boolean;
  /** Whether it imports next-intl or depends on it. */
  hasNextIntl: boolean;
  /** Whether i18next reads its messages as ICU, through a plugin. */
  hasIcuPlugin: boolean;
  imported: UnsupportedLibrary[];
  listed: UnsupportedLibrary[];
  /** Whether it has written a `t` of its own. */
  hasOwnTranslator: boolean;
}

export interface Support {
  /** The library that reads the catalog, where that is none that Keyrail understands. */
  unsupported: UnsupportedLibrary | undefined;
  /** Whether i18next reads it with a plugin for ICU. Its keys are then understood, and its texts are not. */
  hasIcuPlugin: boolean;
  /** Whether next-intl reads it, which has no value that it falls back from. */
  hasNextIntl: boolean;
  /** The packages that read it with i18next's own `t`. */
  i18nextUsers: Package[];
}

const unknownLibrary: UnsupportedLibrary = {
  name: "the app's own code or an unknown library",
  isIcu: false,
};

export function findPackageLibraries(
  packages: Package[],
  scan: Scan,
): Map<Package, PackageLibraries> {
  const found = new Map(
    packages.map((each): [Package, PackageLibraries] => {
      const names = [...dependenciesOf(each.manifest).keys()];
      return [
        each,
        {
          callsI18next: false,
          listsI18next: names.some(libraries.i18next.provides),
          callsKeyrail: false,
          hasNextIntl: names.some(libraries['next-intl'].provides),
          hasIcuPlugin: false,
          imported: [],
          listed: names.flatMap((name) => unsupportedLibrary(name) ?? []),
          hasOwnTranslator: false,
        },
      ];
    }),
  );
  function note(file: string, change: (libraries: PackageLibraries) => void): void {
    for (const home of isTestFile(file) ? [] : (scan.files.get(file)?.packages ?? [])) {
      const own = found.get(home);
      if (own) change(own);
    }
  }
  for (const { file, imports } of scan.files.values()) {
    for (const { from } of imports) {
      if (libraries.i18next.provides(from))
        note(file, (own) => Object.assign(own, { callsI18next: true }));
      else if (/^@?keyrail\/(i18n|next\/server)/.test(from))
        note(file, (own) => Object.assign(own, { callsKeyrail: true }));
      else if (libraries['next-intl'].provides(from))
        note(file, (own) => Object.assign(own, { hasNextIntl: true }));
      else if (from === 'i18next-icu')
        note(file, (own) => Object.assign(own, { hasIcuPlugin: true }));
    }
  }
  for (const { file, library, traced, unsupported, declared } of scan.uses.keys) {
    if (unsupported && !declared) note(file, (own) => own.imported.push(unsupported));
    else if (traced && library !== 'next-intl')
      note(file, (own) =>
        Object.assign(own, library === 'keyrail' ? { callsKeyrail: true } : { callsI18next: true }),
      );
  }
  for (const { file } of scan.uses.setups)
    note(file, (own) => Object.assign(own, { callsI18next: true }));
  for (const file of scan.ownTranslators)
    note(file, (own) => Object.assign(own, { hasOwnTranslator: true }));
  return found;
}

/** Whether a package's library reads messages as ICU, and none of its code as i18next's. */
export const readsIcu = (signs: PackageLibraries): boolean =>
  signs.hasIcuPlugin ||
  (!signs.callsI18next &&
    !signs.callsKeyrail &&
    (signs.hasNextIntl || signs.imported.some(({ isIcu }) => isIcu)));

/** Whether something reads the catalog: a `t`, or code that has a good share of its keys as strings. */
function isRead(usage: KeyUsage): boolean {
  if (usage.resolutions.some(({ found }) => found.length > 0)) return true;
  const messages = sourceMessages(usage.index.model);
  const named = messages.filter(({ file, path }) =>
    usage.mentions.isAnywhere(file.namespace, path),
  );
  return named.length >= Math.max(3, messages.length / 4);
}

/** `users` begins with the catalog's own packages, whose signs outrank those of the rest. */
export function judgeSupport(
  owners: Package[],
  users: Package[],
  byPackage: Map<Package, PackageLibraries>,
  usage: KeyUsage,
): Support {
  const signsOf = (packages: Package[]): PackageLibraries[] =>
    packages.flatMap((each) => byPackage.get(each) ?? []);
  const all = signsOf(users);
  const callers = users.filter((each) => byPackage.get(each)?.callsI18next);
  const hasKeyrail = all.some((each) => each.callsKeyrail);
  const support: Support = {
    unsupported: undefined,
    hasIcuPlugin: all.some((each) => each.hasIcuPlugin),
    hasNextIntl: all.some((each) => each.hasNextIntl),
    i18nextUsers:
      callers.length > 0 || hasKeyrail || !usage.seesCalls
        ? callers
        : users.filter((each) => byPackage.get(each)?.listsI18next),
  };
  for (const signs of [signsOf(owners), all]) {
    if (signs.some((each) => each.callsI18next || each.callsKeyrail || each.hasNextIntl))
      return support;
    const [unsupported] = [
      ...signs.flatMap((each) => each.imported),
      ...signs.flatMap((each) => each.listed),
    ];
    if (unsupported) return { ...support, unsupported };
  }
  if (all.some((each) => each.listsI18next)) return support;
  // A bare folder of scripts with a global `t` says nothing against i18next. An app with dependencies does.
  const hasDependencies = users.some(({ manifest }) =>
    [...dependenciesOf(manifest).keys()].some((name) => !libraries.keyrail.provides(name)),
  );
  const isOwn = all.some((each) => each.hasOwnTranslator);
  return (isOwn || hasDependencies) && (isOwn || isRead(usage))
    ? { ...support, unsupported: unknownLibrary }
    : support;
}
