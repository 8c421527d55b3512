import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { findI18nSettings } from './catalog-settings.js';
import { openProject } from './inherit.js';
import { dependenciesOf, type Manifest, readManifest } from './manifest.js';
import { declaringWorkspace, memberGlobs } from './members.js';

/** The folders of the local packages that a manifest depends on. `byName` finds a member's. */
export function localDependencies(
  dir: string,
  manifest: Manifest,
  byName: (name: string) => string | undefined,
): string[] {
  return [...dependenciesOf(manifest)].flatMap(([name, range]) => {
    const [, path] = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(range) ?? [];
    const [, alias] = /^workspace:(@?[^@]+)@/.exec(range) ?? [];
    return (
      (path && !/\.(tgz|tar\.gz)$/.test(path) ? resolve(dir, path) : byName(alias ?? name)) ?? []
    );
  });
}

function membersByName(root: string): Map<string | undefined, string> {
  const globs = memberGlobs(root).map((glob) => `${glob}/package.json`);
  const options = { cwd: root, absolute: true, ignore: ['**/node_modules/**'] };
  const dirs =
    globs.length > 0 ? globSync(globs, options).map((file) => resolve(dirname(file))) : [];
  return new Map(dirs.map((dir) => [readManifest(dir).name, dir]));
}

/** A package that only keeps locale files for another library has no use for generated modules. */
export function usesKeyrail({ root, configFile }: Project): boolean {
  const names = [...dependenciesOf(readManifest(root)).keys()];
  return (
    configFile !== undefined ||
    names.some((name) => /^(keyrail|@keyrail\/.*)$/.test(name)) ||
    existsSync(join(root, 'generated/keys'))
  );
}

function projectWithCatalog(dir: string): Project | undefined {
  try {
    const project = openProject(undefined, dir);
    return usesKeyrail(project) && findI18nSettings(project) ? project : undefined;
  } catch (error) {
    // The message has paths from the dependency, which read as if they were the app's own.
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`In ${readManifest(dir).name ?? dir}:\n${error.message}`);
  }
}

/** The workspace packages that a project depends on, directly or not, and whose catalog it needs. */
export function dependencyProjects({ root }: Project): Project[] {
  const members = membersByName(declaringWorkspace(root) ?? root);
  const reached = new Set([root]);
  // A set's iterator also visits what is added on the way.
  for (const dir of reached) {
    for (const next of localDependencies(dir, readManifest(dir), (name) => members.get(name)))
      if (existsSync(join(next, 'package.json'))) reached.add(next);
  }
  reached.delete(root);
  return [...reached]
    .filter((dir) => readManifest(dir).name !== 'keyrail')
    .flatMap((dir) => projectWithCatalog(dir) ?? []);
}
