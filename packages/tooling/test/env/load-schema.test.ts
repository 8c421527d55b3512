import { expect, test } from 'vitest';
import { Project } from '../../../../test/support/project.js';
import { monorepo, npmRoot } from '../workspace/support.js';
import { appWith, envModule } from './support.js';

const names = ({ stdout, output }) => {
  if (!stdout) throw new Error(output);
  return JSON.parse(stdout).variables.map(({ name }) => name);
};
const optional = (name) => envModule(`server: { ${name}: field.string({ optional: true }) }`, '');

test('a schema loads in a workspace that is neither installed nor built', () => {
  const project = monorepo({
    ...npmRoot,
    'packages/env/package.json': { name: '@acme/env', exports: './src/env.ts' },
    'packages/env/src/env.ts': optional('SHARED'),
    'packages/db/package.json': { name: '@acme/db', exports: { './env': './dist/env.js' } },
    'packages/db/tsconfig.json': { extends: '@acme/tsconfig/base.json' },
    'packages/db/src/env.ts': optional('DB'),
    'apps/web/package.json': { name: 'web' },
    'apps/web/src/mail.ts': "export { schema as mail } from '@acme/db/env';",
    'apps/web/src/env.ts': `import { schema as base } from '@acme/env'; import { mail } from '@/mail';
      ${envModule('extends: [base, mail]')}`,
  });
  expect(names(project.in('apps/web', 'env', '--format', 'json'))).toEqual(['SHARED', 'DB']);
  expect(project.in('.', 'check').status).toBe(0);
});

test.each([{}, { extends: 'some-framework/tsconfig.base' }])(
  'a schema loads with the paths of a tsconfig that has %j',
  (base) => {
    using app = new Project({
      'tsconfig.json': { ...base, compilerOptions: { paths: { '~base': ['./shared/one.ts'] } } },
      'shared/one.ts': optional('ONE'),
      'env.ts': `import { schema as base } from '~base'; ${envModule('extends: [base]')}`,
    });
    expect(names(app.keyrail(['env', '--format', 'json']))).toEqual(['ONE']);
  },
);

test('the working directory is not taken for a password', () => {
  using app = appWith('server: { DATA: field.string() }', { '.env': 'DATA=${PWD}/data' });
  expect(app.keyrail(['env'], { PWD: app.dir }).output).toContain(`${app.dir}/data`.slice(0, 20));
  app.write({ 'src/env.ts': `${envModule('')} const x = (` });
  const { output } = app.keyrail(['env'], { PWD: app.dir, OLDPWD: app.dir });
  expect(output).toContain('src/env.ts:6');
  expect(output).not.toContain('[secret]');
});
