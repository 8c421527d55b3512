import { spawnSync } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import type { Problem, Rule } from '@keyrail/core/internal';
import { globSync } from 'tinyglobby';
import type { EnvContext } from '../../env/inspect.js';
import { readTurbo, type Turbo, type TurboTask } from '../../env/turbo-config.js';
import { problemAt } from './problem.js';

/** Set by the framework inside the task. */
const ownVariables = new Set(['NODE_ENV']);

/** A build holds public values and the results of flags. It need not depend on the others. */
const entriesOf = ({
  environment: { schema },
}: EnvContext): { key: string; shapesBuild: boolean }[] => [
  ...schema.variables.map((variable) => ({ key: variable.name, shapesBuild: variable.public })),
  ...schema.flags.map((flag) => ({ key: flag.variable, shapesBuild: true })),
];

const tasksStripping = ({ tasks }: Turbo, key: string): string[] =>
  ownVariables.has(key) ? [] : tasks.filter((task) => !task.passes(key)).map(({ name }) => name);

function findStripped(context: EnvContext): Problem[] {
  const turbo = readTurbo(context.project.root);
  return entriesOf(context).flatMap(({ key, shapesBuild }) => {
    const stripping = turbo ? tasksStripping(turbo, key) : [];
    if (stripping.length === 0) return [];
    const message = `turbo removes ${key} from the environment of ${stripping.join(' and ')}.`;
    const fix = `Add it to "${shapesBuild ? 'env' : 'passThroughEnv'}" in turbo.json.`;
    return problemAt(context.placeOf(key), { key, message, fix });
  });
}

function unhashedVariables(context: EnvContext, turbo: Turbo, build: TurboTask): Problem[] {
  return entriesOf(context).flatMap(({ key, shapesBuild }) => {
    if (!shapesBuild || build.hashes(key) || tasksStripping(turbo, key).length > 0) return [];
    const message = `turbo leaves ${key} out of the hash of build, so a cached build keeps the old value.`;
    return problemAt(context.placeOf(key), { key, message, fix: 'Add it to "env" in turbo.json.' });
  });
}

function unhashedFiles({ project, modes }: EnvContext, turbo: Turbo, build: TurboTask): Problem[] {
  const toRoot = relative(project.root, turbo.root).replaceAll(sep, '/') || '.';
  const matching = (globs: string[], cwd: string) =>
    globSync(globs, { cwd, dot: true, ignore: ['**/node_modules/**'] }).map((each) =>
      resolve(cwd, each),
    );
  const listed = new Set([
    ...matching(turbo.globalInputs, turbo.root),
    ...matching(
      build.inputs.map((glob) => glob.replace('$TURBO_ROOT$', toRoot)),
      project.root,
    ),
  ]);
  const takesDefault = build.inputs.length === 0 || build.inputs.includes('$TURBO_DEFAULT$');
  const isIgnored = (file: string) =>
    spawnSync('git', ['check-ignore', '-q', '--', file], { cwd: project.root }).status === 0;
  const isHashed = (file: string) =>
    listed.has(resolve(project.root, file)) ||
    (takesDefault && !file.startsWith('../') && !isIgnored(file));
  const built = modes.filter(({ mode }) => mode !== 'development' && mode !== 'test');
  return [...new Set(built.flatMap(({ files }) => files.map(({ file }) => file)))]
    .filter((file) => !isHashed(file))
    .map((file) =>
      problemAt(
        { file, line: 1, column: 1 },
        {
          message:
            'turbo leaves this file out of the hash of build, so a cached build keeps its old values.',
          fix: file.startsWith('../')
            ? 'Add it to "globalDependencies" in turbo.json.'
            : 'Give build "inputs": ["$TURBO_DEFAULT$", ".env*"] in turbo.json.',
        },
      ),
    );
}

function findUnhashed(context: EnvContext): Problem[] {
  const turbo = readTurbo(context.project.root);
  const build = turbo?.tasks.find(({ name, isCached }) => name === 'build' && isCached);
  return turbo && build
    ? [...unhashedVariables(context, turbo, build), ...unhashedFiles(context, turbo, build)]
    : [];
}

export const turboStripped: Rule<EnvContext> = {
  code: 'env-turbo-stripped',
  severity: 'warning',
  summary: 'turbo would not pass a variable to a task.',
  check: findStripped,
};

export const turboUnhashed: Rule<EnvContext> = {
  code: 'env-turbo-unhashed',
  severity: 'warning',
  summary: 'turbo would reuse a build after a value has changed.',
  check: findUnhashed,
};
