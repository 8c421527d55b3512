// node test/install.js [part of a row's name]: installs the package as users do, into apps outside
// the checkout, and checks the text that comes out. It needs the npm registry, and takes git's HEAD.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled } from '../scripts/install.js';
import { compatTools } from './compat/tools.js';
import { App } from './install/app.js';
import * as check from './install/checks.js';
import { locales } from './install/sources.js';

const repo = join(import.meta.dirname, '..');
const { node24 } = compatTools();
ensureInstalled(join(import.meta.dirname, 'install'), '--ignore-scripts --loglevel=error');

const react = (major) => ['react', 'react-dom', '@types/react'].map((name) => `${name}@${major}`);

/** A check that first adds packages, whose own warnings are not Keyrail's. */
const add =
  (...packages) =>
  (app) =>
    app.add(...packages);

/** `has` is what the app has before Keyrail comes. */
const rows = [
  {
    name: 'npm from git',
    manager: 'npm',
    source: `git+${pathToFileURL(repo)}`,
    type: 'commonjs',
    has: [],
    checks: [check.javascript, check.copies],
  },
  {
    name: 'npm, CommonJS, TypeScript 5.4, Jest, React 18, i18next 21',
    manager: 'npm',
    type: 'commonjs',
    has: ['typescript@~5.4', 'i18next@21', ...react(18)],
    checks: [
      add('jest@30', 'ts-jest@29'),
      ...[check.javascript, check.jest, check.copies, check.react, check.instance],
      ...[check.compiles('commonjs', 'node10'), check.tsJest],
      ...[check.compiles('nodenext', 'nodenext', { isolatedModules: true }), check.tsJest],
    ],
  },
  {
    name: 'npm, TypeScript 4.9, React 17, i18next 20',
    manager: 'npm',
    type: 'commonjs',
    has: ['typescript@4.9', 'i18next@20', 'react@17'],
    checks: [
      check.javascript,
      check.refusesReact17,
      check.refusesOldInstance,
      check.refusesOldTypeScript,
    ],
  },
  {
    name: 'pnpm, ES modules, TypeScript 5.4 and 6, React 18, i18next 25',
    manager: 'pnpm',
    type: 'module',
    has: ['typescript@~5.4', 'i18next@25', ...react(18)],
    checks: [
      ...[check.javascript, check.copies, check.react, check.instance],
      ...[check.compiles('esnext', 'bundler'), check.compiles('nodenext', 'nodenext')],
      ...[add('typescript@6'), check.compiles('esnext', 'bundler')],
    ],
  },
  {
    name: 'Yarn 1, Node 24, ES modules, TypeScript 7, React 19, i18next 27',
    manager: 'yarn1',
    node: node24,
    type: 'module',
    has: ['typescript@7', 'i18next@27', ...react(19)],
    checks: [
      ...[check.javascript, check.copies, check.react, check.instance],
      ...[check.compiles('esnext', 'bundler'), check.compiles('nodenext', 'nodenext')],
    ],
  },
  {
    name: "Yarn 4 with Plug'n'Play, Node 24",
    manager: 'yarn4',
    node: node24,
    type: 'module',
    has: [],
    checks: [check.javascript, check.copies],
  },
];

const work = fs.mkdtempSync(join(tmpdir(), 'keyrail-'));
const npm = (args) => execSync(`npm ${args}`, { cwd: repo, encoding: 'utf8' }).trim();
const registry = npm('config get registry').replace(/\/$/, '');

/**
 * Yarn 4 gives each message a code. Those left out here tell of progress, but for YN0092, with which
 * it calls its own loader experimental in every app that has an ES module.
 */
const warning = /\bwarn(ing)?\b|YN(?!0000|0013|0085|0092)\d{4}/i;

async function checkRow({ manager, node = process.execPath, source, type, has, checks }, tarball) {
  const app = new App({ dir: fs.mkdtempSync(join(work, 'app-')), manager, node, registry });
  app.write({ 'package.json': { name: 'app', private: true, type }, ...locales });
  if (has.length > 0) await app.add(...has);
  const output = await app.add(source ?? `keyrail@file:${tarball}`);
  if (!source) assert.doesNotMatch(output, warning);
  const hasReact = has.some((name) => name.startsWith('react@'));
  for (const each of [check.command, ...checks]) await each(app, { type, hasReact });
}

async function checkRows(queue, tarball) {
  for (const row of queue) {
    const start = Date.now();
    try {
      await checkRow(row, tarball);
      console.log(`${row.name}: works (${Math.round((Date.now() - start) / 1000)} s)`);
    } catch (error) {
      console.error(`${row.name}: fails\n`, error);
      process.exitCode = 1;
    }
  }
}

try {
  const chosen = rows.filter(({ name }) => name.includes(process.argv[2] ?? ''));
  assert.ok(chosen.length > 0, `No row has "${process.argv[2]}" in its name.`);
  const tarball = join(work, npm(`pack --pack-destination "${work}" --loglevel=error`));
  // Two at a time, from one queue: much of a row is waiting for the registry.
  const queue = chosen.values();
  await Promise.all([checkRows(queue, tarball), checkRows(queue, tarball)]);
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
