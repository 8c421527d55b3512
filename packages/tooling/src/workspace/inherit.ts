import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Config, Project } from '../config/config.js';
import { configName, loadProject } from '../config/load.js';
import { isInside } from '../files/paths.js';
import { findWorkspaceRoot } from './members.js';

/** A package takes its rules, kept keys and way of reading catalogs from the configs above it. */
export function inherit(own: Config, above: Config | undefined): Config {
  if (!above) return own;
  // Where the config above has a catalog of its own, its settings are about that one.
  const i18n = { ...(above.i18n?.files ? {} : above.i18n), ...own.i18n };
  return {
    ...own,
    ...(Object.keys(i18n).length > 0 && { i18n }),
    keep: [...(above.keep ?? []), ...(own.keep ?? [])],
    rules: { ...above.rules, ...own.rules },
  };
}

/** `loadProject` with what the config inherits, for the commands that do not list the workspace. */
export function openProject(configPath?: string, cwd?: string): Project {
  const project = loadProject(configPath, cwd);
  const above: string[] = [];
  for (let dir = project.root; dir !== dirname(dir); dir = dirname(dir))
    if (existsSync(join(dirname(dir), configName))) above.unshift(dirname(dir));
  if (above.length === 0) return project;
  const root = findWorkspaceRoot(project.root);
  const configs = above
    .filter((dir) => isInside(root, dir))
    .map((dir) => loadProject(join(dir, configName)).config);
  return {
    ...project,
    config: [...configs, project.config].reduce((outer, own) => inherit(own, outer)),
  };
}
