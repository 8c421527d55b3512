import { inspect, parseEnv } from 'node:util';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Files, Project } from '../../../test/support/project.js';
import { parseEnvText } from '../src/files/parse.js';
import { loadEnvFiles } from '../src/node.js';
import { failure } from './support.js';

function load(files: Files | string, options = {}) {
  using project = new Project(typeof files === 'string' ? { '.env': files } : files, {
    link: false,
  });
  return loadEnvFiles({ shell: {}, ...options, dir: project.path(options.dir ?? '.') });
}

describe('order', () => {
  const names = [
    '.env',
    '.env.local',
    '.env.test',
    '.env.test.local',
    '.env.prod',
    '.env.prod.local',
  ];
  const files = Object.fromEntries(names.map((name) => [name, `\nA=${name}`]));

  test.each([
    [{ mode: 'prod' }, '.env.prod.local .env.local .env.prod .env'],
    [{ shell: { NODE_ENV: 'test' } }, '.env.test.local .env.test .env'],
    [{ mode: 'test', order: 'vite' }, '.env.test.local .env.test .env.local .env'],
    [{}, '.env.local .env'],
  ])('%j', (options, expected) => {
    const [first, ...rest] = expected.split(' ');
    const { values, origins, files: read } = load(files, options);
    expect([values.A, read.join(' ')]).toEqual([first, expected]);
    const overrides = rest.map((file) => ({ file, line: 2 }));
    expect(origins.A).toEqual({ file: first, line: 2, overrides });
  });

  test('the shell wins, even when blank, and nothing is changed', () => {
    const before = { ...process.env };
    const shell = Object.freeze({ A: '', C: 'c', B: undefined });
    const { values, origins } = load('A=1\nB=2', { shell });
    expect(values).toEqual({ A: '', B: '2', C: 'c' });
    expect(origins.A).toEqual({ overrides: [{ file: '.env', line: 1 }] });
    expect(load('KEYRAIL_X=1', { shell: undefined }).values).toEqual({ ...before, KEYRAIL_X: '1' });
    expect({ ...process.env }).toEqual(before);
  });

  test("a monorepo's files rank below all of the app's", () => {
    const { values, origins } = load(
      { '.env.local': 'A=root\nB=root', 'apps/web/.env': 'A=${B}-app', '.env/pyvenv.cfg': '' },
      { dir: 'apps/web', root: '../..' },
    );
    expect(values).toEqual({ A: 'root-app', B: 'root' });
    expect(origins.B.file).toBe('../../.env.local');
  });

  test("named files replace the mode's, the last one wins, and each must exist", () => {
    const all = { '.env': 'C=c', 'a.env': 'A=a\nB=${A}', 'ci/b.env': 'A=b' };
    expect(() => load(all, { files: 'a.env' })).toThrow('The files must be an array');
    const { values, files, diagnostics } = load(all, { files: ['a.env', 'ci/b.env'] });
    expect([values, files, diagnostics]).toEqual([{ A: 'b', B: 'b' }, ['ci/b.env', 'a.env'], []]);
    for (const name of ['none.env', 'ci']) {
      expect(failure(() => load(all, { files: [name] })).message).toContain('There is no file at');
    }
  });

  test.each(['../x', 'local', ''])('%j is no mode', (mode) => {
    expect(() => load('', { mode })).toThrow('cannot be a mode');
  });
});

