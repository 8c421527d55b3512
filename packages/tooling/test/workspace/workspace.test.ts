import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { analyze } from '../../src/analysis/analyze.js';
import { loadProject } from '../../src/config/load.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { keyrailModule, monorepo, npmRoot, usesI18next } from './support.js';

vi.mock('oxc-parser', async (original) => {
  const real = await original();
  return { ...real, parseSync: vi.fn(real.parseSync) };
});

/** An app and a library, each with a catalog of its own that has `home.title`. */
const twoCatalogs = {
  ...npmRoot,
  'packages/ui/package.json': { name: '@acme/ui', exports: { '.': './dist/index.js' } },
  'packages/ui/src/i18n.ts': keyrailModule,
  'packages/ui/src/index.ts': "export { useT as useUiT } from './i18n.js';",
  'packages/ui/locales/en/home.json': { title: 'Kit', dead: 'Dead' },
  'apps/web/package.json': { name: 'web', dependencies: { '@acme/ui': '*' } },
  'apps/web/src/i18n.ts': keyrailModule,
  'apps/web/src/page.ts': `import { useUiT } from '@acme/ui';
import { useT } from './i18n';
useUiT()('home.title'); useT()('home.own');`,
  'apps/web/locales/en/home.json': { title: 'Web', own: 'Own' },
};

const sharedCatalog = {
  'packages/i18n/package.json': { name: '@acme/i18n', exports: './src/i18n.ts' },
  'packages/i18n/src/i18n.ts': keyrailModule,
  'packages/i18n/locales/en/home.json': { title: 'T' },
  'apps/web/package.json': { name: 'web', dependencies: { '@acme/i18n': 'workspace:*' } },
  'apps/web/a.ts':
    "import { useT } from '@acme/i18n'; const t = useT({ scope: 'home' }); t('title'); t('titel');",
};

describe('a workspace is found', () => {
  test.each([
    ['npm', npmRoot],
    ['Yarn', { 'package.json': { workspaces: { packages: ['./apps/*', 'packages/*/'] } } }],
    ['pnpm', { 'pnpm-workspace.yaml': 'packages:\n  - apps/* # the apps\n  - "packages/**"\n' }],
    ['Lerna', { 'lerna.json': { packages: ['*/*'] } }],
    ['a plain repository', { '.git/HEAD': '' }],
  ])('from the root, the catalog and the app: %s', (_, root) => {
    const project = monorepo({ ...sharedCatalog, ...root });
    expect(project.findings()).toEqual(['error key-unknown apps/web/a.ts home.titel']);
    expect(project.findings('packages/i18n')).toEqual([
      'error key-unknown ../../apps/web/a.ts home.titel',
    ]);
    expect(project.findings('apps/web')).toEqual(['error key-unknown a.ts home.titel']);
  });

  test('with its app in a subfolder, and no package.json at the root', () => {
    const project = monorepo({
      'web/package.json': { name: 'web' },
      'web/public/langs/en.json': { a: 'A' },
      'web/public/langs/de.json': { a: 'A' },
      'web/a.js': `${usesI18next}i18next.t('a'); i18next.t('b')`,
    });
    fs.rmSync(project.path('package.json'));
    const { status, stdout } = project.in('.', 'check');
    expect(stdout).toContain('web: Found public/langs/{locale}.json: de, en');
    expect(status).toBe(1);
  });

  test('a broken pnpm-workspace.yaml is named', () => {
    const project = monorepo({ ...sharedCatalog, 'pnpm-workspace.yaml': 'packages: [a\nb: {' });
    expect(project.in('.', 'check')).toMatchObject({
      status: 2,
      output: expect.stringContaining('pnpm-workspace.yaml is not valid YAML'),
    });
  });
});

test('each file is parsed once', async () => {
  const { parseSync } = await import('oxc-parser');
  const project = monorepo(twoCatalogs);
  parseSync.mockClear();
  const { scan } = analyze(openWorkspace(loadProject(undefined, project.dir)));
  expect([scan.files.size, parseSync.mock.calls.length]).toEqual([4, 4]);
});

