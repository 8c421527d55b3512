import { resolve } from 'node:path';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import type { Watcher } from '../files/watch.js';
import { createGenerator, type Generation } from '../generate/generator.js';
import { watchCatalogs } from '../generate/watch.js';
import { formatLine, printable, printableLines } from '../reports/plain.js';
import { findI18nSettings, requireI18nSettings } from '../workspace/catalog-settings.js';
import { dependencyProjects } from '../workspace/dependencies.js';
import { readManifest } from '../workspace/manifest.js';

/** A catalog that an app needs: its own, or that of a workspace package that it depends on. */
export interface AppCatalog {
  project: Project;
  /** The absolute path of its output folder. */
  output: string;
  /** Names its package above a failure. Empty where the app's own catalog is the only one. */
  heading: string;
}

export function catalogsOf(app: Project): AppCatalog[] {
  const dependencies = dependencyProjects(app);
  const projects = findI18nSettings(app) ? [...dependencies, app] : dependencies;
  return projects.map((project) => {
    const folder = pathsFrom(app.root, project.root)('.') || '.';
    const name = readManifest(project.root).name;
    const place = name ? `${name} (${folder})` : folder;
    return {
      project,
      output: resolve(project.root, requireI18nSettings(project).output),
      heading: dependencies.length > 0 ? `In ${printable(place)}:\n` : '',
    };
  });
}

/** What stopped a run, or `undefined` if it wrote its output. */
function failureOf({ heading }: AppCatalog, outcome: Generation | Error): string | undefined {
  if (outcome instanceof Error) return heading + printableLines(outcome.message);
  return outcome.result ? undefined : heading + outcome.diagnostics.map(formatLine).join('\n');
}

/** An error about the user's files, where a stack trace through Keyrail would only be in the way. */
export function plainError(message: string): Error {
  const text = printableLines(message);
  return Object.assign(new Error(text), { stack: `keyrail: ${text}` });
}

function generate({ project }: AppCatalog): Generation | UsageError {
  try {
    return createGenerator(project, requireI18nSettings(project))();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

/** Generates for a build, and throws with the failures of all catalogs if there are any. */
export function generateOnce(catalogs: AppCatalog[]): void {
  const failures = catalogs.flatMap((catalog) => failureOf(catalog, generate(catalog)) ?? []);
  if (failures.length > 0) throw plainError(failures.join('\n\n'));
}

/** Generates now and at each save, without keeping the process alive. */
export function keepGenerated(
  catalogs: AppCatalog[],
  onRun: (failure: string | undefined, catalog: AppCatalog) => void,
): Watcher {
  return watchCatalogs(
    catalogs.map(({ project }) => project),
    (outcome, _, project) => {
      const catalog = catalogs.find((each) => each.project === project);
      if (catalog) onRun(failureOf(catalog, outcome), catalog);
    },
    false,
  );
}