describe('expansion', () => {
  const hash = '$2b$10$N9qo8uLOickgx2ZMRZoMye.IjZAgcfl7p92ldGxad68LJZdL17lhWy';

  test.each([
    ['${B}/$B/"$B"', 'b/b/"b"'],
    ['${B:-d} ${EMPTY:-d} ${NONE:-d} [${EMPTY}${NONE:-}]', 'b d d []'],
    ['${NONE:-${NONE:-$B}}!', 'b!'],
    ['${B:-${NONE}}', 'b'],
    ['${NONE:-{"a":1}}', '{"a":1}'],
    ["'${B} \\$B'", '${B} \\$B'],
    ['"\\${B} \\$B"', '${B} $B'],
    ['pa$word', 'pa$word'],
    [hash, hash],
    ['$& $$ $ $constructor', '$& $$ $ $constructor'],
    ['${B-d}|${EMPTY-d}|${NONE-d}', 'b||d'],
    ['${B:+x}|${EMPTY:+x}|${NONE:+x}', 'x||'],
    ['${B+x}|${EMPTY+x}|${NONE+x}', 'x|x|'],
    ['${B:?why}|${B?}|${EMPTY?why}', 'b|b|'],
    ['${B:+-${NONE-a:-b}}|${NONE:+${NONE:?}}', '-a:-b|'],
    ['${A:+$A,}own', 'own'],
    ['$(echo hi) `echo hi`', '$(echo hi) `echo hi`'],
    ['${SHELL_VALUE} ${LITERAL}', '${B}\\$ $B'],
    ['${A:-own}', 'own'],
  ])('%s', (written, value) => {
    const text = `A=${written}\nB=b\nEMPTY=\nLITERAL='$B'`;
    const { values } = load(text, { shell: { SHELL_VALUE: '${B}\\$' } });
    expect([values.A, values.SHELL_VALUE]).toEqual([value, '${B}\\$']);
  });

  test.each(['${NONE?hunter2}', '${NONE:?hunter2}', '${EMPTY:?hunter2}', '${A:?hunter2}'])(
    '%s stops, and does not show its reason',
    (written) => {
      const { message } = failure(() => load(`EMPTY=\nA=${written}`));
      expect(message).toMatch(/\.env:2: A refers to \w+, which is not set/);
      expect(message).not.toContain('hunter2');
    },
  );

  test.each([
    '${}',
    '${hunter2/a/b}',
    '${hunter2:=x}',
    '${ hunter2 }',
    '${{hunter2.URL}}',
    '${1}',
    '${hunter2:-x',
    '${NONE:-${hunter2%}}',
  ])('%s is refused', (written) => {
    const { message } = failure(() => load(`\nA=${written}`));
    expect(message).toContain('.env:2: This value has a ${…} that cannot be expanded.');
    expect(message).not.toContain('hunter2');
  });

  test('a ${ with no end may be a password, so it stays, with a warning', () => {
    const { values, diagnostics } = load('A=x${hunter2');
    expect(values.A).toBe('x${hunter2');
    expect(diagnostics[0]).toMatchObject({ code: 'env-reference-unclosed', line: 1 });
    expect(JSON.stringify(diagnostics)).not.toContain('hunter2');
  });

  test('goes across files, to the value that wins', () => {
    const files = {
      '.env': 'URL=$HOST:$PORT\nHOST=a\nPORT=1\nL=x',
      '.env.local': 'HOST=b\nL=$L,$URL',
    };
    expect(load(files, { shell: { PORT: '2' } }).values).toMatchObject({ URL: 'b:2', L: 'x,b:2' });
    expect(load('A=${NONE}', { shell: { A: '1' } }).values).toEqual({ A: '1' });
  });

  test('a cycle or an unset name is an error that names the chain', () => {
    const text = 'A=${B}\nB=$C\nC=${A}\nD=${E}\nE=${NONE}\nF=${F}';
    expect(failure(() => load(text)).message.split('\n')).toEqual([
      'Invalid environment:',
      '  .env:3: C is part of a cycle: A → B → C → A.',
      expect.stringContaining('.env:5: E refers to NONE, which is not set: D → E → NONE.'),
      '  .env:6: F is part of a cycle: F → F.',
    ]);
  });

  test.each([
    ['PW=ab${XYZZY}cd', 'PW → ….'],
    ['API_KEY=a:${XYZZY}', 'API_KEY → ….'],
    ['A=pg://me:ab${XYZZY}@db', 'A → ….'],
    ['A=Server=h;Password=${XYZZY}1', 'A → ….'],
    ['PW=${OTHER}', 'PW → OTHER.'],
    ['DATABASE_URL=pg://me:${DB_PASS}@db', 'DATABASE_URL → DB_PASS.'],
    ['DATABASE_URL=pg://${HOST}/db', 'DATABASE_URL → HOST.'],
    ['A=http://h:80/v${VERSION}x', 'A → VERSION.'],
  ])('an unset name is shown unless it may be part of a secret: %s', (text, chain) => {
    const { message } = failure(() => load(text));
    expect(message).toContain(chain);
    expect(message).not.toContain('XYZZY');
  });

  const lines = (length, line) => Array.from({ length }, (_, at) => line(at)).join('\n');
  test.each([
    [`${lines(60, (at) => `V${at}=$V${at + 1}$V${at + 1}`)}\nV60=x`, 'more than 1 MiB'],
    [`B=${'x'.repeat(500_000)}\n${lines(100, (at) => `V${at}=$B`)}`, 'past 16 MiB'],
    [lines(20_000, (at) => `V${at}=$V${at + 1}`), 'references deep'],
    [`A=${'${N:-'.repeat(20_000)}${'}'.repeat(20_000)}`, 'references deep'],
    [`A=${'x'.repeat(1 << 20)}`, 'larger than the limit'],
  ])('size and depth are bounded: %#', (text, message) => {
    expect(failure(() => load(text)).message).toContain(message);
  });
});