describe('two catalogs with the same key', () => {
  test('each call counts for the catalog of its translator, with nothing installed or built', () => {
    expect(monorepo(twoCatalogs).findings()).toEqual([
      'warning key-unused apps/web/locales/en/home.json home.title',
      'warning key-unused packages/ui/locales/en/home.json home.dead',
    ]);
  });

  test.each(['@acme/ui', 'packages/ui'])('--package %s narrows the report', (name) => {
    expect(monorepo(twoCatalogs).findings('.', '--package', name)).toEqual([
      'warning key-unused packages/ui/locales/en/home.json home.dead',
    ]);
  });

  test('an unknown package is refused with the nearest name', () => {
    expect(monorepo(twoCatalogs).in('.', 'check', '--package', 'ui')).toMatchObject({
      status: 2,
      output: expect.stringContaining('Did you mean "@acme/ui"?'),
    });
  });

  test('prune in the library keeps what the app uses', () => {
    const project = monorepo(twoCatalogs);
    project.in('packages/ui', 'prune', '--write');
    expect(project.json('packages/ui/locales/en/home.json')).toEqual({ title: 'Kit' });
    expect(project.json('apps/web/locales/en/home.json')).toEqual({ title: 'Web', own: 'Own' });
  });

  test("rename in the library edits the app's call, and not the app's catalog", () => {
    const project = monorepo(twoCatalogs);
    project.in('packages/ui', 'rename', 'home.title', 'home.heading');
    expect(project.read('apps/web/src/page.ts')).toContain("useUiT()('home.heading')");
    expect(project.json('packages/ui/locales/en/home.json')).toEqual({
      heading: 'Kit',
      dead: 'Dead',
    });
    expect(project.json('apps/web/locales/en/home.json')).toHaveProperty('title');
  });

  test('rename at the root asks which is meant', () => {
    const project = monorepo(twoCatalogs);
    expect(project.in('.', 'rename', 'home.title', 'home.heading')).toMatchObject({
      status: 2,
      output: expect.stringContaining(
        'in the catalogs of web and @acme/ui. Say which with --package',
      ),
    });
    expect(project.in('.', 'rename', 'home.own', 'home.mine').status).toBe(0);
  });

  test("i18next's instances are told apart too", () => {
    const instance =
      "import { createInstance } from 'i18next'; export const i18n = createInstance({ defaultNS: 'home' });";
    const project = monorepo({
      ...twoCatalogs,
      'packages/ui/src/i18n.ts': instance,
      'packages/ui/src/index.ts': "export { i18n as ui } from './i18n.js';",
      'apps/web/src/i18n.ts': instance,
      'apps/web/src/page.ts':
        "import { ui } from '@acme/ui'; import { i18n } from './i18n'; ui.t('title'); i18n.t('own');",
    });
    expect(project.findings().map((each) => each.split(' ').slice(2).join(' '))).toEqual([
      'apps/web/locales/en/home.json home.title',
      'packages/ui/locales/en/home.json home.dead',
    ]);
  });
});

describe('the global i18next', () => {
  const site = {
    ...npmRoot,
    'apps/site/package.json': { name: 'site', dependencies: { hooks: '*' } },
    'apps/site/locales/en.json': { hi: 'Hi', watered: 'Watered', dead: 'Dead' },
    'apps/site/a.ts': `${usesI18next}i18next.t('hi');`,
  };
  const call = `${usesI18next}i18next.t('watered');`;

  test.each([
    [
      'a dependency',
      { 'packages/hooks/package.json': { name: 'hooks' }, 'packages/hooks/a.ts': call },
    ],
    [
      'a package that only tsconfig paths link',
      {
        'packages/x/package.json': { name: 'x' },
        'packages/x/locales/en.json': { other: 'x' },
        'packages/x/a.ts': call,
        'apps/site/tsconfig.json': {
          extends: '@not/installed',
          compilerOptions: { paths: { '@x': ['../../packages/x/a.ts'] } },
        },
        'apps/site/b.ts': "import '@x';",
      },
    ],
    [
      'a server that nothing links',
      { 'apps/api/package.json': { name: 'api' }, 'apps/api/a.ts': call },
    ],
    [
      'an app that loads the files by path',
      {
        'apps/api/package.json': { name: 'api' },
        'apps/api/locales/en.json': { own: 'x' },
        'apps/api/a.ts': `${call} const loadPath = '../site/locales/{{lng}}.json';`,
      },
    ],
    ['a server in another language', { 'server/mail.py': "send(key='watered')" }],
  ])('keeps the key that %s uses', (_, files) => {
    const project = monorepo({ ...site, ...files });
    project.in('apps/site', 'prune', '--write');
    expect(project.json('apps/site/locales/en.json')).toEqual({ hi: 'Hi', watered: 'Watered' });
  });

  test("an unrelated app's computed key and broken file hold nothing back", () => {
    const project = monorepo({
      ...site,
      'apps/other/package.json': { name: 'other' },
      'apps/other/locales/en.json': { watered: 'x' },
      'apps/other/a.ts': `${call} (key) => i18next.t(key);`,
      'apps/other/b.ts': `${usesI18next}}}`,
    });
    project.in('apps/site', 'prune', '--write');
    expect(project.json('apps/site/locales/en.json')).toEqual({ hi: 'Hi' });
  });

  test("a library's call stays on the old key while another app still has it", () => {
    const project = monorepo({
      ...site,
      'packages/hooks/package.json': { name: 'hooks' },
      'packages/hooks/a.ts': call,
      'apps/other/package.json': { name: 'other', dependencies: { hooks: '*' } },
      'apps/other/locales/en.json': { watered: 'Wet' },
    });
    expect(project.in('apps/site', 'rename', 'watered', 'wet').stdout).toContain(
      'another catalog has its key too',
    );
    expect(project.read('packages/hooks/a.ts')).toBe(call);
    project.in('.', 'rename', 'watered', 'wet', '--package', 'site', '--package', 'other');
    expect(project.read('packages/hooks/a.ts')).toContain("'wet'");
    expect(project.json('apps/site/locales/en.json')).toEqual({
      hi: 'Hi',
      wet: 'Watered',
      dead: 'Dead',
    });
    expect(project.json('apps/other/locales/en.json')).toEqual({ wet: 'Wet' });
  });
});

