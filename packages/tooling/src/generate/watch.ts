import { join, resolve } from 'node:path';
import { filePatterns, patternBase } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { configName, loadProject } from '../config/load.js';
import { type Watcher, watchPaths } from '../files/watch.js';
import { type I18nSettings, requireI18nSettings } from '../workspace/catalog-settings.js';
import { createGenerator, type Generation } from './generator.js';

/** A run that could not happen, such as after a broken save of the config, gives an `Error`. */
export type WatchListener = (outcome: Generation | Error, settings: I18nSettings) => void;

/** Generates now, and again whenever a locale file or the config changes. */
export function watchCatalog(first: Project, listener: WatchListener, persistent = true): Watcher {
  let project = first;
  let settings = requireI18nSettings(project);
  let generate = createGenerator(project, settings);

  function regenerate(): Generation | Error {
    try {
      const next = loadProject(project.configFile, project.root);
      if (JSON.stringify(next) !== JSON.stringify(project)) {
        settings = requireI18nSettings(next);
        project = next;
        generate = createGenerator(project, settings);
      }
      return generate();
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  const run = (): void => {
    const outcome = regenerate();
    listener(outcome, settings);
  };
  const watcher = watchPaths(
    () => ({
      trees: filePatterns(settings.options.files).map((each) =>
        resolve(project.root, patternBase(each)),
      ),
      files: [project.configFile ?? join(project.root, configName)],
      except: [resolve(project.root, settings.output)],
    }),
    run,
    persistent,
  );
  run();
  return watcher;
}