describe('files as people save them', () => {
  const clean = 'A=ü\nKEY="-----BEGIN-----\nAB==\n-----END-----"\n__proto__=p\n';
  const utf16 = Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le');

  test.each([
    ['a BOM', `\ufeff${clean}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['export', clean.replace(/^(?=A=|KEY)/gm, 'export ')],
  ])('%s', (_, content) => {
    const { values, origins } = load({ '.env': content });
    expect(Object.entries(values)).toEqual([
      ['A', 'ü'],
      ['KEY', '-----BEGIN-----\nAB==\n-----END-----'],
      ['__proto__', 'p'],
    ]);
    expect(Object.values(origins).map(({ line }) => line)).toEqual([1, 2, 5]);
  });

  test('a legacy code page is refused', () => {
    const error = failure(() => load({ '.env': Buffer.from('A=1\nB=é', 'latin1') }));
    expect(error.message).toContain('.env:2: The file is not valid UTF-8');
  });

  test('any text gives the values that dotenv gives', () => {
    const pieces = [...'AB==\n\n\n \t"\'`#\\:n', 'export ', '\r\n', '\nA=', '\nB="', '"\n'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: 'max' }), (parts) => {
        const { assignments } = parseEnvText(parts.join(''), '.env');
        const values = Object.fromEntries(assignments.map(({ name, value }) => [name, value]));
        expect(values).toEqual(parse(parts.join('')));
      }),
      { seed: 1, numRuns: 20_000 },
    );
  });
});

describe('what dotenv does silently', () => {
  test.each([
    ['MY KEY=hunter2', 'env-line-skipped', 2],
    ['hunter2', 'env-line-skipped', 2],
    ['A=p#hunter2', 'env-value-cut', 2],
    ['A=#hunter2', 'env-value-cut', 2],
    ['A="hunter2', 'env-quote-unclosed', 2],
    ['A="hunter2\nB=2\nC=3"', 'env-quote-unclosed', 2],
    ['A=hunter2\nA=hunter2', 'env-duplicate', 3],
    ['A="C:\\hunter2\\new"', 'env-path-escaped', 2],
  ])('%j', (text, code, line) => {
    const { diagnostics } = load(`# first\n${text}`, { order: 'next' });
    expect(diagnostics).toMatchObject([{ code, file: '.env', line, severity: 'warning' }]);
    expect(JSON.stringify(diagnostics)).not.toContain('hunter2');
  });

  test('no line of an unquoted key is shown', () => {
    const text = 'KEY=-----BEGIN-----\nhunter2+/\nhunter2Q==\n-----END-----';
    const { diagnostics } = load(text);
    // Vite reads with Node's parser, and only an older one disagrees with dotenv on the third line.
    const readsAlike = parseEnv(text).hunter2Q === parse(text).hunter2Q;
    expect(diagnostics.map(({ line }) => line)).toEqual(readsAlike ? [2, 4] : [2, 4, 3]);
    expect(JSON.stringify(diagnostics)).not.toContain('hunter2');
  });

  test('a sound file has no diagnostics', () => {
    const text = `A=1 # note\nB="p#ss"#note\nC='C:\\new'\nD="a\\nb"\nE=\nF="-----\nAB=\n-----"\nG=\${A}`;
    expect(load(text).diagnostics).toEqual([]);
  });

  test('printing the result shows no value', () => {
    const result = load('A=hunter2');
    expect(JSON.stringify(result) + inspect(result)).not.toContain('hunter2');
    expect(inspect(result)).toContain("'.env'");
  });
});

test("the built entries share one EnvError and each other's overrides", () => {
  using project = new Project({
    '.env': 'A=${A}',
    'main.js': `import { createEnv, defineEnv, EnvError, feature } from 'keyrail/env';
      import { loadEnvFiles, withFlags } from 'keyrail/env/node';
      const schema = defineEnv({ flags: { a: feature.toggle() } });
      console.log(withFlags(schema, { a: true }, () => createEnv(schema).flag('a')));
      try { loadEnvFiles() } catch (error) { console.log(error instanceof EnvError, Error() instanceof EnvError) }`,
  });
  expect(project.node(['main.js']).output.replace(/\p{Cc}\[\d+m/gu, '')).toBe('true\ntrue false\n');
});
