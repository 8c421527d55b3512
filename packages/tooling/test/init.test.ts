import { describe, expect, test } from 'vitest';
import { compilerOptions, tsc } from '../../../test/support/compile.js';
import { app } from './check/support.js';

const config = (project) => JSON.parse(project.read('keyrail.config.json'));

test('an empty project gets a catalog that works', () => {
  const project = app(
    {
      'src/main.js':
        "import { i18n } from './i18n.js';\nconsole.log((await i18n.load('en'))('common.greeting', { name: 'Ada' }));",
    },
    { link: true },
  );
  expect(project.keyrail(['init', '--dry-run']).stdout).toContain('Would write src/i18n.js');
  expect(project.exists('keyrail.config.json')).toBe(false);
  expect(project.keyrail(['init']).stdout).toContain('Run `keyrail generate`');
  project.keyrail(['generate']);
  expect(project.node(['src/main.js']).output).toBe('Hello, Ada!\n');
  expect(project.exists(config(project).$schema)).toBe(true);
  expect(project.keyrail(['check', '--strict']).status).toBe(0);
  expect(project.keyrail(['init']).stdout).toContain('There is nothing to write.');
});

test.each([
  ['commonjs', "const { env } = require('./env');"],
  ['module', "import { env } from './env.js';"],
])('a JavaScript app of type %s gets an env schema that it can load', (type, load) => {
  const project = app(
    {
      'package.json': { type },
      '.env.example': 'PORT=3000\n',
      '.env': 'PORT=8080\n',
      'src/main.js': `${load}\nconsole.log(String(env('PORT') + 1));`,
    },
    { link: true },
  );
  expect(project.keyrail(['init']).stdout).toContain('Wrote src/env.js');
  expect(project.read('src/env.js')).not.toContain('NEXT_PUBLIC');
  expect(project.keyrail(['run', '--', 'node', 'src/main.js']).stdout).toBe('8081\n');
  expect(project.keyrail(['check', '--strict']).status).toBe(0);
});

test.each(['env.cjs', 'env.cts'])('a schema in %s is found, and none is drafted', (file) => {
  const project = app(
    {
      '.env.example': 'PORT=3000\n',
      [file]: `const { defineEnv, field } = require('keyrail/env');
exports.schema = defineEnv({ server: { PORT: field.port({ default: 8080 }) } });`,
    },
    { link: true },
  );
  expect(project.keyrail(['env']).stdout).toContain('8080');
  project.keyrail(['init']);
  expect(config(project).env.schema).toBe(file);
});

test("a package's config points to the JSON Schema that the workspace's root installed", () => {
  const project = app(
    {
      'package.json': { workspaces: ['apps/*'] },
      'apps/web/package.json': { name: 'web' },
      'apps/web/locales/en.json': {},
    },
    { link: true },
  );
  project.keyrail(['init', '--package', 'web']);
  const { $schema } = JSON.parse(project.read('apps/web/keyrail.config.json'));
  expect(project.exists(`apps/web/${$schema}`)).toBe(true);
});

test('an i18next app keeps its files, and its options go into the config', () => {
  const own =
    "import i18next from 'i18next';\ni18next.init({ fallbackLng: 'de', keySeparator: false });";
  const project = app({
    'package.json': { dependencies: { vite: '*', react: '*' } },
    'public/locales/de/ui.json': {},
    'public/locales/fr/ui.json': {},
    'src/i18n/index.ts': own,
    'src/generated/other.ts': '',
    '.env.example': 'VITE_API=https://example.test\n',
  });
  expect(project.keyrail(['init']).stdout).toMatch(/This is a Vite app.*keyrail\/vite/s);
  expect(config(project)).toMatchObject({
    i18n: {
      files: 'public/locales/{locale}/{namespace}.json',
      source: 'de',
      output: 'src/generated/keyrail',
      i18next: { keySeparator: false },
    },
    env: { schema: 'src/env.ts' },
  });
  expect(project.read('src/i18n/index.ts')).toBe(own);
  expect(project.read('src/keyrail.ts')).toMatch(
    /'.\/generated\/keyrail\/catalog.js'.*createReactI18n\(i18n\)/s,
  );
  expect(project.read('src/env.ts')).toContain("prefix: 'VITE'");
});

