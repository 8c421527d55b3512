import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedProject, repo } from './support/project.js';

const createApp = (files = {}) =>
  installedProject({
    '.env': 'VITE_SITE=root\nQUEUE=server-only',
    'env.js': `import { createEnv, defineEnv, field } from 'keyrail/env';
export const schema = defineEnv({
  prefix: 'VITE',
  public: { SITE: field.string({ default: 'default' }) },
  server: { QUEUE: field.string({ default: 'default' }) },
});
export const { env } = createEnv(schema);`,
    'public.js': `import { createPublicEnv } from 'keyrail/env/public';
export const site = createPublicEnv().env('VITE_SITE');`,
    ...files,
  });

/** Runs a script that has Vite's API, and gives the JSON that it prints. */
function script(app, code: string) {
  app.write({
    'script.js': `import { build, createServer } from 'vite'; import { keyrail } from 'keyrail/vite';
import fs from 'node:fs'; const result = []; ${code}; console.log(JSON.stringify(result));`,
  });
  const { status, stdout, output } = app.node(['script.js'], {
    NODE_ENV: undefined,
    VITEST: undefined,
  });
  expect(status, output).toBe(0);
  return JSON.parse(stdout);
}

test('SSR reads what was validated, after a restart too, and the client gets none of it', () => {
  using app = createApp({
    'vite.config.js': `import { keyrail } from 'keyrail/vite';
export default () => ({ plugins: [keyrail()], define: { ALL: JSON.stringify(process.env) } });`,
    'main.js': "import './env.js'; import './public.js'; console.log(ALL, import.meta.env);",
  });
  const result = script(
    app,
    `const server = await createServer({
      logLevel: 'silent', optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false, watch: null } });
    async function read() {
      const { env } = await server.ssrLoadModule('/env.js');
      result.push([env('QUEUE'), env('VITE_SITE'), (await server.ssrLoadModule('/public.js')).site]);
    }
    await read();
    fs.writeFileSync('.env', 'VITE_SITE=changed\\nQUEUE=server-only-too');
    await server.restart();
    await read();
    for (const url of ['/@vite/env', '/main.js', '/env.js', '/node_modules/keyrail/dist/env.js'])
      fs.appendFileSync('served', (await server.transformRequest(url)).code);
    await server.close();
    for (const ssr of [false, true])
      await build({ logLevel: 'silent', build: { ssr, outDir: 'dist/' + ssr, rolldownOptions: { input: 'main.js' } } });`,
  );
  expect(result).toEqual([
    ['server-only', 'root', 'root'],
    ['server-only-too', 'changed', 'changed'],
  ]);
  const built = fs
    .readdirSync(app.path('dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'));
  expect(built).toHaveLength(2);
  expect(app.read('served')).toContain('changed');
  for (const file of ['served', ...built.map((each) => `dist/${each}`)])
    expect(app.read(file).includes('server-only'), file).toBe(false);
});

test('a build has the public values that Vite has, however it is set up', () => {
  using app = createApp({
    '.env.prod:eu': 'VITE_SITE=eu',
    'settings/.env': 'VITE_SITE=settings',
    'main.js':
      "import { site } from './public.js'; result.push([site, import.meta.env.VITE_SITE ?? 'default']);",
  });
  const result = script(
    app,
    `const later = (order) => ({ name: 'later', config: { order, handler: () => ({ envDir: 'settings' }) } });
    const warnings = [];
    for (const { plugins = [], ...config } of [
      { mode: 'prod:eu' },
      { envDir: false },
      { plugins: [later()] },
      { plugins: [later('post')] },
      { define: { 'import.meta.env.VITE_SITE': '"defined"' } },
      { envPrefix: ['VITE_', 'QU'], customLogger: { info() {}, warnOnce: (text) => warnings.push(text) } },
    ]) {
      const { output } = await build({ logLevel: 'silent', ...config, plugins: [keyrail(), ...plugins],
        build: { write: false, rolldownOptions: { input: 'main.js' } } });
      new Function('result', output[0].code)(result);
    }
    result.push(warnings)`,
  );
  expect(result).toEqual([
    ...['eu', 'default', 'settings', 'settings', 'defined', 'root'].map((site) => [site, site]),
    [expect.stringContaining(`QUEUE is a server variable, but Vite's envPrefix "QU"`)],
  ]);
});

test('each project of Vitest reads what was validated for it', () => {
  const project = (name, config, test) =>
    `{ plugins: [keyrail()], ${config} test: { name: '${name}', ${test} } }`;
  using app = createApp({
    'other/.env.test': 'VITE_SITE=other\nQUEUE=other',
    'vite.config.js': `import { keyrail } from 'keyrail/vite';
export default { envDir: false, test: { projects: [
  ${project('root server-only', '', '')},
  ${project('other other', "envDir: 'other',", "environment: 'happy-dom', pool: 'threads'")},
  ${project('given server-only', '', "env: { VITE_SITE: 'given' }, pool: 'vmThreads'")},
] } };`,
    'env.test.js': `import { expect, test, vi } from 'vitest'; import { createEnv } from 'keyrail/env';
import { env, schema } from './env.js'; import { site } from './public.js';
test('reads', ({ task }) => {
  expect([env('VITE_SITE'), env('QUEUE')].join(' ')).toBe(task.file.projectName);
  expect([site, process.env.QUEUE]).toEqual([env('VITE_SITE'), undefined]);
  expect(createEnv(schema, { source: {} }).env('QUEUE')).toBe('default');
  vi.stubEnv('QUEUE', 'stubbed');
  expect(createEnv(schema).env('QUEUE')).toBe('stubbed');
});`,
  });
  const vitest = join(repo, 'node_modules/vitest/vitest.mjs');
  const { output } = app.node([vitest, 'run', '--maxWorkers=1'], { NO_COLOR: '1' });
  expect(output).toMatch(/Tests +3 passed \(3\)/);
});
