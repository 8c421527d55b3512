import type { Project } from '../config/config.js';
import type { Watcher } from '../files/watch.js';
import { createGenerator, type Generation } from '../generate/generator.js';
import { watchCatalog } from '../generate/watch.js';
import { formatLine } from '../reports/plain.js';
import { findI18nSettings } from '../workspace/catalog-settings.js';

/** What stopped a run, or `undefined` if it wrote its output. */
function failureOf(outcome: Generation | Error): string | undefined {
  if (outcome instanceof Error) return outcome.message;
  return outcome.result ? undefined : outcome.diagnostics.map(formatLine).join('\n');
}

/** An error about the user's files, where a stack trace through Keyrail would only be in the way. */
export const plainError = (message: string): Error =>
  Object.assign(new Error(message), { stack: `keyrail: ${message}` });

/** Generates for a build, and throws if it cannot. A project with no catalog is left alone. */
export function generateOnce(project: Project): void {
  const settings = findI18nSettings(project);
  const failure = settings && failureOf(createGenerator(project, settings)());
  if (failure) throw plainError(failure);
}

/** Generates now and at each save, without keeping the process alive. */
export function keepGenerated(
  project: Project,
  onRun: (failure: string | undefined) => void,
): Watcher | undefined {
  if (!findI18nSettings(project)) return undefined;
  return watchCatalog(project, (outcome) => onRun(failureOf(outcome)), false);
}
