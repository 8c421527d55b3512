import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project, repo } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { checkEnv, envModule } from './support.js';

const shaping = ['NEXT_PUBLIC_A', 'FEATURE_A', 'FEATURE_B'];
const names = [...shaping, 'DB_URL', 'GITHUB_ID'];
const envFiles = ['.env', '.env.local'];
const next = { next: '*' };

test.each([
  ['nothing declared', { tasks: { build: {} } }],
  ['a framework', { tasks: { build: { inputs: ['src/**'] } } }, next],
  [
    'wildcards',
    { globalEnv: ['DB_*'], tasks: { build: { env: ['FEATURE_*', '!FEATURE_B', '!NEXT_*'] } } },
    next,
  ],
  [
    'pass-through',
    { globalPassThroughEnv: ['DB_URL'], tasks: { build: { passThroughEnv: ['FEATURE_A'] } } },
  ],
  ['loose mode', { envMode: 'loose', globalDependencies: ['**/.env*'], tasks: { build: {} } }],
  [
    "the package's task",
    { tasks: { build: { env: ['DB_URL'] }, 'web#build': { env: ['FEATURE_A'] } } },
  ],
  [
    "the package's config",
    { tasks: { build: { env: ['FEATURE_A'], passThroughEnv: ['DB_URL'] } } },
    {},
    {
      env: ['$TURBO_EXTENDS$', 'FEATURE_B'],
      passThroughEnv: [],
      inputs: ['$TURBO_DEFAULT$', '.env*'],
    },
  ],
])(
  'the findings agree with the real turbo: %s',
  async (_, config, dependencies = {}, own = undefined) => {
    using app = new Project({
      'package.json': { name: 'root', packageManager: 'npm@11.0.0', workspaces: ['web'] },
      'package-lock.json': { lockfileVersion: 3, packages: {} },
      'turbo.json': config,
      '.gitignore': 'node_modules\n.env.local\n.turbo',
      'web/package.json': {
        name: 'web',
        type: 'module',
        scripts: { build: 'node print.js' },
        dependencies,
      },
      'web/print.js': `console.log('seen', Object.keys(process.env).join(' '), 'end')`,
      'web/.env': '',
      'web/.env.local': '',
      'web/src/env.ts': envModule(`public: { A: field.url() },
      server: { DB_URL: field.url(), GITHUB_ID: field.string() },
      flags: { a: feature.toggle(), b: feature.toggle() }`),
      ...(own && { 'web/turbo.json': { extends: ['//'], tasks: { build: own } } }),
    });
    app.run('git', ['init', '-q']);
    const turbo = (...args: string[]) =>
      app.node(
        [join(repo, 'node_modules/turbo/bin/turbo'), 'build', '--no-update-notifier', ...args],
        {
          TURBO_TELEMETRY_DISABLED: '1',
          ...Object.fromEntries(names.map((name) => [name, '1'])),
        },
      ).stdout;
    const seen = /seen (.*) end/.exec(turbo())[1].split(' ');
    const { tasks, globalCacheInputs: global } = JSON.parse(turbo('--dry=json'));
    const hashed = [tasks[0], global]
      .flatMap(({ environmentVariables: { configured, inferred } }) =>
        [configured, inferred].flat(),
      )
      .map((pair) => pair?.split('=')[0]);

    const { diagnostics } = await checkEnv(loadProject(undefined, app.path('web')));
    const found = (code) =>
      diagnostics
        .filter((d) => d.code === code)
        .map((d) => d.key ?? d.file)
        .sort();
    expect(found('env-turbo-stripped')).toEqual(
      names.filter((name) => !seen.includes(name)).sort(),
    );
    expect(found('env-turbo-unhashed')).toEqual(
      [
        ...shaping.filter((name) => seen.includes(name) && !hashed.includes(name)),
        ...envFiles.filter((file) => !tasks[0].inputs[file] && !global.files[`web/${file}`]),
      ].sort(),
    );
  },
);
