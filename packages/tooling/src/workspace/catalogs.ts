import { realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { byCodeUnit } from '@keyrail/core/internal';
import {
  type CatalogFormat,
  detectCatalogs,
  filePatterns,
  findLocaleFiles,
  formatOf,
  patternBase,
} from '@keyrail/i18n/node';
import { addTo, memoize } from '../collections.js';
import type { Package } from './packages.js';
import type { Workspace } from './workspace.js';

/** Where a catalog is, before it is read. */
export interface CatalogLocation {
  owner: Package;
  /** The owner, and the packages that have the same files by a link or in a folder above. */
  packages: Package[];
  /** From the owner's folder. */
  patterns: string[];
  format: CatalogFormat;
  /** Whether it is the owner's first: the one that its config describes and `generate` reads. */
  isMain: boolean;
  /** From the workspace's root, skipped ones too. */
  files: string[];
  /** The folders that hold them, from the workspace's root. */
  folders: string[];
  /** The other catalogs that have some of its files, as two apps' configs may. */
  sharesFilesWith: CatalogLocation[];
}

/** A path from a package's folder as one from the workspace's root. */
export const inWorkspace = ({ dir }: Package, path: string): string => posix.join(dir, path);

export function realPath(workspace: Workspace, file: string): string {
  try {
    return realpathSync.native(join(workspace.root, file));
  } catch {
    return join(workspace.root, file);
  }
}

function locate(owner: Package, patterns: string[], format: CatalogFormat): CatalogLocation {
  const { locations, unread, skipped, diagnostics } = findLocaleFiles(owner.root, patterns, '');
  const files = [...locations, ...unread, ...skipped, ...diagnostics].map(({ file }) => file);
  return {
    owner,
    packages: [owner],
    patterns,
    format,
    isMain: false,
    files: [...new Set(files)].map((file) => inWorkspace(owner, file)),
    folders: patterns.map((pattern) => inWorkspace(owner, patternBase(pattern))),
    sharesFilesWith: [],
  };
}

function configured(owner: Package): CatalogLocation[] {
  const files = owner.config.i18n?.files;
  if (files === undefined) return [];
  const patterns = filePatterns(files);
  const other = patterns.map(formatOf).find((format) => format && !/^JSON5?$/.test(format));
  return [locate(owner, patterns, other ?? 'JSON')];
}

function detected(owner: Package): CatalogLocation[] {
  if (owner.config.i18n?.files !== undefined) return [];
  const paths = owner.dir
    ? owner.files.map((file) => file.slice(owner.dir.length + 1))
    : owner.files;
  return detectCatalogs(owner.root, paths).map(({ files, format }) => locate(owner, files, format));
}

function linkSharedFiles(workspace: Workspace, catalogs: CatalogLocation[]): void {
  const holders = new Map<string, CatalogLocation[]>();
  for (const catalog of catalogs)
    for (const file of catalog.files) addTo(holders, realPath(workspace, file), catalog);
  for (const all of holders.values()) {
    for (const catalog of all.length > 1 ? all : [])
      catalog.sharesFilesWith = [...new Set([...catalog.sharesFilesWith, ...all])].filter(
        (each) => each !== catalog,
      );
  }
}

/** Every catalog of a workspace: those that configs name, and those that can be found. */
export function findCatalogs(workspace: Workspace): CatalogLocation[] {
  const catalogs = workspace.packages.flatMap(configured);
  // Samples last, so that they never own what an app has too.
  const packages = workspace.packages.toSorted((a, b) => Number(a.isSample) - Number(b.isSample));
  let found = packages.flatMap(detected);
  if (catalogs.length + found.length > 1) {
    // What Git ignores is a build's copy, if there is anything that it could be a copy of.
    const listed = new Set([...workspace.files, ...workspace.links.map(({ path }) => path)]);
    const isListed = ({ files }: CatalogLocation): boolean =>
      files.some(
        (file) => listed.has(file) || realPath(workspace, file) !== join(workspace.root, file),
      );
    if (catalogs.length > 0 || found.some(isListed)) found = found.filter(isListed);
  }
  // A link to one file of a catalog, as for its types, is no catalog of its own.
  const realFiles = memoize(
    ({ files }: CatalogLocation) => new Set(files.map((file) => realPath(workspace, file))),
  );
  const isPartOf = (part: CatalogLocation, whole: CatalogLocation): boolean =>
    part.owner === whole.owner &&
    part.files.length < whole.files.length &&
    [...realFiles(part)].every((file) => realFiles(whole).has(file));
  found = found.filter((part, _, all) => !all.some((whole) => isPartOf(part, whole)));
  const firstFile = ({ files }: CatalogLocation): string => realPath(workspace, files[0] ?? '');
  for (const each of found) {
    const file = firstFile(each);
    const name = posix.basename(each.files[0] ?? '');
    const same = catalogs.find(({ files }) =>
      files.some((other) => other.endsWith(name) && realPath(workspace, other) === file),
    );
    if (!same) catalogs.push(each);
    else if (!same.packages.includes(each.owner)) same.packages.push(each.owner);
  }
  if (catalogs.length > 1) linkSharedFiles(workspace, catalogs);
  const owners = new Set<Package>();
  for (const catalog of catalogs) {
    catalog.isMain = !owners.has(catalog.owner);
    owners.add(catalog.owner);
  }
  return catalogs.sort((a, b) => byCodeUnit(a.owner.dir, b.owner.dir));
}
