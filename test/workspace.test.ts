import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project, repo } from './support/project.js';

const workspaces = ['core', 'i18n', 'env', 'tooling'].map((name) => `packages/${name}`);
const manifestOf = (dir: string) => JSON.parse(fs.readFileSync(join(dir, 'package.json'), 'utf8'));

/** A copy of the checkout's sources, with its packages linked. */
function checkout() {
  const copy = new Project();
  const isSource = (path: string) =>
    !/[\\/](node_modules|dist|generated|test|bench|\.git|\.next|\.turbo)$/.test(path);
  fs.cpSync(repo, copy.dir, { recursive: true, filter: isSource });
  copy.run('git', ['init', '--quiet']);
  return copy;
}

test('changeset version keeps the root, the workspaces and the lockfile in step', () => {
  using copy = checkout();
  copy.write({ '.changeset/trial.md': "---\n'@keyrail/env': major\n---\n\nA trial.\n" });
  const { status, output } = copy.node([
    join(repo, 'node_modules/@changesets/cli/bin.js'),
    'version',
  ]);
  expect(status, output).toBe(0);

  const version = `${Number.parseInt(manifestOf(repo).version, 10) + 1}.0.0`;
  const lock = JSON.parse(copy.read('package-lock.json'));
  for (const path of ['', ...workspaces]) {
    expect(manifestOf(copy.path(path)).version).toBe(version);
    expect(lock.packages[path].version).toBe(version);
  }
  expect(lock.packages['packages/tooling'].dependencies['@keyrail/core']).toBe(version);
  expect(copy.read('CHANGELOG.md')).toMatch(new RegExp(`## ${version}\n.*- A trial\\.`, 's'));
});

test("turbo's hashes change with a task's inputs, and with nothing else", () => {
  using copy = checkout();
  function hashes() {
    const args = [
      join(repo, 'node_modules/turbo/bin/turbo'),
      'run',
      'build',
      'bundle',
      '--dry=json',
    ];
    const { stdout, stderr } = copy.node(args, { TURBO_TELEMETRY_DISABLED: '1' });
    const { tasks } = JSON.parse(stdout || stderr);
    return new Map<string, string>(tasks.map(({ taskId, hash }) => [taskId, hash]));
  }
  function changedBy(files) {
    const before = hashes();
    copy.write(files);
    return [...hashes()].flatMap(([task, hash]) => (before.get(task) === hash ? [] : task)).sort();
  }
  const others = [
    'README.md',
    'packages/env/test/a.test.ts',
    'apps/demo/generated/catalog.js',
    'apps/demo/next-env.d.ts',
  ];
  expect(changedBy(Object.fromEntries(others.map((file) => [file, '//'])))).toEqual([]);
  expect(changedBy({ 'apps/demo/locales/pl/care.json': {} })).toEqual([
    'demo#build',
    'demo#generate',
  ]);
  expect(changedBy({ 'packages/env/src/new.ts': '' })).toEqual([
    '//#bundle',
    '@keyrail/env#build',
    '@keyrail/tooling#build',
    'demo#build',
    'demo#generate',
  ]);
});

test('the root package has every dependency of the workspaces that it holds', () => {
  const needed = Object.assign(
    {},
    ...workspaces.map((path) => manifestOf(join(repo, path)).dependencies),
  );
  const foreign = Object.entries(needed).filter(([name]) => !name.startsWith('@keyrail/'));
  expect(manifestOf(repo).dependencies).toEqual(Object.fromEntries(foreign));
});
