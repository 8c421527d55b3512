import { spawnSync } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import { globSync } from 'tinyglobby';
import { readTurbo, type Turbo, type TurboTask } from '../turbo-config.js';
import { type Rule, type RuleInput, report } from './rule.js';

/** Set by the framework inside the task. */
const ownVariables = new Set(['NODE_ENV']);

function checkVariables({ environment: { schema }, placeOf }: RuleInput, { tasks }: Turbo) {
  // A build holds public values and the results of flags. It need not depend on the others.
  const entries = [
    ...schema.variables.map((variable) => [variable.name, variable.public] as const),
    ...schema.flags.map((flag) => [flag.variable, true] as const),
  ];
  const build = tasks.find(({ name, isCached }) => name === 'build' && isCached);
  return entries.flatMap(([key, shapesBuild]): Diagnostic[] => {
    const stripping = tasks.filter((task) => !task.passes(key)).map(({ name }) => name);
    if (stripping.length > 0 && !ownVariables.has(key)) {
      const message = `turbo removes ${key} from the environment of ${stripping.join(' and ')}.`;
      const fix = `Add it to "${shapesBuild ? 'env' : 'passThroughEnv'}" in turbo.json.`;
      return [report('env-turbo-stripped', placeOf(key), { key, message, fix })];
    }
    if (!shapesBuild || !build || build.hashes(key)) return [];
    const message = `turbo leaves ${key} out of the hash of build, so a cached build keeps the old value.`;
    const fix = 'Add it to "env" in turbo.json.';
    return [report('env-turbo-unhashed', placeOf(key), { key, message, fix })];
  });
}

function checkFiles({ project, modes }: RuleInput, turbo: Turbo, build: TurboTask) {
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
      report(
        'env-turbo-unhashed',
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

export const turboGaps: Rule = (input) => {
  const turbo = readTurbo(input.project.root);
  if (!turbo) return [];
  const build = turbo.tasks.find(({ name, isCached }) => name === 'build' && isCached);
  return [...checkVariables(input, turbo), ...(build ? checkFiles(input, turbo, build) : [])];
};
