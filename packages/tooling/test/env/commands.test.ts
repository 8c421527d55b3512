import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project, repo } from '../../../../test/support/project.js';
import { appWith, envModule } from './support.js';

const definition = `public: { API: field.url({ description: 'The API.\\nNo slash at the end.', example: 'https://api.example' }) },
  server: {
    KEY: field.string({ secret: true, default: 'xyzzy0', requiredIn: ['production'] }),
    HOOK: field.string({ optional: true }),
    OTHER_TOKEN: field.string({ optional: true }),
    smtp: { wait: field.duration({ default: 90_000 }) },
  },
  flags: { beta: feature.rollout({ default: 5, expires: '2999-01-01' }) },`;
const files = {
  '.env': 'NEXT_PUBLIC_API=https://a.example\nKEY=xyzzy1\nHOOK=/a?${KEY}\nOTHER_TOKEN=xyzzy2',
  '.env.local': 'NEXT_PUBLIC_API=https://b.example\nSMTP_WAIT=',
};
const development = { NODE_ENV: undefined };

describe('keyrail env', () => {
  test('shows each value, its source and what it overrides, with secrets masked', () => {
    using app = appWith(definition, files);
    const shell = { ...development, KEY: 'xyzzy3' };
    expect(app.keyrail(['env'], shell)).toMatchObject({
      status: 0,
      output: `Mode development, with .env.local, .env.

NEXT_PUBLIC_API  https://b.example  .env.local:1, overrides .env:1
KEY              [secret]           shell, overrides .env:2
HOOK             [secret]           .env:3
OTHER_TOKEN      [secret]           .env:4
SMTP_WAIT        90s                default (blank in .env.local:2)
FEATURE_BETA     5%                 default
`,
    });
    const { stdout, status } = app.keyrail(['env', '--format', 'json'], { FEATURE_BETA: '5' });
    expect(stdout).not.toContain('xyzzy');
    expect([status, JSON.parse(stdout).issues]).toMatchObject([1, [{ name: 'FEATURE_BETA' }]]);
  });

  test('says what is wrong', () => {
    using app = appWith(definition);
    const { status, stderr } = app.keyrail(['env', '--mode', 'production']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('KEY is not set, and is required'),
    ]);
    expect(app.keyrail(['env', '--mode', '../x']).status).toBe(2);
    using empty = new Project();
    expect(empty.keyrail(['env'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('keyrail init'),
    });
  });

  test('--example writes from the schema alone, and --check fails when that is stale', () => {
    using app = appWith(definition, { ...files, '.env.example': 'GONE=1\nKEY=' });
    expect(app.keyrail(['env', '--example', '--check']).status).toBe(1);
    expect(app.read('.env.example')).toBe('GONE=1\nKEY=');
    expect(app.keyrail(['env', '--example']).stdout).toContain('not in the schema: GONE.');
    const text = app.read('.env.example');
    expect(text).not.toContain('xyzzy');
    expect(text).toContain(
      '# The API.\n# No slash at the end.\n# Required. A URL such as https://example.com.\nNEXT_PUBLIC_API=https://api.example\n',
    );
    expect(text).toContain('# Required in production. Secret.\nKEY=\n');
    expect(text).toMatch(
      /\nSMTP_WAIT=90s\n\n# A flag: .* Expires on 2999-01-01.\nFEATURE_BETA=5%\n$/,
    );
    app.write({ '.env.example': text.replaceAll('\n', '\r\n') });
    expect(app.keyrail(['env', '--check']).status).toBe(0);
  });

  test('--example loses nothing in silence', () => {
    using app = appWith(definition, {
      '.env.example': '# Ask ops\nKEY=',
      '.env.example.bak': 'old',
    });
    expect(app.keyrail(['env', '--example']).stdout).toContain('kept as .env.example.bak2.');
    expect([app.read('.env.example.bak'), app.read('.env.example.bak2')]).toEqual([
      'old',
      '# Ask ops\nKEY=',
    ]);
    const edited = app
      .read('.env.example')
      .replace('HOOK=', '# A note\n# key: xyzzy\nHOOK=/a # why');
    app.write({ '.env.example': edited });
    expect(app.keyrail(['env', '--example']).stdout).toMatch(
      /^Wrote .*\nReplaced .*: HOOK\.\n.*comments on these lines: 12, 13, 14\.\n.* kept as \.env\.example\.bak3\./,
    );
    expect(app.read('.env.example.bak3')).toBe(edited);
  });

  test('each default in the example reads back as itself', () => {
    const values = ['a b', 'p#ss', 'pa$word ${A}', "it's", '{"a":"$"}', 'C:\\new', 'a\nB=c', `'"`];
    const fields = values.map(
      (text, at) => `V${at}: field.string({ default: ${JSON.stringify(text)} })`,
    );
    using app = appWith(`server: { ${fields} }`);
    app.keyrail(['env', '--example']);
    app.write({ '.env': app.read('.env.example') });
    const { variables } = JSON.parse(app.keyrail(['env', '--format', 'json']).stdout);
    expect(variables).toMatchObject(
      values.map((value) => ({ value, source: expect.stringMatching(/^\.env/) })),
    );
  });
});

