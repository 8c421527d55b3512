import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compilerOptions, tsc } from '../../../test/support/compile.js';
import { Project, repo } from '../../../test/support/project.js';

const locales = {
  'locales/en/mail.json': { hello: 'Hello {{n, number}}' },
  'locales/de/mail.json': { hello: 'Hallo {{n, number}}' },
};
const jest = { devDependencies: { jest: '*' } };
const compiler = (module: string) => ({ 'tsconfig.json': { compilerOptions: { module } } });
const installed = (name: string, version: string) => ({
  [`node_modules/${name}/package.json`]: { name, version },
});

test.each([
  ['commonjs', 'Jest', { 'package.json': jest }],
  ['commonjs', 'ts-jest', { 'package.json': jest, ...compiler('CommonJS') }],
  ['commonjs', 'node16', compiler('node16')],
  ['commonjs', 'nodenext on 5.7', { ...compiler('nodenext'), ...installed('typescript', '5.7.3') }],
  [
    'commonjs',
    'a shared tsconfig',
    {
      'tsconfig.json': { extends: '@acme/config' },
      'node_modules/@acme/config/tsconfig.json': { compilerOptions: { module: 'node16' } },
    },
  ],
  ['esm', 'nodenext on 5.8', { ...compiler('nodenext'), ...installed('typescript', '5.8.0') }],
  ['esm', 'nothing that needs it', {}],
  ['esm', 'Jest in an ES module', { 'package.json': { ...jest, type: 'module' } }],
  ['esm', 'Jest and Next', { 'package.json': { ...jest, dependencies: { next: '*' } } }],
  ['esm', 'Jest and code for a bundler', { 'package.json': jest, ...compiler('esnext') }],
  ['esm', 'a config', { 'package.json': jest, 'keyrail.config.json': { i18n: { module: 'esm' } } }],
])('the output is %s with %s', (module, _, files) => {
  using app = new Project({ ...locales, 'package.json': {}, ...files }, { link: false });
  expect(app.keyrail(['generate']).status).toBe(0);
  expect(app.read('generated/catalog.js')).toMatch(
    module === 'esm' ? /^export const catalog/m : /^exports\.catalog/m,
  );
});

/** Prints a compiled text, one through an instance, and whether a snapshot holds the text. */
const program = `import { createInstance } from 'i18next';
import { createI18n, createSnapshot } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
async function main() {
  const instance = createInstance({ resources: {} }, () => {});
  for (const options of [{}, { instance }])
    console.log((await createI18n(catalog, options).load('de'))('mail.hello', { n: 3000 }));
  console.log(JSON.stringify(await createSnapshot(createI18n(catalog), 'de')).includes('Hallo'));
}
main();`;
const printed = 'Hallo 3.000\nHallo 3.000\ntrue\n';

test.each(['esm', 'commonjs'])('%s output gives texts once tsc has made it CommonJS', (module) => {
  const options = { ...compilerOptions, noEmit: false, rootDir: 'src', outDir: 'dist' };
  using app = new Project({
    ...locales,
    'package.json': {},
    'keyrail.config.json': { i18n: { output: 'src/generated', module } },
    'tsconfig.json': { compilerOptions: options, include: ['src'] },
    'src/main.ts': program,
  });
  app.keyrail(['generate']);
  expect(tsc(app).output).toBe('');
  expect(app.node(['dist/main.js']).output).toBe(printed);
});

test('CommonJS output loads in a "type": "module" package', () => {
  const config = { i18n: { module: 'commonjs' } };
  using app = new Project({ ...locales, 'keyrail.config.json': config, 'main.js': program });
  app.keyrail(['generate']);
  expect(app.node(['main.js']).output).toBe(printed);
});

test.each([
  [{ format: 'ts' }, {}, 'tsc compiles the output to ES modules'],
  [{}, { 'generated/own.js': 'export {};' }, 'needs a folder of its own'],
])('CommonJS output that could not load is refused: %j %j', (i18n, files, message) => {
  const config = { i18n: { module: 'commonjs', ...i18n } };
  using app = new Project({ ...locales, 'keyrail.config.json': config, ...files }, { link: false });
  expect(app.keyrail(['generate'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the modules that stand in for i18next's load from CommonJS", () => {
  using app = new Project({
    ...locales,
    'package.json': jest,
    'keyrail.config.json': { i18n: { declareI18next: true } },
    'main.js': `const { default: i18next, t } = require('./generated/typed-i18next.js');
const { useTranslation } = require('./generated/typed-react-i18next.js');
i18next.init({ lng: 'en', resources: { en: { translation: { a: 'A' } } } });
console.log(t('a'), i18next === require('i18next'), typeof useTranslation);`,
  });
  app.keyrail(['generate']);
  const { output } = app.node(['--no-experimental-require-module', 'main.js']);
  expect(output).toBe('A true function\n');
});

test('init drafts a module that a CommonJS app can require', () => {
  using app = new Project({
    ...locales,
    'package.json': {},
    'main.js': `require('./i18n').i18n.load('de').then((t) => console.log(t('mail.hello', { n: 1 })));`,
  });
  app.keyrail(['init']);
  app.keyrail(['generate']);
  expect(app.read('i18n.js')).not.toMatch(/^import/m);
  expect(app.node(['main.js']).output).toBe('Hallo 1\n');
});

test.each([
  ['27.0.0', true],
  ['25.10.0', false],
])("generate asks the app's i18next %s for the order of forms: %s", (version, isAsked) => {
  const real = JSON.stringify(fs.realpathSync(join(repo, 'node_modules/i18next')));
  using app = new Project(
    {
      ...locales,
      ...installed('i18next', version),
      'node_modules/i18next/index.js': `console.log('asked'); module.exports = require(${real});`,
    },
    { link: false },
  );
  const { status, stdout } = app.keyrail(['generate']);
  expect([status, stdout.includes('asked')]).toEqual([0, isAsked]);
});
