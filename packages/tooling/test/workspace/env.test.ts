import fs from 'node:fs';
import { expect, test } from 'vitest';
import { repo } from '../../../../test/support/project.js';
import { envModule } from '../env/support.js';
import { monorepo, npmRoot } from './support.js';

function withSchemas() {
  const project = monorepo({
    ...npmRoot,
    'packages/env/package.json': { name: '@acme/env', exports: './src/env.ts' },
    'packages/env/src/env.ts': envModule(
      'server: { USED: field.string({ default: "x" }), DEAD: field.string({ default: "x" }) }',
    ),
    'apps/web/package.json': { name: 'web', dependencies: { '@acme/env': '*' } },
    'apps/web/a.ts': "import { env } from '@acme/env'; env('USED'); env('NOPE');",
    'apps/api/package.json': { name: 'api' },
    'apps/api/src/env.ts': envModule('server: { PORT: field.integer() }'),
    'apps/api/a.ts': "import { env } from './src/env'; env('PORT'); process.env.DEAD;",
  });
  fs.mkdirSync(project.path('node_modules'));
  fs.symlinkSync(repo, project.path('node_modules/keyrail'), 'junction');
  return project;
}

test('a schema is held to the packages that use it, and to no others', () => {
  expect(withSchemas().findings('packages/env')).toEqual([
    'warning env-undeclared ../../apps/web/a.ts NOPE',
    'warning env-unused src/env.ts DEAD',
  ]);
});

test('an app without a schema is held to the one that it imports', () => {
  expect(withSchemas().findings('apps/web')).toEqual(['warning env-undeclared a.ts NOPE']);
});

test('keyrail env at the root covers every schema, with one exit code', () => {
  const project = withSchemas();
  const { status, stdout } = project.in('.', 'env', '--format', 'json');
  const issues = JSON.parse(stdout).packages.map((each) => [
    each.package,
    each.issues.map(({ name }) => name),
  ]);
  expect([status, issues]).toEqual([
    1,
    [
      ['api', ['PORT']],
      ['@acme/env', []],
    ],
  ]);
  expect(project.in('.', 'env', '--package', '@acme/env').status).toBe(0);
});