test('a Next app gets a module for each side', () => {
  const project = app({
    'package.json': { dependencies: { next: '*', react: '*' } },
    'messages/en.json': {},
  });
  project.keyrail(['init']);
  expect(project.read('i18n.ts')).not.toContain('react');
  expect(project.read('i18n.client.ts')).toMatch(/^'use client'/);
  expect(project.read('i18n.server.ts')).toContain('createNextI18n(i18n, {');
});

test.each(['next', 'vite'])('the modules for %s compile', (framework) => {
  const project = app(
    {
      'package.json': { type: 'module', dependencies: { [framework]: '*', react: '*' } },
      'tsconfig.json': { compilerOptions: { ...compilerOptions, module: 'preserve' } },
      'src/locales/en/a.json': { k: 'x' },
    },
    { link: true },
  );
  project.keyrail(['init']);
  project.keyrail(['generate']);
  const hooks = framework === 'next' ? './i18n.client' : './i18n';
  project.write({
    'src/use.ts': `import { useT } from '${hooks}';\nuseT()('a.k');\nuseT()('a.nope');`,
  });
  expect(tsc(project).output.match(/^\S+: error/gm)).toEqual(['src/use.ts(3,8): error']);
});

test('what cannot be detected is asked for, and a config is never replaced', () => {
  const project = app({ 'texts/de.json': {}, 'texts/fr.json': {} });
  const files = ['--files', 'texts/{locale}.json'];
  expect(project.keyrail(['init', ...files])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('de, fr'),
  });
  expect(project.keyrail(['init', ...files, '--source', 'fr']).status).toBe(0);
  expect(project.keyrail(['init', '--source', 'de']).status).toBe(2);
  expect(config(project).i18n.source).toBe('fr');
});

test.each([
  [{}, []],
  [{ type: 'module' }, []],
  [{ dependencies: { next: '*' } }, []],
  [{ dependencies: { vite: '*' }, scripts: { build: 'vite build && tsc' } }, []],
  [{ dependencies: { vite: '*' }, scripts: { build: 'tsc -b && vite build' } }, ['generate &&']],
])('the next steps say what %j lacks', (manifest, expected) => {
  const { stdout } = app({ 'package.json': manifest, 'locales/en.json': {} }).keyrail(['init']);
  expect(stdout.match(/"type": "module"|generate &&/g) ?? []).toEqual(expected);
});

describe('an app that calls i18next', () => {
  const setup = `import i18next from 'i18next';
i18next.init({ defaultNS: 'shop', fallbackNS: 'common', interpolation: { defaultVariables: { site } } });`;
  const files = {
    'locales/en/shop.json': { hello: 'Hello, {{name}}' },
    'locales/en/common.json': { save: 'Save' },
    'src/setup.ts': `declare const site: string;\n${setup}`,
  };
  const computed = "import { t } from 'i18next';\nexport const text = (key: string) => t(key);";

  test('is first offered types for those calls, and the steps give them', () => {
    const project = app(
      {
        ...files,
        'tsconfig.json': { compilerOptions, include: ['src'] },
        'src/types.d.ts':
          "import 'i18next';\ndeclare module 'i18next' { interface CustomTypeOptions { resources: {} } }",
        'src/use.ts': "import { t } from 'i18next';\nt('save');\nt('hello');",
      },
      { link: true },
    );
    expect(project.keyrail(['init']).stdout).toMatch(
      /1\. Delete the CustomTypeOptions in src\/types.d.ts.*2\. Give site in.*3\. Run `keyrail generate`.*4\. Run your compiler/s,
    );
    expect(config(project).i18n.declareI18next).toBe(true);
    project.write({ 'src/types.d.ts': '' }).keyrail(['generate']);
    expect(tsc(project).output.match(/^\S+: error/gm)).toEqual(['src/use.ts(3,3): error']);
  });

  test.each([
    ['untyped, with computed keys', { 'src/use.ts': computed }, 'loose'],
    ['in JavaScript', { 'src/setup.js': setup, 'src/setup.ts': undefined }, undefined],
  ])('%s', (_, changes, setting) => {
    const project = app(JSON.parse(JSON.stringify({ ...files, ...changes })));
    project.keyrail(['init']);
    expect(config(project).i18n.declareI18next).toBe(setting);
  });

  test('is told the setting where it has a config', () => {
    const { stdout } = app({ ...files, 'keyrail.config.json': {} }).keyrail(['init']);
    expect(stdout).toContain('1. Set "declareI18next": true under i18n in the config.');
  });
});
