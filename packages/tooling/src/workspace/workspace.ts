import { resolve } from 'node:path';
import { nearest } from '@keyrail/core/internal';
import { listed } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { isInside } from '../files/paths.js';
import { type FileList, listFiles } from './list-files.js';
import { findWorkspaceRoot } from './members.js';
import { type Package, packageAt, readPackages } from './packages.js';

/** A repository or a workspace, listed once. A lone app is a workspace of one package. */
export interface Workspace extends FileList {
  /** Absolute. Every other path of the analysis starts here. */
  root: string;
  packages: Package[];
  /** Where the command was run. Reports give their paths from here. */
  start: Package;
  /** The packages that the command covers. The analysis sees all of them regardless. */
  selected: Package[];
  packageOf(path: string): Package;
}

function findByName(packages: Package[], name: string): Package {
  const found =
    packages.find((each) => each.root === resolve(name)) ??
    packages.find((each) => each.name === name && !each.isSample) ??
    packages.find((each) => each.name === name || each.dir === name);
  if (found) return found;
  const names = packages.filter(({ isSample }) => !isSample).map((each) => each.name);
  const meant = names.find((each) => each.endsWith(`/${name}`)) ?? nearest(name, names);
  const hint = meant ? `Did you mean "${meant}"?` : `The packages are ${listed(names, 20)}.`;
  throw new UsageError(`There is no package "${name}". ${hint}`);
}

function selectPackages(packages: Package[], start: Package, names: string[]): Package[] {
  if (names.length > 0) return [...new Set(names.map((name) => findByName(packages, name)))];
  // A config that names its catalog is an app's, and what lies inside an app is no workspace.
  if (start.config.i18n?.files && start.memberGlobs.length === 0) return [start];
  return packages.filter((each) => isInside(start.root, each.root) && !each.isSample);
}

/** `names` are those of `--package`: names or folders. Without any, all below the project count. */
export function openWorkspace(project: Project, names: string[] = []): Workspace {
  const root = findWorkspaceRoot(project.root);
  const list = listFiles(root);
  const byDir = readPackages(root, list.files, project);
  const packages = [...byDir.values()];
  // `readPackages` always gives the root's package and the project's.
  const packageOf = (path: string): Package => packageAt(byDir, path) as Package;
  const start = packages.find((each) => each.root === project.root) ?? packageOf('');
  const selected = selectPackages(packages, start, names);
  for (const { configError } of selected) if (configError) throw configError;
  return { ...list, root, packages, start, selected, packageOf };
}
