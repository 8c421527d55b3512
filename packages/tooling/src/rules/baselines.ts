// The baselines of a workspace. Each package has its own, and a run at any level reads them all.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { counted, type Finding, sample } from '@keyrail/i18n/node';
import { addTo } from '../collections.js';
import { readWithinLimit } from '../files/json.js';
import { pathsFrom } from '../files/paths.js';
import { writeAtomically } from '../files/write.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import {
  baselineName,
  type Entry,
  entriesOf,
  formatBaseline,
  maxBaselineMebibytes,
  parseBaseline,
} from './baseline.js';
import type { CheckResult } from './check.js';

export interface Baseline {
  /** The package that its paths start at. */
  home: Package;
  entries: Entry[];
  /** Whether it stands for every package, as the one that `--baseline` names does. */
  isShared: boolean;
}

const fileOf = ({ root }: Package): string => join(root, baselineName);

function read(file: string, home: Package, isShared: boolean): Baseline[] {
  const shown = relative('', file);
  const bytes = readWithinLimit(file, shown, maxBaselineMebibytes);
  return bytes ? [{ home, entries: parseBaseline(bytes, shown), isShared }] : [];
}

/** The one that is named, or else those of all packages. */
export function readBaselines(
  { packages, start }: Workspace,
  named: string | undefined,
): Baseline[] {
  if (named) return read(named, start, true);
  return packages
    .filter(({ isSample }) => !isSample)
    .flatMap((home) => read(fileOf(home), home, false));
}

/** Writes the findings of each package that was checked, and gives the files. */
export function updateBaselines(
  { findings, packageOf, analysis }: CheckResult,
  named: string | undefined,
): string[] {
  const { root, start, selected } = analysis.workspace;
  const shares = new Map<Package, Finding[]>(
    named ? [] : selected.filter((home) => existsSync(fileOf(home))).map((home) => [home, []]),
  );
  for (const finding of findings) addTo(shares, named ? start : packageOf(finding), finding);
  if (shares.size === 0) shares.set(named ? start : (selected[0] ?? start), []);
  return Array.from(shares, ([home, own]) => {
    const inPackage = pathsFrom(home.root, root);
    writeAtomically(
      named ?? fileOf(home),
      formatBaseline(own.map((each) => ({ ...each, file: inPackage(each.file) }))),
    );
    return named ?? fileOf(home);
  });
}

/** Leaves out what a baseline knows. Each entry excuses one finding, and a warning no error. */
export function withoutKnown(
  { findings, packageOf, analysis }: CheckResult,
  baselines: Baseline[],
): { fresh: Finding[]; known: number; fixed: number } {
  if (baselines.length === 0) return { fresh: findings, known: 0, fixed: 0 };
  const { root, selected } = analysis.workspace;
  const ledgers = baselines.map(({ home, entries, isShared }) => {
    const left = new Map<string, number>();
    for (const id of entries.map((entry) => entry.join('\0')))
      left.set(id, (left.get(id) ?? 0) + 1);
    return { home, isShared, left, inPackage: pathsFrom(home.root, root) };
  });
  const take = (left: Map<string, number>, entry: Entry): boolean =>
    [entry, entry.with(3, 'error')].some((each) => {
      const count = left.get(each.join('\0'));
      if (count) left.set(each.join('\0'), count - 1);
      return count;
    });

  const unmatched = findings.flatMap((finding): Finding[] => {
    const owner = packageOf(finding);
    // A summary's entries name a locale and no file, so only its own package's can be meant.
    const own = ledgers.filter(({ home, isShared }) => home === owner || isShared);
    const others = finding.keys ? [] : ledgers.filter((each) => !own.includes(each));
    const total = entriesOf(finding).length;
    let open = Array.from({ length: total }, (_, index) => index);
    for (const { left, inPackage } of [...own, ...others]) {
      const entries =
        open.length > 0 ? entriesOf({ ...finding, file: inPackage(finding.file) }) : [];
      open = open.filter((index) => entries[index] && !take(left, entries[index]));
    }
    if (open.length === total) return [finding];
    const keys = open.flatMap((index) => finding.keys?.[index] ?? []);
    const [key] = keys;
    if (key === undefined) return [];
    const message = `${counted(keys.length, 'key')} of ${finding.locale} beyond the baseline: ${sample(keys)}.`;
    return [{ ...finding, message, key, keys }];
  });
  // A baseline may hold the name of a variable that messages do not show, since it may be a value.
  const isKnownByName = ({ code, file, key }: Finding): boolean =>
    key === undefined &&
    code.startsWith('env-') &&
    ledgers.some(({ left, inPackage }) => {
      const start = `${code}\0${inPackage(file)}\0`;
      const [id, count = 0] =
        [...left].find(([each, count]) => count > 0 && each.startsWith(start)) ?? [];
      return id !== undefined && left.set(id, count - 1);
    });
  const fresh = unmatched.filter((finding) => !isKnownByName(finding));
  const fixed = ledgers
    .filter(({ home }) => selected.includes(home))
    .flatMap(({ left }) => [...left.values()])
    .reduce((sum, count) => sum + count, 0);
  return { fresh, known: findings.length - fresh.length, fixed };
}
