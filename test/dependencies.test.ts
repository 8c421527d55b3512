import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.js';
import { eventually, freePort, Running } from './support/processes.js';
import { installedProject, repo } from './support/project.js';

const vite = join(repo, 'node_modules/vite/bin/vite.js');
const next = join(repo, 'node_modules/next/dist/bin/next');

const library = (name, dependencies = {}) => ({
  [`packages/${name}/package.json`]: {
    name: `@acme/${name}`,
    type: 'module',
    main: 'index.js',
    dependencies: { keyrail: '*', ...dependencies },
  },
  [`packages/${name}/locales/en.json`]: { text: `From ${name}` },
  [`packages/${name}/index.js`]: `import { createI18n } from 'keyrail/i18n';
${Object.keys(dependencies).map((each) => `import '${each}';`)}
import { catalog } from './generated/catalog.js';
export const text = async () => (await createI18n(catalog).load('en'))('text');`,
});

/** An app with no catalog of its own. It depends on `ui`, and that on `base`. */
function createWorkspace() {
  const workspace = installedProject({
    'package.json': { private: true, workspaces: ['web', 'packages/*'] },
    ...library('base'),
    ...library('ui', { '@acme/base': '*' }),
    ...library('unrelated'),
    'web/package.json': { name: 'web', type: 'module', dependencies: { '@acme/ui': '*' } },
    'web/vite.config.js': `import { keyrail } from 'keyrail/vite';
export default { plugins: [keyrail()] };`,
    'web/index.html': `<h1></h1><script type="module">import { text } from '@acme/ui';
document.querySelector('h1').textContent = await text();</script>`,
    'web/next.config.mjs': `import { withKeyrail } from 'keyrail/next';
export default withKeyrail();`,
    'web/app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'web/app/page.js': `import { text } from '@acme/ui';
export default async function Page() { return <h1>{await text()}</h1>; }`,
  });
  fs.symlinkSync(workspace.path('packages'), workspace.path('node_modules/@acme'), 'junction');
  return workspace;
}

const broken = {
  'packages/ui/locales/en.json': '{ "text": }',
  'packages/base/locales/en.json': '{',
};
const uiFailure = /In @acme\/ui \(\.\.\/packages\/ui\):\s+locales\/en.json:1:11 error json-invalid/;
const baseFailure = /In @acme\/base \(\.\.\/packages\/base\):\s+locales\/en.json:1:2 error/;

describe.each([
  ['vite', vite],
  ['next', next],
])('%s build', (_, program) => {
  async function build(workspace) {
    await using run = new Running([program, 'build'], workspace.path('web'));
    await eventually(() => expect(run.child.exitCode).not.toBeNull(), 110_000);
    return { status: run.child.exitCode, output: run.output };
  }

  test('generates the catalogs that the app depends on, and no others', async () => {
    using workspace = createWorkspace();
    const { status, output } = await build(workspace);
    expect(status, output).toBe(0);
    const isGenerated = (name) => workspace.exists(`packages/${name}/generated/catalog.js`);
    expect(['ui', 'base', 'unrelated'].map(isGenerated)).toEqual([true, true, false]);
  });

  test('names a package whose config is broken', async () => {
    using workspace = createWorkspace().write({ 'packages/ui/keyrail.config.json': { x: 1 } });
    expect((await build(workspace)).output).toMatch(/In @acme\/ui:\s+keyrail.config.json:2:3/);
  });

  test('names each package whose catalog is broken', async () => {
    using workspace = createWorkspace().write(broken);
    const { status, output } = await build(workspace);
    expect(status).toBe(1);
    expect(output).toMatch(uiFailure);
    expect(output).toMatch(baseFailure);
  });
});

describeInBrowser("a dependency's catalog", (open) => {
  test.each([
    ['vite', [vite, 'dev', '--host']],
    ['next with Turbopack', [next, 'dev', '--turbopack', '-H']],
    ['next with webpack', [next, 'dev', '--webpack', '-H']],
  ])(
    'in %s follows saves, and shows its failure until it is mended itself',
    async (_, args) => {
      using workspace = createWorkspace();
      const port = await freePort();
      const cwd = workspace.path('web');
      await using server = new Running([...args, '127.0.0.1', '--port', `${port}`], cwd);
      await server.prints(/ready in/i);
      await using tab = await open();
      const { page } = tab;
      page.setDefaultTimeout(60_000);
      await page.goto(`http://127.0.0.1:${port}`);
      await page.getByRole('heading', { name: 'From ui' }).waitFor();
      // A page that is still reloading does not hear of a save.
      const save = (files) => page.waitForTimeout(2000).then(() => workspace.write(files));

      await save({ 'packages/ui/locales/en.json': { text: 'Saved' } });
      await page.getByRole('heading', { name: 'Saved' }).waitFor();

      const [ui, base] = [uiFailure, baseFailure].map((text) => page.getByText(text).first());
      await save(broken);
      await ui.waitFor();
      await base.waitFor();
      await save({ 'packages/ui/locales/en.json': { text: 'Mended' } });
      await ui.waitFor({ state: 'hidden' });
      await base.waitFor();
      await save({ 'packages/base/locales/en.json': { text: 'Mended too' } });
      await base.waitFor({ state: 'hidden' });
      await page.getByRole('heading', { name: 'Mended' }).waitFor();
    },
    240_000,
  );
});
