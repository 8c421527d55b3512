import { expect, test } from 'vitest';
import { expectTypes } from '../../../../test/support/compile.js';
import { Project } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { planEnvInit } from '../../src/env/draft.js';
import { appWith } from './support.js';

const plan = (app: Project) => planEnvInit(loadProject(undefined, app.dir));

const example = `#------ Server ------
# It's "the" port */ \\ \${x}
PORT=3000
DATABASE_URL=postgres://me:xyzzy1@db/shop
# Locally, xyzzy2 will do
JWT_SECRET=xyzzy2
JWT_TOKEN_EXPIRES_IN=15m # How long a session lasts
# API_KEY=xyzzy3
SMTP_PORT=
ZIP=01234
ENABLE_CACHE=1
SAMPLE_RATE=1
ORIGINS=http://a.example,http://b.example
SELF=http://localhost:\${PORT}
lower.case=1
VITE_3D=true
VITE_TOKEN=xyzzy4
FEATURE_DARK=on
FEATURE_CHECKOUT=25%
FEATURE_LAYOUT=grid:70,list:30
FEATURE_NAME=shop
`;

test('the draft has the kinds, compiles, accepts the example and holds no secret', () => {
  using app = new Project({ '.env.example': example, '.env': example, 'src/main.ts': '' });
  const { files, schema, steps } = plan(app);
  expect([schema, ...files.keys()]).toEqual(['src/env.ts', 'src/env.ts']);
  const text = files.get(schema);
  expect(text + steps).not.toContain('xyzzy');
  expect(text).toContain('DATABASE_URL: field.url({ secret: true }),');
  expect(text).toContain('API_KEY: field.string({ secret: true, optional: true }),');
  expect(text).toContain("description: 'How long a session lasts'");
  expect(steps).toContainEqual(expect.stringContaining('.env.example:15 is left out'));
  app.write({ [schema]: text });
  expectTypes(
    `import { env, flag } from './src/env.js';
    import type { UrlString } from 'keyrail/env';
    const got = [env('PORT'), env('JWT_TOKEN_EXPIRES_IN'), env('SMTP_PORT'), env('ZIP'), env('ENABLE_CACHE'),
      env('ORIGINS'), env('VITE_3D'), env('FEATURE_NAME'), flag('dark'), flag('layout')] as const;
    same<typeof got, readonly [number, number, number | undefined, string, boolean,
      UrlString[], boolean, string, boolean, 'grid' | 'list']>();
    flag('checkout'); // error: Expected 2 arguments`,
    app,
  );
  expect(app.keyrail(['env']).status).toBe(0);
  app.keyrail(['env', '--example']);
  expect(app.read('.env.example')).toContain(`\n# It's "the" port */ \\ \${x}\n`);
});

test('nothing is overwritten, and the draft is found where it goes', () => {
  using ready = appWith('', { '.env.example': 'A=1' });
  expect(plan(ready)).toMatchObject({ files: new Map(), schema: 'src/env.ts' });
  using other = new Project({ 'env.js': 'export {};' });
  expect(plan(other).files.size).toBe(0);
  other.write({ '.env.sample': Buffer.from('\ufeffA=1', 'utf16le') });
  other.write(Object.fromEntries(plan(other).files));
  expect(plan(other)).toMatchObject({ files: new Map(), schema: 'env.server.ts' });
});

test('a name in snake_case is kept as it is', () => {
  using app = new Project({ '.env.example': 'https_proxy=http://proxy.example' });
  expect([...plan(app).files.values()].join()).toContain(
    "https_proxy: field.url({ name: 'https_proxy', example: 'http://proxy.example' }),",
  );
});
