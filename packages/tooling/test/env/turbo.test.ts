import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { Project, repo } from '../../../../test/support/project.js';
import { envModule } from './support.js';

const shaping = ['NEXT_PUBLIC_A', 'FEATURE_A', 'FEATURE_B'];
const names = [...shaping, 'DB_URL', 'GITHUB_ID', 'BUILDKIT_HOST', 'NO_COLOR'];
const envFiles = ['.env', '.env.local'];
const next = { next: '*' };

const appFiles = (dependencies = {}) => ({
  'package.json': {
    name: 'web',
    type: 'module',
    packageManager: 'npm@11.0.0',
    scripts: { build: 'node print.js', start: 'node print.js' },
    dependencies,
  },
  'print.js': `console.log('seen', Object.keys(process.env).join(' '), 'end')`,
  '.env': '',
  '.env.local': '',
  'src/env.ts': envModule(`public: { A: field.url() },
    server: { DB_URL: field.url(), GITHUB_ID: field.string(), BUILDKIT_HOST: field.string(), NO_COLOR: field.string() },
    flags: { a: feature.toggle(), b: feature.toggle() }`),
});

function workspace(config, dependencies = {}, options = {}) {
  const web = Object.entries(appFiles(dependencies)).map(([file, text]) => [`web/${file}`, text]);
  const app = new Project(
    {
      'package.json': { name: 'root', packageManager: 'npm@11.0.0', workspaces: ['web'] },
      'package-lock.json': { lockfileVersion: 3, packages: {} },
      'turbo.json': config,
      '.gitignore': 'node_modules\n.env.local\n.turbo',
      ...Object.fromEntries(web),
    },
    options,
  );
  app.run('git', ['init', '-q']);
  return app;
}

function check(app, env = {}) {
  const { stdout, stderr } = app.keyrail(['check', '--format', 'json'], env);
  const found = (code) =>
    JSON.parse(stdout)
      .diagnostics.filter((each) => each.code === `env-turbo-${code}`)
      .map((each) => each.key ?? each.file.replace('web/', ''))
      .sort();
  return { stripped: found('stripped'), unhashed: found('unhashed'), stderr };
}

test.each([
  ['a global exclusion', { globalEnv: ['!NEXT_PUBLIC_*'], tasks: { build: {} } }, next],
  [
    'exclusions from pass-through, and deferred inputs',
    {
      globalPassThroughEnv: ['!DB_URL', 'FEATURE_*', '!BUILDKIT_*'],
      tasks: {
        build: {
          passThroughEnv: ['DB_*', '!FEATURE_B', '!GITHUB_*'],
          inputs: ['$TURBO_DEFAULT$', { mode: 'jit', globs: ['.env.local'] }],
        },
      },
    },
  ],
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
  (_, config, dependencies = {}, own = undefined) => {
    using app = workspace(config, dependencies);
    if (own) app.write({ 'web/turbo.json': { extends: ['//'], tasks: { build: own } } });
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

    expect(check(app)).toEqual({
      stripped: names.filter((name) => !seen.includes(name)).sort(),
      unhashed: [
        ...shaping.filter((name) => seen.includes(name) && !hashed.includes(name)),
        ...envFiles.filter((file) => !tasks[0].inputs[file] && !global.files[`web/${file}`]),
      ].sort(),
      stderr: '',
    });
  },
);

test('a single package is checked, with what the tasks before its build hash', () => {
  const files = appFiles();
  files['package.json'].scripts.codegen = 'node print.js';
  const tasks = {
    codegen: { env: ['FEATURE_A'] },
    build: { dependsOn: ['codegen'], passThroughEnv: ['FEATURE_*'] },
  };
  using app = new Project({ ...files, 'turbo.json': { tasks } });
  expect(check(app)).toEqual({
    stripped: ['DB_URL'],
    unhashed: ['FEATURE_B', 'NEXT_PUBLIC_A'],
    stderr: '',
  });
});

test('the report says that the rules were skipped, and why', () => {
  using bare = workspace({ tasks: { build: {} } }, {}, { link: false });
  const nowhere = { PATH: '', NODE_PATH: '' };
  expect(bare.keyrail(['check'], nowhere).stdout).toContain(
    'skipped, since turbo is not installed.',
  );
  using broken = workspace({ tasks: { build: { dependsOn: ['web#nope'] } } });
  expect(check(broken)).toEqual({
    stripped: [],
    unhashed: [],
    stderr: expect.stringMatching(/skipped, since `turbo run build .* failed: .*web#nope/),
  });
});

test('turbo does not call the remote cache, and writes nothing', async () => {
  const requests = [];
  await using server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(404, { connection: 'close' }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const apiUrl = `http://127.0.0.1:${server.address().port}`;
  using app = workspace({
    remoteCache: { apiUrl },
    futureFlags: { experimentalObservability: true },
    tasks: { build: {} },
  });
  app.write({ '.turbo/config.json': { token: 'made-up', teamId: 'team_a' } });
  const run = (...args) =>
    promisify(execFile)(process.execPath, args, {
      cwd: app.dir,
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
    });
  const status = () =>
    app.run('git', ['status', '--short', '--ignored', '-uall', ':!node_modules']).stdout;
  const before = status();
  expect((await run(join(repo, 'dist/cli.js'), 'check')).stdout).toContain('turbo removes DB_URL');
  expect([requests, status()]).toEqual([[], before]);
  await run(join(repo, 'node_modules/turbo/bin/turbo'), 'build', '--dry=json');
  expect(requests).not.toEqual([]);
});
