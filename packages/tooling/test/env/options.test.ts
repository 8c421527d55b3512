import { expect, test } from 'vitest';
import { loadProject } from '../../src/config/load.js';
import { buildEnv } from '../../src/env/build.js';
import { appWith, checkEnv } from './support.js';

const definition = `shared: { REGION: field.string({ default: 'eu' }) },
  server: {
    proxy: field.url({ name: 'https_upstream', optional: true }),
    COOKIE: field.string({ devDefault: 'laptop' }),
    PW: field.string({ secret: true, file: true }),
    STORAGE: field.oneOf(['disk', 's3'], { default: 'disk' }),
    BUCKET: field.string({ optional: true }),
    MAX: field.integer({ default: 5 }),
  },
  rules: [
    { when: 'STORAGE', is: 's3', require: ['BUCKET'] },
    { check: (env) => env('MAX') > env('REGION').length, message: 'Too low.' },
  ],`;
const files = {
  '.env': 'PW_FILE=pw.txt\nhttps_upstream=http://a.example',
  'pw.txt': 'xyzzy-123\n',
};
const unknownMode = { NODE_ENV: undefined };
const projectOf = (app) => {
  app.write({ 'keyrail.config.json': {} });
  return loadProject(app.path('keyrail.config.json'));
};

test('keyrail env shows where each value is from, and fails as createEnv does', () => {
  using app = appWith(definition, files);
  expect(app.keyrail(['env', '--mode', 'test'], { BUCKET: 'a/xyzzy-123' })).toMatchObject({
    status: 0,
    output: `Mode test, with .env.

REGION          eu                default
https_upstream  http://a.example  .env:2
COOKIE          laptop            devDefault
PW              [secret]          PW_FILE (.env:1)
STORAGE         disk              default
BUCKET          [secret]          shell
MAX             5                 default
`,
  });
  const { status, stdout } = app.keyrail(['env', '--format', 'json'], {
    ...unknownMode,
    STORAGE: 's3',
    PW: 'xyzzy',
  });
  const { issues, variables } = JSON.parse(stdout);
  expect([status, issues.map(({ name }) => name), variables[0].kind]).toEqual([
    1,
    ['COOKIE', 'PW', 'BUCKET'],
    'shared',
  ]);
  expect(stdout).not.toContain('xyzzy');
});

test('keyrail env says that no mode is set when that keeps a devDefault from applying', () => {
  using app = appWith(definition, files);
  expect(app.keyrail(['env'], unknownMode).stderr).toContain('or pass --mode development.');
  expect(app.keyrail(['env'], { NODE_ENV: 'staging' }).stderr).not.toContain('--mode');
});

test('the command of keyrail run gets the devDefault of --mode, unless NODE_ENV says otherwise', () => {
  using app = appWith(definition, {
    ...files,
    'app.mjs': `import { createEnv, defineEnv, field } from 'keyrail/env';
const server = { A: field.string({ devDefault: 'laptop', default: 'server' }) };
console.log(createEnv(defineEnv({ server })).env('A'));`,
  });
  const run = (mode: string, shell: object) =>
    app.keyrail(['run', '--mode', mode, '--', process.execPath, 'app.mjs'], {
      COOKIE: 'set',
      ...unknownMode,
      ...shell,
    }).stdout;
  expect(run('development', {})).toBe('laptop\n');
  expect(run('development', { NODE_ENV: 'production' })).toBe('server\n');
  expect(run('staging', { KEYRAIL_MODE: 'development' })).toBe('server\n');
});

test('the example tells of each option, and holds no devDefault', () => {
  using app = appWith(definition);
  app.keyrail(['env', '--example']);
  expect(app.read('.env.example')).toContain(`https_upstream=

# Required.
# Has a default for when NODE_ENV is development or test.
COOKIE=

# Required. Secret.
# Or set PW_FILE to the path of a file that holds it.
PW=
`);
  expect(app.read('.env.example')).toContain('# Required when STORAGE is s3.\nBUCKET=\n');
});

test('a build applies rules and no devDefault, and ships shared variables', async () => {
  using app = appWith(definition, { ...files, '.env.production': 'STORAGE=s3' });
  const build = (mode) => buildEnv(projectOf(app), { mode, order: 'next' });
  await expect(build('production')).rejects.toMatchObject({
    issues: [{ name: 'COOKIE' }, { name: 'BUCKET' }],
  });
  expect((await build('development')).publicValues).toBe('["Map",[0,[0,"REGION","eu"]]]');
});

test('check knows NAME_FILE, judges rules on written values, and finds a mounted secret in a build', async () => {
  using app = appWith(definition, {
    ...files,
    '.env.production':
      'STORAGE=s3\nMAX=1\nCOOKIE="encrypted:BMadeUpCipherText=="\nDOTENV_PUBLIC_KEY=02ab',
    '.env.staging': 'PW=other',
    'out/a.js': '"xyzzy-123"',
  });
  const { diagnostics } = await checkEnv(projectOf(app), { buildDir: 'out' });
  expect(diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`).sort()).toEqual([
    'env-invalid .env.production:2',
    'env-invalid .env.staging:1',
    'env-secret-leaked out/a.js:1',
    'env-value-encrypted .env.production:3',
  ]);
});

test('keyrail run hands over no ciphertext, and warns of text in quotes', () => {
  const cipher = '"encrypted:BMadeUpCipherText=="';
  using app = appWith('server: { A: field.string(), Q: field.string() },', {
    '.env': `A=${cipher}\nB=${cipher}`,
  });
  const { status, stdout, stderr } = app.keyrail(['run', '--', process.execPath, '-p', '1'], {
    Q: '"xyzzy"',
  });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.split('\n')).toEqual([
    expect.stringContaining('Q is in quotes'),
    'Invalid environment:',
    expect.stringContaining('.env:1: A is encrypted with dotenvx. Put `dotenvx run --` before'),
    expect.stringContaining('.env:2: This value is encrypted'),
    '',
  ]);
});

test('check knows both paths of a merged variable', () => {
  using app = appWith(
    `extends: [defineEnv({ server: { db: { url: field.url({ optional: true }) } } })],
    override: ['DB_URL'],
    server: { DB_URL: field.url(), IDLE: field.string({ name: 'idle' }) },`,
    { 'src/use.ts': "import { config } from './env.js';\nconfig('db.url');" },
  );
  app.write({ 'src/env.ts': app.read('src/env.ts').replace('{ env }', '{ config }') });
  const { diagnostics } = JSON.parse(app.keyrail(['check', '--format', 'json']).stdout);
  expect(diagnostics).toMatchObject([{ code: 'env-unused', key: 'idle' }]);
});
