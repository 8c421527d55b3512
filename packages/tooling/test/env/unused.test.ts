import { expect, test } from 'vitest';
import { loadProject } from '../../src/config/load.js';
import { checkWorkspace } from '../../src/rules/check.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { appWith, envModule } from './support.js';

async function findings(files) {
  using app = appWith('server: { SHED_ID: field.string(), DEAD: field.string() }', {
    'src/other.ts': 'export {};',
    ...(typeof files === 'string' ? { 'src/a.ts': files } : files),
  });
  const workspace = openWorkspace(loadProject(undefined, app.dir));
  const result = await checkWorkspace(workspace, { env: {}, step: () => {} });
  return result.findings.map(({ code, key }) => `${code} ${key}`);
}

test.each([
  'z.object({ SHED_ID: z.string() }).parse(process.env);',
  'class Settings { @IsString() SHED_ID: string } validate({ ...process.env }, Settings);',
  'const { ...rest } = process.env; const { SHED_ID } = rest;',
  'const { env: all } = process; all.SHED_ID;',
  '(process.env as Settings).SHED_ID;',
  'globalThis.process?.env.SHED_ID;',
  'process.env[`${place}_ID`];',
  "import.meta.env['SHED_' + part];",
  'const read = (name) => process.env[name]; read(`${place}_ID`);',
  "import { env as all } from 'node:process'; all.SHED_ID;",
  "import { SHED_ID } from '$env/static/private';",
  'export default { fetch: (request, context) => context.env.SHED_ID };',
  {
    'src/all.ts': 'export default process.env;',
    'src/a.ts': "import all from './all'; all.SHED_ID;",
  },
  {
    'src/a.vue':
      '<script setup>const all = import.meta.env</script><template>{{ all.SHED_ID }}</template>',
  },
  { 'index.html': '<title>%SHED_ID%</title>' },
  { 'schema.prisma': 'url = env("SHED_ID")' },
  { 'package.json': { scripts: { start: 'serve --id $SHED_ID' } } },
  { '.env': 'SHED_ID=1\nDEAD=${SHED_ID}' },
])('a variable is read by %j', async (files) => {
  expect(await findings(files)).toEqual(['env-unused DEAD']);
});

test.each([
  'const table = { SHED_ID: 1 }; table.SHED_ID; `${place}_ID`;',
  'use(process.env); /* SHED_ID */ interface Env { SHED_ID: string } a.MY_SHED_ID; `${count}D`;',
  "use(process.env); process.env.SHED_ID = '1';",
])('a variable is not read by %j', async (code) => {
  expect(await findings(code)).toEqual(['env-unused SHED_ID', 'env-unused DEAD']);
});

test("a library's own variable is read where the package depends on it", async () => {
  const schema = {
    'src/env.ts': envModule('server: { SENTRY_ORG: field.string(), PGHOST: field.string() }'),
  };
  const manifest = { dependencies: { pg: '*' } };
  expect(await findings({ ...schema, 'package.json': manifest })).toEqual([
    'env-unused SENTRY_ORG',
  ]);
});
