import { expect, test } from 'vitest';
import { Project } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { planEnvInit } from '../../src/env/draft.js';
import { escapedFinder } from '../../src/env/find-escaped.js';
import { appWith, checkEnv } from './support.js';

async function check(definition, files, code, options = {}) {
  using app = appWith(definition, files);
  const { diagnostics } = await checkEnv(loadProject(undefined, app.dir), options);
  expect(JSON.stringify(diagnostics)).not.toMatch(/xyzzy/i);
  return diagnostics.filter((each) => each.code === code);
}

test('keyrail env prints no secret that stands in another value or in a reference', () => {
  using app = appWith(
    `server: { HOST: field.string({ secret: false }), B: field.string(), C: field.string(), JDBC: field.string(),
      PW: field.string({ secret: true }), PIN: field.string({ secret: true }), OK: field.string() }`,
    {
      '.env': `HOST="abc\nPW=xyzzy1"\nB='b\n# other = xyzzy2'\nC=cPW=xyzzy3\nPIN=a\${XYZZY}b
JDBC=jdbc:pg://h/db?password=xyzzy4\nOK=/a?b=c`,
    },
  );
  for (const args of [['env'], ['env', '--format', 'json']]) {
    const { output } = app.keyrail(args);
    expect(output).not.toMatch(/xyzzy/i);
    expect(output).toContain('/a?b=c');
    expect(output).toContain('PIN → …');
  }
});

test('a draft copies no credential from a value or a comment', () => {
  const values = [
    'jdbc:postgresql://h/db?user=a&password=xyzzy1',
    'Protocol=https;AccountName=a;AccountKey=xyzzy2==',
    'https://h/a?api_key=xyzzy3',
    '{"user":"a","password":"xyzzy4"}',
    'me:xyzzy5@tcp(db)/shop',
    'https://xyzzy6@git.example/a',
    '"open\nPW=xyzzy7"',
  ];
  const comments = [
    'old key: sk_live_xyzzy',
    'was (ghp_xyzzyaaaaaaaaaaaaaaaaaaaa)',
    'password: xyzzy',
    'try xyzzy1a2b3c4d5e6f7a8b9c',
  ];
  using app = new Project({
    '.env.example': [
      ...values.map((value, at) => `V${at}=${value}`),
      ...comments.map((comment, at) => `# ${comment}\nC${at}=1`),
      'XYZZY234======',
      '# Get a key: https://example.com/keys\nSITE=http://localhost:3000/@me',
    ].join('\n'),
  });
  const [draft] = planEnvInit(loadProject(undefined, app.dir)).files.values();
  expect(draft).not.toMatch(/xyzzy/i);
  expect(draft.match(/secret: true/g)).toHaveLength(values.length);
  expect(draft).toMatch(/example: 'http:\/\/localhost:3000\/@me',\s+description: 'Get a key/);
});

test("a build is searched for a list's items and a JSON's strings, but not for what describes them", async () => {
  const json = {
    type: 'service_account',
    project_id: 'shop-12345',
    token_uri: 'https://auth.example/token',
    a: [{ b: 'xyzzy-inner1' }],
    password: 'xyzzyword',
  };
  const files = {
    '.env': `L=xyzzy-one;xyzzy-two\nJ='${JSON.stringify(json)}'`,
    'dist/a.js': '"xyzzy-two"',
    'dist/b.js': '"xyzzy-inner1"',
    'dist/c.js': '"xyzzyword"',
    'dist/clean.js': '["service_account","shop-12345","https://auth.example/token"]',
  };
  const definition = `server: { L: field.list({ secret: true, separator: ';' }), J: field.json({ secret: true }) }`;
  const found = await check(definition, files, 'env-secret-leaked', { buildDir: 'dist' });
  expect(found.map(({ file, key }) => `${file} ${key}`)).toEqual([
    'dist/a.js L',
    'dist/b.js J',
    'dist/c.js J',
  ]);
});

test.each([
  ['café<1', String.raw`caf\xE9<1`],
  ['café<1', String.raw`caf\u00e9\u003C1`],
  ['café<1', 'caf&#233;&lt;1'],
  ['café 1', 'caf%C3%A9+1'],
  ['a😀b😀', String.raw`a\ud83d\uDE00b\u{1F600}`],
  ["a'/\\\n$", String.raw`a\'\/\\\n\$`],
  ['a"\\é', JSON.stringify(JSON.stringify('a"\\é')).slice(3, -3)],
  ['é+'.repeat(5000), String.raw`\xe9+`.repeat(5000)],
])('a text is found however it is escaped: %#', (text, written) => {
  expect(escapedFinder(text)(Buffer.from(`é=${written};`))).toBe('é=');
  expect(escapedFinder(`${text}!`)(Buffer.from(`é=${written};`))).toBeUndefined();
});

test('a public switch, amount, link or label is no secret, whatever its name', async () => {
  const harmless = [
    'ENABLE_PASSWORD_LOGIN=true',
    'FORGOT_PASSWORD=/forgot',
    'SHOW_PASSWORD=',
    'AUTH_PASSWORD=off',
    'NEW_PASSWORD=/new',
    'PASSWORD_HINT=abc',
    'SECRET_SANTA_YEAR=2027',
    'LABEL_PASSWORD=Your password',
    'FETCH_CREDENTIALS=include',
    'ME=http://localhost:3000/@me',
    'LOGIN=/in?password=reset',
    'MAP=https://m.example/?access_token=pk.1',
  ];
  const harmful = [
    'ADMIN_PASSWORD=123456',
    'AWS_SECRET_ACCESS_KEY=',
    'DB=Server=h;Password=xyzzy',
    'HOST="a\nPIN=xyzzy"',
  ];
  const found = await check(
    'public: { LOGIN_PASSWORD: field.boolean() }, server: { PIN: field.string({ secret: true }) }',
    { '.env': [...harmless, ...harmful].map((line) => `NEXT_PUBLIC_${line}`).join('\n') },
    'env-public-secret',
  );
  expect(found.map(({ key }) => key)).toEqual(
    harmful.map((line) => `NEXT_PUBLIC_${line.split('=')[0]}`),
  );
});

test('an unset reference is a warning in a check', async () => {
  const files = { '.env.production': 'A=${CI_VALUE}\nPIN=a${XYZZY}b' };
  const found = await check(
    'server: { PIN: field.string({ secret: true }) }',
    files,
    'env-reference-unset',
  );
  expect(found.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
});
