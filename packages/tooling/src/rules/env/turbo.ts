import { resolve } from 'node:path';
import type { Problem, Rule } from '@keyrail/core/internal';
import { fileVariableOf } from '@keyrail/env/internal';
import type { EnvContext } from '../../env/inspect.js';
import type { TurboTask } from '../../env/turbo/tasks.js';
import { inWorkspace } from '../../workspace/catalogs.js';
import type { PackageContext } from '../context.js';
import { problemAt } from './problem.js';

/** Set by the framework inside the task. */
const ownVariables = new Set(['NODE_ENV']);

/** A build holds public values and the results of flags. It need not depend on the others. */
const entriesOf = ({
  environment: { schema },
}: EnvContext): { key: string; shapesBuild: boolean }[] =>
  [
    ...schema.variables.flatMap((variable) =>
      [variable.name, fileVariableOf(variable) ?? []]
        .flat()
        .map((key) => ({ key, shapesBuild: variable.public })),
    ),
    ...schema.flags.map((flag) => ({ key: flag.variable, shapesBuild: true })),
  ].filter(({ key }) => !ownVariables.has(key));

function findStripped(context: EnvContext, tasks: TurboTask[]): Problem[] {
  return entriesOf(context).flatMap(({ key, shapesBuild }) => {
    const stripping = tasks.filter((task) => !task.passes(key)).map(({ name }) => name);
    if (stripping.length === 0) return [];
    const message = `turbo removes ${key} from the environment of ${stripping.join(' and ')}.`;
    const fix = `Add it to "${shapesBuild ? 'env' : 'passThroughEnv'}" in turbo.json.`;
    return problemAt(context.placeOf(key), { key, message, fix });
  });
}

function unhashedVariables(context: EnvContext, build: TurboTask): Problem[] {
  return entriesOf(context).flatMap(({ key, shapesBuild }) => {
    if (!shapesBuild || build.hashes(key) || !build.passes(key)) return [];
    const message = `turbo leaves ${key} out of the hash of build, so a cached build keeps the old value.`;
    return problemAt(context.placeOf(key), { key, message, fix: 'Add it to "env" in turbo.json.' });
  });
}

function unhashedFiles({ project, modes }: EnvContext, build: TurboTask): Problem[] {
  const built = modes.filter(({ mode }) => mode !== 'development' && mode !== 'test');
  const message =
    'turbo leaves this file out of the hash of build, so a cached build keeps its old values.';
  return [...new Set(built.flatMap(({ files }) => files.map(({ file }) => file)))]
    .filter((file) => !build.hashesFile(resolve(project.root, file)))
    .map((file) => {
      const fix = file.startsWith('../')
        ? 'Add it to "globalDependencies" in turbo.json.'
        : 'Give build "inputs": ["$TURBO_DEFAULT$", ".env*"] in turbo.json.';
      return problemAt({ file, line: 1, column: 1 }, { message, fix });
    });
}

function findUnhashed(context: EnvContext, tasks: TurboTask[]): Problem[] {
  const build = tasks.find(({ name, isCached }) => name === 'build' && isCached);
  return build ? [...unhashedVariables(context, build), ...unhashedFiles(context, build)] : [];
}

const withTasks =
  (find: (context: EnvContext, tasks: TurboTask[]) => Problem[]) =>
  ({ env, home, turbo }: PackageContext): Problem[] =>
    (env ? find(env, turbo.tasksOf(home.root)) : []).map((problem) => ({
      ...problem,
      file: inWorkspace(home, problem.file),
    }));

export const turboStripped: Rule<PackageContext> = {
  code: 'env-turbo-stripped',
  severity: 'warning',
  summary: 'turbo would not pass a variable to a task.',
  check: withTasks(findStripped),
};

export const turboUnhashed: Rule<PackageContext> = {
  code: 'env-turbo-unhashed',
  severity: 'warning',
  summary: 'turbo would reuse a build after a value has changed.',
  check: withTasks(findUnhashed),
};
