import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { repo } from '../../../../test/support/project.js';
import { createPaint, withProgress } from '../../src/reports/style.js';
import { rules } from '../../src/rules/registry.js';
import { app } from './support.js';

const faulty = {
  'locales/en/shop.json': { a: 'A', min: '{{min}}' },
  'locales/fr/shop.json': { min: '{{max}}' },
};
const diagnostics = (project, ...args) =>
  JSON.parse(project.keyrail(['check', '--format', 'json', ...args]).stdout).diagnostics;

describe('reports', () => {
  test('text', () => {
    expect(app(faulty).keyrail(['check'], { FORCE_COLOR: undefined })).toMatchObject({
      status: 1,
      stderr: '',
      stdout: `Found locales/{locale}/{namespace}.json: en, fr, with en as the source.

locales/fr/shop.json
  1:1 warning fr lacks 1 key: "shop.a". translation-missing
    fix: \`keyrail sync\` adds them, and \`keyrail status\` shows where they are.

locales/fr/shop.json
  2:3 error {{max}} is not in the en text, so nothing fills it. placeholder-unknown
    2 | "min": "{{max}}"
      | ^
    fix: Write {{min}}.

1 error, 1 warning in 2 locales and 0 source files.
`,
    });
  });

  test('warnings are capped, and fail only with --strict', () => {
    const keys = Object.fromEntries(Array.from({ length: 14 }, (_, index) => [`k${index}`, 'x']));
    const project = app({ 'locales/en.json': keys, 'a.js': "i18next.t('k0')" });
    expect(project.keyrail(['check'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Not shown: 3 more key-unused.'),
    });
    expect(project.keyrail(['check', '--all']).stdout.match(/key-unused/g)).toHaveLength(13);
    expect(project.keyrail(['check', '--strict']).status).toBe(1);
  });

  test('sarif and github give paths from the top of the repository', () => {
    const project = app({
      '.git/HEAD': '',
      'my app/keyrail.config.json': {},
      'my app/locales/en.json': '{\n "a": "{{x}"\n}',
    });
    const run = (format) =>
      project.keyrail(['check', '--config', 'my app/keyrail.config.json', '--format', format])
        .stdout;
    expect(run('github')).toMatch(
      /^::error file=my app\/locales\/en.json,line=2,col=2,title=placeholder-malformed::/,
    );
    expect(JSON.parse(run('sarif'))).toMatchObject({
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { name: 'keyrail', rules: [{ id: 'placeholder-malformed' }] } },
          results: [
            {
              ruleId: 'placeholder-malformed',
              level: 'error',
              locations: [
                {
                  physicalLocation: {
                    artifactLocation: { uri: 'my%20app/locales/en.json' },
                    region: { startLine: 2, startColumn: 2 },
                  },
                },
              ],
            },
          ],
        },
      ],
    });
  });

  test('catalog text stays text', () => {
    const project = app({
      'locales/en.json': { a: '{{x}}\n::stop-commands::x \u001b[2J 100% [a](b)' },
      'locales/fr.json': { a: '\u009b' },
    });
    const run = (format) => project.keyrail(['check', '--format', format]).stdout;
    expect(run('text').replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(run('github').split('\n')).toEqual([
      expect.stringContaining('%0A::stop-commands::x \\u001b[2J 100%25'),
      expect.stringMatching(/^0 errors/),
      '',
    ]);
    expect(JSON.parse(run('sarif')).runs[0].results[0].message.text).toContain('\\[a\\](b)');
  });

  test('colour and progress show only on a terminal', async () => {
    for (const isTTY of [true, false]) {
      let written = '';
      const stream = { isTTY, write: (text) => (written += text) };
      await withProgress((step) => step('Reading'), stream, {});
      expect(written.includes('Reading')).toBe(isTTY);
      expect(createPaint(stream, {})('red', 'x') !== 'x').toBe(isTTY);
      expect(createPaint(stream, { NO_COLOR: '1' })('red', 'x')).toBe('x');
    }
  });
});

