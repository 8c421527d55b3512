import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../collections.js';
import { isInside } from '../../files/paths.js';
import type { Package } from '../../workspace/packages.js';
import type { EnvContext } from '../inspect.js';
import { type DryRun, type DryRunTask, dryRun } from './dry-run.js';
import { findTurboRoot, readTurboJson } from './locate.js';

export interface TurboTask {
  name: string;
  isCached: boolean;
  passes(variable: string): boolean;
  hashes(variable: string): boolean;
  /** Takes an absolute path. */
  hashesFile(path: string): boolean;
}

export interface Turbo {
  /** Those of the tasks that run an app which the package at `folder` has. */
  tasksOf(folder: string): TurboTask[];
  /** A sentence for each time that turbo was needed and could not be asked. */
  notes: string[];
}

const appTasks = ['build', 'dev', 'start'];

/** What turbo passes to every task, as far as an app might declare it. No dry run shows these. */
const builtIn =
  /^((NEXT|VERCEL|GITHUB|TURBO|DOCKER|COMPOSE|BUILDKIT|RUNNER|COREPACK|VSCODE|NIX)_.*|VERCEL|CI|TZ|LANG|HOME|USER|PATH|PWD|SHELL|TERM|COLORTERM|FORCE_COLOR|NO_COLOR|DISPLAY|TE?MP|NODE_OPTIONS|LD_LIBRARY_PATH|APPDATA)$/;

const lists = (matches: string[] | null, variable: string): boolean =>
  matches?.some((each) => each.startsWith(`${variable}=`)) ?? false;

function toTask(root: string, run: DryRun, task: DryRunTask): TurboTask {
  const global = run.globalCacheInputs;
  const own = task.environmentVariables;
  // A task's hash takes in those of the tasks that it depends on.
  const byId = new Map(run.tasks.map((each) => [each.taskId, each]));
  const upstream = new Set([task]);
  for (const { dependencies } of upstream)
    for (const id of dependencies) upstream.add(byId.get(id) ?? task);
  const files = new Set([
    ...Object.keys(global.files).map((file) => resolve(root, file)),
    ...[...upstream].flatMap(({ directory = '', inputs }) =>
      Object.keys(inputs ?? {}).map((file) => resolve(root, directory, file)),
    ),
  ]);
  const isHashedBy = (tasks: DryRunTask[], variable: string): boolean =>
    [global, ...tasks].some(
      ({ environmentVariables: { configured, inferred } }) =>
        lists(configured, variable) || lists(inferred, variable),
    );
  // A task's own exclusions also hold for what the root and turbo itself pass through.
  const isExcluded = picomatch(
    (own.specified.passThroughEnv ?? []).flatMap((each) => /^!(.+)/.exec(each)?.[1] ?? []),
  );
  const isPassedThrough = (variable: string): boolean =>
    builtIn.test(variable) ||
    lists(own.passthrough, variable) ||
    lists(global.environmentVariables.passthrough, variable);
  return {
    name: task.task,
    isCached: task.resolvedTaskDefinition.cache,
    passes: (variable) =>
      task.envMode === 'loose' ||
      isHashedBy([task], variable) ||
      (isPassedThrough(variable) && !isExcluded(variable)),
    hashes: (variable) => isHashedBy([...upstream], variable),
    hashesFile: (path) => files.has(path),
  };
}

/** turbo refuses to run a task that no turbo.json has. */
function definedTasks(root: string, packages: Package[]): string[] {
  const folders = packages.filter((each) => !each.isSample && isInside(root, each.root));
  const names = [root, ...folders.map((each) => each.root)]
    .filter((folder) => findTurboRoot(folder) === root)
    .flatMap((folder) => Object.keys(readTurboJson(folder)?.tasks ?? {}))
    .map((id) => id.replace(/.*#/, ''));
  return appTasks.filter((name) => names.includes(name));
}

/** Asks turbo on first need, and once for all of the schemas. */
export function openTurbo(packages: Package[], schemas: EnvContext[]): Turbo {
  const notes: string[] = [];
  const ask = memoize((root: string): DryRun | undefined => {
    const tasks = definedTasks(root, packages);
    if (tasks.length === 0) return undefined;
    const variables = schemas.flatMap(({ declared }) => [
      ...declared.variables.map(({ name }) => name),
      ...declared.flags.map(({ variable }) => variable),
    ]);
    const answer = dryRun(root, tasks, variables);
    if (typeof answer !== 'string') return answer;
    notes.push(
      `The rules env-turbo-stripped and env-turbo-unhashed were skipped, since ${answer}.`,
    );
    return undefined;
  });
  const tasksOf = memoize((folder: string): TurboTask[] => {
    const root = findTurboRoot(folder);
    const run = root && ask(root);
    if (!run) return [];
    return run.tasks
      .filter(({ task, command }) => appTasks.includes(task) && command !== '<NONEXISTENT>')
      .filter(({ directory = '' }) => resolve(root, directory) === folder)
      .map((task) => toTask(root, run, task));
  });
  return { tasksOf, notes };
}
