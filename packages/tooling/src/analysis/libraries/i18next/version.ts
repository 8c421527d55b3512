// What differs between versions of i18next, and which version an app has.
import { join } from 'node:path';
import { readIfPresent } from '../../../files/write.js';
import { dependenciesOf, installedVersion } from '../../../workspace/manifest.js';
import { readPnpmWorkspace } from '../../../workspace/members.js';
import type { Package } from '../../../workspace/packages.js';
import type { Setting, Setup } from './setup.js';

/** The lowest major version that a range allows. */
function lowestMajor(range = ''): number | undefined {
  const majors = range
    .replace(/^npm:.*@/, '')
    .split('||')
    .map((each) => Number(/^\s*(?:[\^~=v]|>=?)*\s*(\d+)/.exec(each)?.[1]));
  return majors.some(Number.isNaN) ? undefined : Math.min(...majors);
}

const lineageOf = (owner: Package): Package[] =>
  owner.parent ? [owner, ...lineageOf(owner.parent)] : [owner];

function declaredRange(owner: Package, library: string): string | undefined {
  const range = dependenciesOf(owner.manifest).get(library);
  const [, name] = /^catalog:(.*)/.exec(range ?? '') ?? [];
  if (name === undefined) return range;
  for (const above of lineageOf(owner)) {
    const { catalog, catalogs } = readPnpmWorkspace(above.root) ?? {};
    const entries =
      name && name !== 'default' ? catalogs?.[name] : (catalog ?? catalogs?.['default']);
    if (entries?.[library]) return String(entries[library]);
  }
  return undefined;
}

/** For an app that has i18next only through another package, as next-i18next's users had. */
function lockedMajor({ root }: Package): number | undefined {
  const entry =
    /\/i18next": \{\s*"version": "(\d+)|^"?i18next@.*:\r?\n\s+version:? "?(\d+)|^ {2}\/?i18next[@/](\d+)|\["i18next@(\d+)/gm;
  const majors = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'].flatMap((name) =>
    Array.from(`${readIfPresent(join(root, name)) ?? ''}`.matchAll(entry), ([, ...found]) =>
      Number(found.find(Boolean)),
    ),
  );
  return majors.length > 0 ? Math.min(...majors) : undefined;
}

/** The lowest major version of a library that a package's manifest and its installed copy allow. */
export function majorOf(owner: Package, library: string): number | undefined {
  const ranges = lineageOf(owner).map((each) => declaredRange(each, library));
  // The installed copy may be another package's, so the range counts even beside it.
  const majors = [ranges.find(Boolean), installedVersion(owner.root, library)].map(lowestMajor);
  const known = majors.filter((each) => each !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** The lowest major version of i18next that a package may run with. */
export const i18nextMajor = (owner: Package): number | undefined =>
  majorOf(owner, 'i18next') ?? lineageOf(owner).map(lockedMajor).find(Boolean);

/** Versions before 21 select `_plural` and `_0`. Up to 23 they can be asked to. */
export function hasLegacyPlurals({ compatibilityJSON }: Setup, major: number | undefined): boolean {
  if (major !== undefined && major < 21) return true;
  return /^v[123]$/.test(compatibilityJSON ?? '') && (major === undefined || major < 24);
}

/** Whether i18next passes over a value, given the option that makes it show one, and its default. */
const passesOver = (shows: Setting, showsByDefault: boolean | undefined): boolean =>
  (shows ?? showsByDefault) === false;

/** The JSON values that every `init` of an app falls back from. */
export function blanksOf({ fallbacks }: Setup, major: number | undefined): ('""' | 'null')[] {
  const inits =
    fallbacks.length > 0 ? fallbacks : [{ returnEmptyString: undefined, returnNull: undefined }];
  const before = (version: number): boolean | undefined =>
    major === undefined ? undefined : major < version;
  return [
    ...(inits.every((each) => passesOver(each.returnEmptyString, before(27)))
      ? (['""'] as const)
      : []),
    ...(inits.every((each) => passesOver(each.returnNull, before(23))) ? (['null'] as const) : []),
  ];
}
