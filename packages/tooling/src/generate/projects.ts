import type { Project } from '../config/config.js';
import { loadProject } from '../config/load.js';
import { findI18nSettings } from '../workspace/catalog-settings.js';
import { findCatalogs } from '../workspace/catalogs.js';
import { dependencyProjects, usesKeyrail } from '../workspace/dependencies.js';
import { openProject } from '../workspace/inherit.js';
import { dependenciesOf } from '../workspace/manifest.js';
import { memberGlobs } from '../workspace/members.js';
import { unsupportedLibrary } from '../workspace/unsupported-libraries.js';
import { openWorkspace } from '../workspace/workspace.js';

export interface Generating {
  /** Where the command runs. */
  start: Project;
  projects: Project[];
  /** What is left out, and why. */
  notes: string[];
}

function inWorkspace(
  configPath: string | undefined,
  names: string[] | undefined,
): Omit<Generating, 'start'> {
  const workspace = openWorkspace(loadProject(configPath), names);
  const projects: Project[] = [];
  const notes: string[] = [];
  const catalogs = findCatalogs(workspace);
  for (const home of workspace.selected) {
    const own = catalogs.filter(({ owner }) => owner === home);
    const [other] = [...dependenciesOf(home.manifest).keys()].flatMap(
      (name) => unsupportedLibrary(name) ?? [],
    );
    const isAskedFor = names !== undefined || home === workspace.start || usesKeyrail(home);
    if (!own.some(({ format }) => format === 'JSON') && home.config.i18n?.files === undefined) {
      if (own[0])
        notes.push(`${home.dir || '.'} is left out: ${own[0].format} catalogs are not supported.`);
    } else if (other && !isAskedFor) notes.push(`${home.dir} is left out: it uses ${other.name}.`);
    else projects.push(openProject(home.configFile, home.root));
  }
  // With nothing to generate, the one project that was meant says why.
  const meant = workspace.selected.length === 1 ? workspace.selected[0] : workspace.start;
  if (projects.length > 0) return { projects, notes };
  return {
    projects: [openProject(meant?.configFile, meant?.root)],
    notes: workspace.selected.length > 1 ? notes : [],
  };
}

/** The projects that one `generate` covers. A watcher also covers their dependencies. */
export function projectsToGenerate(
  configPath: string | undefined,
  names: string[] | undefined,
  isWatching: boolean,
): Generating {
  const start = openProject(configPath);
  // An app whose config names its catalog need not wait for a listing of its workspace.
  const isLone =
    !names && start.config.i18n?.files !== undefined && memberGlobs(start.root).length === 0;
  const { projects, notes } = isLone
    ? { projects: [start], notes: [] }
    : inWorkspace(configPath, names);
  const dependencies = isWatching ? projects.flatMap(dependencyProjects) : [];
  const own =
    dependencies.length > 0 ? projects.filter((each) => findI18nSettings(each)) : projects;
  const byRoot = new Map([...dependencies, ...own].map((each) => [each.root, each]));
  return { start, projects: [...byRoot.values()], notes };
}
