import { join, posix, relative, sep } from 'node:path';
import type { Project } from '../config/config.js';
import { configName, loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { inherit } from './inherit.js';
import { dependenciesOf, type Manifest, readManifest } from './manifest.js';
import { memberGlobs, membership } from './members.js';

/** A folder with a package.json or a config. Its `config` includes what it inherits. */
export interface Package extends Project {
  /** From the workspace's root, with forward slashes. `''` for the root itself. */
  dir: string;
  /** The name in its package.json, or else its folder. */
  name: string;
  manifest: Manifest;
  /** The package whose folder holds this one's. */
  parent: Package | undefined;
  /** The globs of its members, if it is a workspace. */
  memberGlobs: string[];
  /** A fixture, a template or an example that no workspace lists. It is scanned, but not checked. */
  isSample: boolean;
  /** Why its config could not be read. That stops only the commands that cover this package. */
  configError?: UsageError;
  /** From the workspace's root, without those of the packages inside it. */
  files: string[];
}

const sampleFolder =
  /(^|\/)(_*(tests?|fixtures?|mocks?)_*|e2e|examples?|templates?|vendor|third[-_]party)\//;

function isSample(dir: string, parent: Package | undefined): boolean {
  for (let above = parent; above; above = above.parent) {
    const listed = membership(above.memberGlobs, posix.relative(`/${above.dir}`, `/${dir}`));
    if (listed) return listed === 'excluded' || above.isSample;
  }
  if (!parent) return false;
  return parent.isSample || sampleFolder.test(`${dir.slice(parent.dir.length)}/`);
}

function readProject(root: string, hasConfig: boolean): Project & Pick<Package, 'configError'> {
  try {
    return hasConfig ? loadProject(join(root, configName)) : { root, config: {} };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { root, config: {}, configError: error };
  }
}

/** The package that holds a path. What lies outside the root belongs to the root's. */
export function packageAt(byDir: Map<string, Package>, path: string): Package | undefined {
  for (let dir = path; dir; dir = dir.slice(0, Math.max(0, dir.lastIndexOf('/')))) {
    const found = byDir.get(dir);
    if (found) return found;
  }
  return byDir.get('');
}

/** The packages among `files`, by folder, each after the one that holds it. `start` is one of them. */
export function readPackages(root: string, files: string[], start: Project): Map<string, Package> {
  const foldersWith = (name: string): string[] =>
    files.flatMap((file) =>
      file === name || file.endsWith(`/${name}`) ? file.slice(0, -name.length - 1) : [],
    );
  const startDir = relative(root, start.root).replaceAll(sep, '/');
  const configured = new Set(foldersWith(configName));
  const dirs = new Set(['', startDir, ...configured, ...foldersWith('package.json')]);
  const byDir = new Map<string, Package>();

  for (const dir of [...dirs].sort()) {
    const manifest = readManifest(join(root, dir));
    const globs = memberGlobs(join(root, dir));
    const parent = packageAt(byDir, dir);
    // A package.json may do no more than say that a folder holds ES modules.
    const isPackage = manifest.name || dependenciesOf(manifest).size > 0 || globs.length > 0;
    const isMember =
      parent && membership(parent.memberGlobs, dir.slice(parent.dir.length).replace(/^\//, ''));
    if (parent && !isPackage && !isMember && dir !== startDir && !configured.has(dir)) continue;
    const project = dir === startDir ? start : readProject(join(root, dir), configured.has(dir));
    byDir.set(dir, {
      ...project,
      config: inherit(project.config, parent?.config),
      dir,
      name: typeof manifest.name === 'string' && manifest.name ? manifest.name : dir || '.',
      manifest,
      parent,
      memberGlobs: globs,
      isSample: dir !== startDir && isSample(dir, parent),
      files: [],
    });
  }
  for (const file of files) packageAt(byDir, file)?.files.push(file);
  return byDir;
}
