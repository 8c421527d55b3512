// What a row of the matrix can check. Each fails unless the right text comes out.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import * as sources from './sources.js';

const script = (name) => ({ [name]: fs.readFileSync(join(import.meta.dirname, name), 'utf8') });

export async function command(app) {
  assert.equal(await app.exec('keyrail --version'), sources.manifest.version);
  assert.match(await app.exec('keyrail check'), /translation-missing/);
}

export async function javascript(app, { type }) {
  app.write({ 'src/summary.js': sources.javascript[type] });
  await app.exec('keyrail generate');
  app.write({
    'main.mjs': `import { summary } from './src/summary.js';\nconsole.log(await summary());`,
  });
  assert.equal(await app.exec('node main.mjs'), sources.summaryText);
}

export async function copies(app, { hasReact }) {
  app.write(script('copies.mjs'));
  assert.equal(await app.exec(`node copies.mjs ${sources.entryNames(hasReact).join(' ')}`), '');
}

/** React 19 logs this in development for the script of a `<PublicEnv>` that no server rendered. */
const scriptNotice = /^Encountered a script tag.*/;

/** React logs its warnings, so nothing else may be printed. */
export async function react(app) {
  app.write(script('page.mjs'));
  for (const mode of ['server', 'hydrate', 'client']) {
    const output = await app.exec(`node page.mjs ${mode} ${import.meta.resolve('happy-dom')}`);
    assert.equal(mode === 'client' ? output.replace(scriptNotice, '') : output, '');
  }
}

const withInstance = `import i18next from 'i18next';
import { createI18n } from 'keyrail/i18n';
import { catalog } from './src/generated/catalog.js';
await i18next.init({ resources: {} });
const t = await createI18n(catalog, { instance: i18next }).load('pl');
console.log(t('shop.items', { count: 5 }));`;

export async function instance(app) {
  app.write({ 'instance.mjs': withInstance });
  // Some versions of i18next print a line of their own first.
  assert.match(await app.exec('node instance.mjs'), /^5 produktów$/m);
}

export async function refusesOldInstance(app) {
  app.write({ 'instance.mjs': withInstance });
  assert.match(await app.exec('node instance.mjs', 1), /must be of i18next 21 or later/);
}

export async function refusesReact17(app) {
  app.write({
    'i18n-react.mjs': `import { createI18n } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { catalog } from './src/generated/catalog.js';
createReactI18n(createI18n(catalog));`,
    'env-react.mjs': `import { PublicEnv } from 'keyrail/env/react';\nPublicEnv({});`,
  });
  for (const name of ['i18n', 'env'])
    assert.match(
      await app.exec(`node ${name}-react.mjs`, 1),
      new RegExp(`Error: keyrail/${name}/react needs React 18 or later, and this app has 17`),
    );
}

/** The line of config is the one in docs/compatibility.md. */
const jestLine = { moduleNameMapper: { '^(\\..*)\\.js$': '$1' } };

async function runJest(app, config) {
  app.write({ 'jest.config.json': { roots: ['src'], ...config } });
  assert.match(await app.exec('jest --no-cache --runInBand'), /Tests: +1 passed, 1 total/);
}

export async function jest(app) {
  app.write({
    'src/summary.test.js': sources.jestTest("const { summary } = require('./summary');"),
  });
  await runJest(app, {});
}

export async function tsJest(app) {
  const head = "import { summary } from './summary';\ndeclare const test: any, expect: any;";
  app.write({ 'src/summary.spec.ts': sources.jestTest(head) });
  await runJest(app, { preset: 'ts-jest', testMatch: ['**/*.spec.ts'], ...jestLine });
  fs.rmSync(join(app.dir, 'src/summary.spec.ts'));
}

/** Compiles the app and Keyrail's declarations with the app's compiler, and runs what that emits. */
export const compiles = (module, moduleResolution, options = {}) =>
  async function typescript(app, { hasReact }) {
    for (const path of ['dist', 'src/summary.js', 'src/summary.test.js'])
      fs.rmSync(join(app.dir, path), { recursive: true, force: true });
    const compilerOptions = {
      ...{ strict: true, declaration: true, skipDefaultLibCheck: true, types: [] },
      ...{ target: 'es2021', module, moduleResolution, rootDir: 'src', outDir: 'dist', ...options },
    };
    app.write({
      ...sources.typescript(hasReact),
      'tsconfig.json': { compilerOptions, include: ['src'] },
    });
    await app.exec('keyrail generate');
    assert.equal(await app.exec('tsc'), '');
    assert.equal(await app.exec('node dist/main.js'), sources.summaryText);
  };

export async function refusesOldTypeScript(app) {
  app.write({ 'old.ts': `import { createI18n } from 'keyrail/i18n';\ncreateI18n;` });
  for (const options of ['--moduleResolution node', '--module nodenext'])
    assert.match(
      await app.exec(`tsc --noEmit --skipLibCheck ${options} old.ts`, 2),
      /keyrail-needs-typescript-5\.4-or-later\.d\.ts' is not a module/,
    );
}
