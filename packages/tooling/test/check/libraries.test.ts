import { describe, expect, test } from 'vitest';
import { monorepo, npmRoot, usesI18next } from '../workspace/support.js';

const catalog = {
  'locales/en.json': { open: 'Open {name}', shut: 'Shut' },
  'locales/de.json': { open: '{name, select, other {{name}}} auf', old: 'Alt' },
};
const manifest = (dependencies) => ({ 'package.json': { name: 'app', dependencies } });

test('the texts of an unsupported library that reads ICU are checked as ICU', () => {
  const project = monorepo({
    ...catalog,
    'locales/de.json': { open: 'Auf {{name}}', shut: 'Zu' },
    'a.js': "import { useIntl } from 'react-intl'",
  });
  expect(project.findings()).toContain('error placeholder-malformed locales/de.json open');
});

describe.each([
  [
    'vue-i18n',
    { ...manifest({ 'vue-i18n': '^11' }), 'App.vue': "<template>{{ $t('open') }}</template>" },
  ],
  ['react-intl', { 'a.js': "import { useIntl } from 'react-intl'" }],
  ['Lingui', manifest({ '@lingui/core': '^5' })],
  [
    "the app's own code",
    {
      't.js': 'export const t = (key) => texts[key]',
      'a.js': "import { t } from './t'; t('open')",
    },
  ],
])('a catalog that %s reads', (name, files) => {
  test('is named, and gets no error on the strength of i18next', () => {
    const { status, stdout } = monorepo({ ...catalog, ...files }).in('.', 'check');
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`This catalog is read by ${name}`),
    ]);
  });

  test.each([['prune', '--write', '--force'], ['rename', 'open', 'free'], ['sync']])(
    'is left alone by %s',
    (...args) => {
      const project = monorepo({ ...catalog, ...files });
      expect(project.in('.', ...args)).toMatchObject({
        status: 2,
        output: expect.stringContaining(name),
      });
      expect(project.json('locales/de.json')).toEqual(catalog['locales/de.json']);
    },
  );
});

test('in a workspace, the catalogs that are understood are still served', () => {
  const project = monorepo({
    ...npmRoot,
    'apps/docs/package.json': { name: 'docs', dependencies: { 'vue-i18n': '^11' } },
    'apps/docs/locales/en.json': { dead: 'x' },
    'apps/admin/package.json': { name: 'admin' },
    'apps/admin/locales/en.yml': 'a: A',
    'apps/admin/locales/de.yml': 'a: A',
    'apps/web/package.json': { name: 'web' },
    'apps/web/locales/en.json': { a: 'A', dead: 'x' },
    'apps/web/a.js': `${usesI18next}i18next.t('a')`,
  });
  expect(project.findings().filter((each) => each.includes('catalog-unsupported'))).toHaveLength(2);
  expect(project.in('.', 'prune', '--write').stdout).toMatch(
    /read by vue-i18n.*YAML catalogs are not supported.*Removed 1 unused/s,
  );
  expect(project.json('apps/docs/locales/en.json')).toEqual({ dead: 'x' });
});

describe('sync with nothing installed', () => {
  const init = (options = '{}') => ({ 'a.js': `${usesI18next}i18next.init(${options})` });
  test.each([
    ['^27.0.0', { ...manifest({ i18next: '^27.0.0' }), ...init() }, ''],
    ['^23.1', { ...manifest({ i18next: '^23.1' }), ...init() }, null],
    ['^21.10.0', { ...manifest({ i18next: '^21.10.0' }), ...init() }, undefined],
    ['^22 || ^25', { ...manifest({ i18next: '^22 || ^25' }), ...init() }, undefined],
    [
      '21 that is told to fall back',
      { ...manifest({ i18next: '21' }), ...init('{ returnNull: false }') },
      null,
    ],
    [
      "pnpm's catalog",
      {
        ...manifest({ i18next: 'catalog:' }),
        'pnpm-workspace.yaml': 'catalog:\n  i18next: ^25.0.0',
        ...init(),
      },
      null,
    ],
    [
      'a lockfile alone',
      { ...init(), 'yarn.lock': 'i18next@^24.0.0:\n  version "24.2.0"\n' },
      null,
    ],
    ['no version anywhere', init(), undefined],
    [
      'options that cannot be seen',
      { ...manifest({ i18next: '^27' }), ...init('load()') },
      undefined,
    ],
    [
      "next-i18next's config",
      {
        ...manifest({ i18next: '^25' }),
        'next-i18next.config.js': 'module.exports = { returnNull: true }',
      },
      undefined,
    ],
    [
      'another library beside it',
      { ...manifest({ i18next: '^27' }), ...init(), 'b.js': "import 'vue-i18n'" },
      undefined,
    ],
  ])('writes only what i18next falls back from: %s', (_, files, blank) => {
    const project = monorepo({ ...catalog, ...files });
    expect(project.in('.', 'sync').status).toBe(blank === undefined ? 2 : 0);
    expect(project.json('locales/de.json').shut).toBe(blank);
  });
});