describe('a file that two catalogs have', () => {
  const member = (name, key) => ({
    [`apps/${name}/package.json`]: { name },
    [`apps/${name}/keyrail.config.json`]: {
      i18n: {
        files: ['locales/{locale}/{namespace}.json', '../../shared/{locale}/{namespace}.json'],
      },
    },
    [`apps/${name}/locales/en/own.json`]: { x: `$t(common:${key}Linked)` },
    [`apps/${name}/src/i18n.ts`]: keyrailModule,
    [`apps/${name}/src/a.ts`]: `import { useT } from './i18n'; useT()('common.${key}'); useT()('common.both'); useT()('own.x')`,
  });
  const common = { a: '1', b: '2', aLinked: '3', bLinked: '4', both: '5' };
  const files = {
    ...npmRoot,
    ...member('a', 'a'),
    ...member('b', 'b'),
    'shared/en/common.json': { ...common, dead: '6' },
  };

  test.each(['.', 'apps/a'])('loses only what neither uses: prune in %s', (folder) => {
    const project = monorepo(files);
    project.in(folder, 'prune', '--write');
    expect(project.json('shared/en/common.json')).toEqual(common);
  });

  test('is renamed for both', () => {
    const project = monorepo(files);
    project.in('apps/a', 'rename', 'common.both', 'common.all');
    expect(project.read('apps/b/src/a.ts')).toContain("'common.all'");
    expect(project.json('shared/en/common.json')).not.toHaveProperty('both');
  });
});

describe('from the root', () => {
  test('generate covers every package, and --check gives one exit code', () => {
    const project = monorepo(twoCatalogs);
    project.in('.', 'generate', '--package', 'web');
    expect(project.exists('packages/ui/generated')).toBe(false);
    expect(project.in('.', 'generate', '--check').status).toBe(1);
    expect(project.in('.', 'generate').stdout).toMatch(
      /apps\/web\/generated is up to date.*in packages\/ui\/generated/s,
    );
    expect(project.in('.', 'generate', '--check').status).toBe(0);
  });

  test('status shows every catalog', () => {
    const { catalogs } = JSON.parse(
      monorepo(twoCatalogs).in('.', 'status', '--format', 'json').stdout,
    );
    expect(catalogs.map((each) => [each.package, each.locales[0].total])).toEqual([
      ['web', 2],
      ['@acme/ui', 2],
    ]);
  });

  test('sync fills every catalog', () => {
    const project = monorepo(twoCatalogs);
    project.in('.', 'sync', '--locale', 'de');
    expect(project.json('apps/web/locales/de/home.json')).toEqual({ title: '', own: '' });
    expect(project.json('packages/ui/locales/de/home.json')).toEqual({ title: '', dead: '' });
  });

  test.each(['.', 'apps/web'])('init in %s starts no second catalog', (folder) => {
    const project = monorepo({ ...npmRoot, ...sharedCatalog });
    const before = fs.readdirSync(project.dir, { recursive: true });
    expect(project.in(folder, 'init').stdout).toMatch(/packages\/i18n has a catalog already/);
    expect(fs.readdirSync(project.dir, { recursive: true })).toEqual(before);
  });

  test("the root's rules hold in every package, unless its own config says otherwise", () => {
    const project = monorepo({
      ...twoCatalogs,
      'keyrail.config.json': { rules: { 'key-unused': 'off' } },
      'packages/ui/keyrail.config.json': { rules: { 'key-unused': 'error' } },
    });
    expect(project.findings()).toEqual([
      'error key-unused packages/ui/locales/en/home.json home.dead',
    ]);
    expect(project.findings('apps/web')).toEqual([]);
  });

  test('a fixture that no workspace lists is not checked', () => {
    const project = monorepo({
      ...twoCatalogs,
      'test/fixtures/app/package.json': { name: 'fixture' },
      'test/fixtures/app/keyrail.config.json': '{ broken',
      'test/fixtures/app/locales/en.json': '{ broken',
    });
    expect(project.findings()).toHaveLength(2);
  });

  test.each([
    ['.', 'packages/ui'],
    ['packages/ui', '.'],
  ])('a baseline written in %s holds in %s', (writer, reader) => {
    const project = monorepo({ ...twoCatalogs, 'packages/ui/locales/de/home.json': {} });
    project.in(writer, 'check', '--update-baseline');
    expect(project.exists('packages/ui/keyrail.baseline.json')).toBe(true);
    expect(project.findings(reader).filter((each) => !each.includes('apps/web'))).toEqual([]);
  });
});
