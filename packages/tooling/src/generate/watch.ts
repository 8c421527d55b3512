import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filePatterns, patternBase } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { configName } from '../config/load.js';
import { errorCode } from '../errors.js';
import { type Watcher, type WatchTargets, watchPaths } from '../files/watch.js';
import { type I18nSettings, requireI18nSettings } from '../workspace/catalog-settings.js';
import { openProject } from '../workspace/inherit.js';
import { createGenerator, type Generation } from './generator.js';

/**
 * A run that could not happen, such as after a broken save of the config, gives an `Error`.
 * `project` is the very object that the watch began with.
 */
export type WatchListener = (
  outcome: Generation | Error,
  settings: I18nSettings,
  project: Project,
) => void;

/** Writing into a folder while `rm -r` empties it would make that command fail. */
const outputSettleMs = 200;

/** Generates now, and again when a locale file or the config changes, or output is deleted. */
export function watchCatalog(first: Project, listener: WatchListener, persistent = true): Watcher {
  let project = first;
  let settings = requireI18nSettings(project);
  let generate = createGenerator(project, settings);
  let outputFiles: string[] = [];
  const outputDir = (): string => resolve(project.root, settings.output);

  function regenerate(retries = 3): Generation | Error {
    try {
      const next = openProject(project.configFile, project.root);
      if (JSON.stringify(next) !== JSON.stringify(project)) {
        const nextSettings = requireI18nSettings(next);
        generate = createGenerator(next, nextSettings);
        [project, settings] = [next, nextSettings];
        outputWatcher.close();
        outputWatcher = watchOutput();
      }
      const generation = generate();
      outputFiles = generation.result?.files ?? outputFiles;
      return generation;
    } catch (error) {
      // A checkout can remove a file between the listing and the reading.
      if (errorCode(error) === 'ENOENT' && retries > 0) return regenerate(retries - 1);
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  function run(): void {
    const outcome = regenerate();
    listener(outcome, settings, first);
  }

  /** Only what is missing starts a run. Our own writes must not, nor a formatter's without end. */
  function watchOutput(): Watcher {
    const restore = (): void => {
      if (outputFiles.some((file) => !existsSync(join(outputDir(), file)))) run();
    };
    const targets = (): WatchTargets => ({ root: project.root, trees: [outputDir()] });
    return watchPaths(targets, restore, { persistent, settleMs: outputSettleMs });
  }

  const inputs = (): WatchTargets => ({
    root: project.root,
    trees: filePatterns(settings.options.files).map((each) =>
      resolve(project.root, patternBase(each)),
    ),
    files: [project.configFile ?? join(project.root, configName)],
    except: [outputDir()],
  });
  const inputWatcher = watchPaths(inputs, run, { persistent });
  let outputWatcher = watchOutput();
  run();
  return {
    close() {
      inputWatcher.close();
      outputWatcher.close();
    },
  };
}

/** Watches several catalogs, each by itself. The listener's third argument says which one ran. */
export function watchCatalogs(
  projects: Project[],
  listener: WatchListener,
  persistent = true,
): Watcher {
  const watchers: Watcher[] = [];
  const close = (): void => {
    for (const watcher of watchers) watcher.close();
  };
  try {
    for (const project of projects) watchers.push(watchCatalog(project, listener, persistent));
  } catch (error) {
    close();
    throw error;
  }
  return { close };
}