test('the config sets severities, and a misspelt rule is refused', () => {
  const project = app({
    ...faulty,
    'keyrail.config.json': {
      rules: { 'placeholder-unknown': 'off', 'translation-missing': 'error' },
    },
  });
  expect(diagnostics(project)).toMatchObject([
    { code: 'translation-missing', severity: 'error', keys: ['shop.a'] },
  ]);
  project.write({ 'keyrail.config.json': { rules: { 'key-unsued': 'off' } } });
  expect(project.keyrail(['check'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "key-unused"?'),
  });
});

test.each([
  [{}, []],
  [faulty, ['--format', 'xml']],
  [faulty, ['--baseline', 'none.json']],
  [faulty, ['--build', '.']],
  [{ ...faulty, 'keyrail.baseline.json': '<<<<<<<' }, []],
])('cannot run: case %#', (files, args) => {
  expect(app(files).keyrail(['check', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^keyrail: /),
  });
});

test('a baseline survives moved lines, and lets new findings through', () => {
  const project = app(faulty);
  expect(project.keyrail(['check', '--update-baseline']).status).toBe(0);
  project.write({ 'locales/fr/shop.json': '\n\n{\n\n"min": "{{max}}"}' });
  expect(project.keyrail(['check'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 more in the baseline'),
  });
  expect(diagnostics(project, '--no-baseline')).toHaveLength(2);

  project.write({
    'locales/en/shop.json': { b: 'B', a: 'A', min: '{{min}}' },
    'locales/fr/shop.json': { min: '{{max}} {{más}}' },
  });
  expect(diagnostics(project)).toMatchObject([
    { code: 'translation-missing', keys: ['shop.b'] },
    { code: 'placeholder-unknown' },
  ]);
});

describe('the environment', () => {
  const files = {
    'src/env.ts': `import { createEnv, defineEnv, feature, field } from 'keyrail/env';
export const schema = defineEnv({
  server: { PORT: field.port(), TOKEN: field.string({ secret: true, default: 'hidden-default' }), DIRECT: field.string(), KEPT: field.string(), smtp: { host: field.string() } },
  flags: { used: feature.toggle({ default: false }), 'stale': feature.toggle({ default: false }) },
});
export const { env, config, flag } = createEnv(schema);`,
    'src/a.ts': `import { config as read, env, flag } from './env.js';
env('PORT'); read('smtp'); flag('used'); flag('nope');
const { DIRECT, NODE_ENV } = process.env; process.env.SET = '1'; process.env.PROT ?? 'hidden-fallback';`,
    '.env': 'PORT=hidden-port\n',
    '.env.staging': 'OTHER=hidden-other\n',
    'keyrail.config.json': { keep: ['KEPT'] },
  };
  const codes = (project, ...args) =>
    diagnostics(project, ...args).map(({ code, key }) => `${code} ${key}`);

  test('is checked against the code, and no line of it is shown', () => {
    const project = app(files, { link: true });
    expect(codes(project)).toEqual([
      'env-invalid PORT',
      'env-unknown OTHER',
      'env-undeclared nope',
      'env-undeclared PROT',
      'env-unused TOKEN',
      'flag-unused stale',
    ]);
    expect(project.keyrail(['check']).output).not.toContain('hidden');
  });

  test('--mode and --build', () => {
    const project = app({ ...files, 'out/a.js': 'x = "hidden-default"' }, { link: true });
    const found = codes(project, '--mode', 'production', '--build', 'out');
    expect(found).toContain('env-secret-leaked TOKEN');
    expect(found).not.toContain('env-unknown OTHER');
    expect(project.keyrail(['check', '--build', 'out']).output).not.toContain('hidden');
  });
});

test('each rule is in the docs, with its default severity', () => {
  const docs = ['rules', 'env-rules']
    .map((name) => fs.readFileSync(`${repo}/docs/${name}.md`, 'utf8'))
    .join('');
  const lacking = rules.filter(
    ({ code, severity, isOptIn }) =>
      !RegExp(`\\| \`${code}\` +\\| ${isOptIn ? 'off' : severity} `).test(docs),
  );
  expect(lacking).toEqual([]);
});
