import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readJsonFile } from '../../src/files/json.js';
import { app } from './support.js';

const locales = { 'locales/en.json': { a: 'A' } };

describe.each([
  ['keyrail.config.json', 'check'],
  ['tsconfig.json', 'generate'],
  ['package.json', 'generate'],
])('%s', (file, command) => {
  test.each(['[', '{"a":', '[},'])('is named when %s nests it too deeply', (level) => {
    const project = app({ ...locales, [file]: `{"keep":${level.repeat(100_000)}` });
    expect(project.keyrail([command])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(`^keyrail: ${file}:1:\\d+: .* more than 64 levels deep.\n$`),
    });
  });

  test('is named when it is too large', () => {
    const project = app({ ...locales, [file]: '' });
    fs.truncateSync(project.path(file), 600e6);
    expect(project.keyrail([command]).stderr).toBe(
      `keyrail: ${file} is larger than 4 MiB, which is the limit.\n`,
    );
  });
});

test('a config with very many faults shows the first', () => {
  const project = app({ 'keyrail.config.json': `{"keep":[${'1,'.repeat(300_000)}]}` });
  expect(project.keyrail(['check']).stderr).toMatch(/keep\[19\] must be .*\nAnd 299980 more.\n$/);
});

test('a baseline that is too large is named', () => {
  const project = app({ ...locales, 'keyrail.baseline.json': '' });
  fs.truncateSync(project.path('keyrail.baseline.json'), 600e6);
  expect(project.keyrail(['check']).stderr).toContain('baseline.json is larger than 128 MiB');
});

test('a deeply nested baseline is named', () => {
  const deep = '['.repeat(100_000) + ']'.repeat(100_000);
  const baseline = `{"version":1,"findings":[["a","b","c",${deep}]]}`;
  const project = app({ ...locales, 'keyrail.baseline.json': baseline });
  expect(project.keyrail(['check']).stderr).toContain('baseline.json is not a baseline');
});

test.each([
  { extends: 5, include: 'src', compilerOptions: { outDir: 'dist', rootDir: 7 } },
  { extends: Array(50).fill('./tsconfig.json'), compilerOptions: null },
])('a tsconfig that makes no sense does not stop generate (%#)', (tsconfig) => {
  expect(app({ ...locales, 'tsconfig.json': tsconfig }).keyrail(['generate']).status).toBe(0);
});

test.each([
  ['comments, a mark and a trailing comma', '\ufeff// note\n{ "a": 1, }', { a: 1 }],
  ['brackets in texts', `{ "a": "${'['.repeat(99)}" }`, { a: '['.repeat(99) }],
  ['the beginning of a broken file', '{ "a": 1, "b"', { a: 1 }],
  ['what is no object as an empty one', 'null', {}],
])('readJsonFile reads %s', (_, text, value) => {
  expect(readJsonFile(app({ 'a.json': text }).path('a.json'))).toEqual(value);
});

describe('an error message', () => {
  test.each([
    ['a config key', { 'keyrail.config.json': { '\u001b[31m\n\u009b': 1 } }, []],
    ['a config value', { 'keyrail.config.json': { i18n: { files: '\u001b[31m' } } }, []],
    ['an argument', {}, ['\u001b[31m']],
  ])('shows the control characters of %s as text', (_, files, args) => {
    const { stderr } = app(files).keyrail(['generate', ...args]);
    expect(stderr).toContain('\\u001b[31m');
    expect(stderr.trimEnd()).not.toMatch(/\p{Cc}/u);
  });

  // Linux limits each variable, and other systems only the sum.
  test.runIf(process.platform === 'linux')('names a variable that is too large to pass on', () => {
    const project = app({ '.env': `SMALL=1\nLARGE=${'x'.repeat(200_000)}` });
    const { status, stderr } = project.keyrail(['run', '--', process.execPath, '-v']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('LARGE (200,000 bytes).')]);
    expect(stderr).not.toContain('xxx');
  });
});