describe('keyrail run', () => {
  const node = (code: string, ...args: string[]) => [
    'run',
    '--',
    process.execPath,
    '-e',
    code,
    '--',
    ...args,
  ];

  test('passes values, arguments and the exit code, and leaves standard output to the child', () => {
    using app = new Project({
      ...files,
      '.env.development': 'junk',
      'env.ts': envModule(definition, `console.log('noise'); setInterval(() => {}, 1000);`),
    });
    const args = ['a b', '$KEY', '--help', '', '--', '"*"'];
    const code =
      'console.log(JSON.stringify([process.env.HOOK, ...process.argv.slice(1)])); process.exit(7)';
    const { status, stdout, stderr } = app.keyrail(node(code, ...args), development);
    expect([status, JSON.parse(stdout)]).toEqual([7, ['/a?xyzzy1', ...args]]);
    expect(stderr).toMatch(/^noise\n.env.development:1:1 warning env-line-skipped/);
  });

  test('does not run with an invalid environment', () => {
    using app = appWith(definition, { '.env': 'NEXT_PUBLIC_API=nope' });
    expect(app.keyrail(node('console.log(1)'))).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('.env:1: NEXT_PUBLIC_API must be a URL'),
    });
  });

  test('needs no schema, but needs a command', () => {
    using app = new Project({ '.env': 'A=1' });
    expect(app.keyrail(node('console.log(process.env.A)')).stdout).toBe('1\n');
    expect(app.keyrail(['run', 'node']).status).toBe(2);
    expect(app.keyrail(['run', '--', 'keyrail-no-such-command'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('there is no such command'),
    });
  });

  test.skipIf(process.platform === 'win32').each([
    ['SIGTERM', 'process.on("SIGTERM", () => process.exit(3));', [3, null]],
    ['SIGINT', 'process.on("SIGINT", () => process.exit(4));', [4, null]],
    ['SIGHUP', '', [null, 'SIGHUP']],
  ])('passes %s to the child, and ends as the child does', async (signal, handler, ending) => {
    using app = new Project();
    const args = node(`${handler} console.log('ready'); setTimeout(() => {}, 60_000)`);
    const child = spawn(process.execPath, [join(repo, 'dist/cli.js'), ...args], { cwd: app.dir });
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await once(child, 'close')).toEqual(ending);
  });
});

test('env and run take named files', () => {
  using app = appWith('server: { A: field.string() },', {
    '.env': 'A=usual',
    'a.env': 'A=a',
    'b.env': 'A=b',
  });
  const named = ['--env-file=a.env', '-e', 'b.env'];
  expect(app.keyrail(['env', ...named]).stdout).toContain('A  b  b.env:1, overrides a.env:1\n');
  expect(app.keyrail(['run', ...named, '--', process.execPath, '-p', 'process.env.A']).stdout).toBe(
    'b\n',
  );
  expect(app.keyrail(['env', '-e', 'none.env'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none.env'),
  });
});
