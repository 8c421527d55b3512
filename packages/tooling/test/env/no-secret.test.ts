import fs from 'node:fs';
import { format } from 'node:util';
import { loadEnvFiles } from '@keyrail/env/node';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { commands } from '../../src/commands/index.js';
import { loadProject } from '../../src/config/load.js';
import { buildEnv } from '../../src/env/build.js';
import { exampleHeader } from '../../src/env/example.js';
import { appWith, envModule } from './support.js';

afterEach(() => vi.restoreAllMocks());

const [upper, lower, digits] = [
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  'abcdefghijklmnopqrstuvwxyz',
  '0123456789',
];
const alphabets = [
  `${upper}${lower}${digits}+/`,
  `${upper}${lower}${digits}-_`,
  `${upper}234567`,
  `${upper}${digits}__`,
  `${digits}abcdef`,
  `${lower}__`,
  `${upper}${lower}${digits}!#$%&*:;<>?@^{}|~. `,
  'абвгдежзиклмнопрстуфäöüß密码钥匙',
];

const word = fc
  .constantFrom(...alphabets)
  .chain((letters) =>
    fc.noBias(fc.string({ unit: fc.constantFrom(...letters), minLength: 10, maxLength: 24 })),
  );
const secret = fc.record({ a: word, b: word, pad: fc.constantFrom('', '=', '==', '======') });

/** The ways in which a secret ends up in a file. */
const mistakes = [
  ({ a, pad }) => `KEY=\n${a}${pad}`,
  ({ a, b }) => `KEY=\n${a}=${b}`,
  ({ a, b }) => `UNDECLARED=\n\n${a}=${b}#${b}`,
  ({ a, b }) => `KEY=\n${a}: ${b}`,
  ({ a, pad }) => `${a}${pad}\n${a}${pad}`,
  ({ a, b, pad }) => `KEY=${a}\n${b}${pad}`,
  ({ a, b }) => `KEY=${a}\\\n${b}="${a}`,
  ({ a, b, pad }) => `KEY="${a}\n\n${b}=${a}${pad}`,
  ({ a, b, pad }) => `KEY=${a}\n${b}${pad}"`,
  ({ a, b, pad }) => `KEY=-----BEGIN KEY-----\n${a}\n${b}${pad}\n-----END KEY-----`,
  ({ a, b }) => `KEY=${a}#${b}`,
  ({ a, b }) => `KEY=${a} #${b}`,
  ({ a, b }) => `# ${a}\n# KEY=${b}`,
  ({ a, b }) => `KEY=${a}\${${b}}${a}`,
  ({ a, b }) => `UNDECLARED=${a}\${${b}:?${a}}`,
  ({ a, b }) => `KEY=\n${a}=${b}\${${a}}\n${b}=x\${${b}x}`,
  ({ a, b }) => `NEXT_PUBLIC_OTHER=sk_live_${a}${b}`,
  ({ a, b }) => `COUNT=${a}\nJSON={"a":"${b}`,
  ({ a, b }) => `HOST="example.com\n${a}\n${b}"`,
  ({ a }) => `HOST=example.comKEY=${a}`,
];

const definition = `server: { KEY: field.string({ secret: true, optional: true }), HOST: field.string({ optional: true }),
  COUNT: field.integer({ secret: true, optional: true }), JSON: field.json({ secret: true, optional: true }) }`;

/** Runs a command in this process, since a new one for each would take minutes. */
async function outputOf(app, [name, ...args]: string[]) {
  const lines = [];
  for (const method of ['log', 'warn', 'error'])
    vi.spyOn(console, method).mockImplementation((...parts) => lines.push(format(...parts)));
  vi.spyOn(process, 'exit').mockImplementation(() => undefined);
  const { run } = await commands[name].load();
  await run(['--config', app.path('keyrail.config.json'), ...args]).catch((error) =>
    lines.push(error.message),
  );
  return lines.join('\n');
}

const everyCommand = [
  ...['text', 'json', 'sarif', 'github'].map((each) => ['check', '--all', '--format', each]),
  ['check', '--update-baseline'],
  ['env'],
  ['env', '--format', 'json'],
  ['env', '--check'],
  ['env', '--example'],
  ['run', '--', 'keyrail-has-no-such-command'],
  ['status'],
  ['init'],
];

async function everyMessage(app, some = everyCommand) {
  const outputs = [];
  for (const args of some) outputs.push(await outputOf(app, args));
  const project = loadProject(undefined, app.dir);
  await buildEnv(project, { mode: 'production', order: 'vite' }).catch((error) =>
    outputs.push(error.message),
  );
  try {
    outputs.push(format(loadEnvFiles({ dir: app.dir }).diagnostics));
  } catch (error) {
    outputs.push(format(error));
  }
  if (app.exists('keyrail.baseline.json')) outputs.push(app.read('keyrail.baseline.json'));
  return outputs.join('\n');
}

function leaks(output: string, secrets) {
  const pieces = secrets
    .flatMap(({ a, b }) => [a, b])
    .flatMap((text) => Array.from({ length: text.length - 6 }, (_, at) => text.slice(at, at + 7)));
  return pieces.filter((piece) => output.includes(piece));
}

test('no command prints a piece of a secret from a broken file', async () => {
  const seen = [];
  const order = fc.shuffledSubarray([...mistakes.keys()], { minLength: mistakes.length });
  const secrets = fc.array(secret, { minLength: mistakes.length, maxLength: mistakes.length });
  const property = fc.asyncProperty(order, secrets, async (indexes, planted) => {
    const texts = indexes.map((index) => mistakes[index](planted[index]));
    const files = Object.fromEntries(texts.map((text, at) => [`.env.mode${at}`, text]));
    using app = appWith(definition, {
      'keyrail.config.json': {},
      ...files,
      '.env': texts[0],
      '.env.local': texts[1],
      '.env.example': `${exampleHeader}\n${texts[2]}`,
    });
    const listings = texts.map((_, at) => ['env', '--env-file', app.path(`.env.mode${at}`)]);
    const output = await everyMessage(app, [...listings, ...everyCommand]);
    seen.push(output);
    expect(leaks(output, planted)).toEqual([]);
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.KEYRAIL_RUNS ?? 6),
    endOnFailure: true,
  });
  for (const code of [
    'unknown',
    'duplicate',
    'value-cut',
    'quote-unclosed',
    'reference-unset',
    'invalid',
  ])
    expect(seen.join('\n')).toContain(`env-${code}`);
}, 600_000);

test("no command prints a piece of a secret from the module's own error", async () => {
  const failures = [
    'JSON.parse(key)',
    'BigInt(key)',
    'new RegExp(`(${key}`)',
    'throw key',
    'throw { message: key }',
    'throw new Error(`Bad key ${key.slice(2)}`)',
    'throw Object.assign(new Error(), { name: key })',
    'undefined[key]',
    'await import(key)',
    'createEnv(schema).env(key)',
    'defineEnv({ server: { N: field.integer({ default: key }) } })',
  ];
  const planted = fc.sample(secret, { seed: 1, numRuns: failures.length });
  for (const [index, code] of failures.entries()) {
    using app = appWith('', {
      'keyrail.config.json': {},
      'src/env.ts': envModule(definition, `const key = createEnv(schema).env('KEY'); ${code}`),
      '.env': `KEY='${planted[index].a}'`,
    });
    const output = await everyMessage(app, [['check'], ['env'], ['run', '--', 'none']]);
    expect(output, code).toContain('Could not load src/env.ts');
    expect(leaks(output, planted), code).toEqual([]);
  }
});

test.each([
  '(async () => JSON.parse(key))()',
  'Promise.reject(key)',
  'setTimeout(() => { throw new Error(key); })',
  "import('node:fs/promises').then((fs) => fs.readFile(key))",
])('no command prints a secret from an error that the module leaves uncaught: %s', (code) => {
  const planted = { a: 'Zq81hhKs02xx', b: '' };
  using app = appWith('', {
    'src/env.ts': envModule(definition, `const key = createEnv(schema).env('KEY'); ${code}`),
    '.env': `KEY=${planted.a}`,
  });
  for (const args of [['check'], ['env'], ['run', '--', 'sleep', '20']]) {
    const { status, output } = app.keyrail(args);
    expect(output).toContain('keyrail: Uncaught error after running src/env.ts');
    expect([status, leaks(output, [planted])]).toEqual([2, []]);
  }
});

test("run ends its command when the module's error ends Keyrail", () => {
  using app = appWith('', {
    'src/env.ts': envModule(
      '',
      `import fs from 'node:fs';
setInterval(() => { if (fs.existsSync('started')) throw new Error('Too late'); }, 10);`,
    ),
    'main.js': `import fs from 'node:fs';
process.on('SIGTERM', () => { console.log('ended'); process.exit(); });
setTimeout(() => {}, 20_000);
fs.writeFileSync('started', '');`,
  });
  const { stdout, stderr } = app.keyrail(['run', '--', 'node', 'main.js']);
  expect(stderr).toContain('Error at src/env.ts:6: Too late');
  expect(stdout).toBe('ended\n');
});

test.each([
  ['JSON.parse("x")', 'SyntaxError at src/env.ts:5. Its message is not shown'],
  [
    "throw new Error('Set up the database first')",
    'Error at src/env.ts:5: Set up the database first',
  ],
  ['nowhere()', 'ReferenceError at src/env.ts:5: nowhere is not defined'],
  [
    "import { nope } from 'keyrail/env'; nope()",
    'TypeError at src/env.ts:5: nope is not a function',
  ],
  ["import 'not-installed'", "Cannot find module 'not-installed'. If it is a package, install"],
  ['const x = ;', 'src/env.ts:5:11: Unexpected token'],
])("a module's error keeps what its source has too: %s", async (code, message) => {
  using app = appWith('', { 'keyrail.config.json': {}, 'src/env.ts': envModule('', code) });
  expect(await outputOf(app, ['env'])).toContain(`Could not load src/env.ts: ${message}`);
});

test('a name is shown where it is declared or plainly a name, and old baselines still match', async () => {
  using app = appWith(definition, {
    'keyrail.config.json': {},
    '.env': 'OLD=1\nBLANK=\nAFTER_BLANK=1\nHOST=a#b\nLAST=1',
  });
  const found = async () =>
    JSON.parse(await outputOf(app, ['check', '--format', 'json'])).diagnostics.map(
      ({ line, key }) => `${line} ${key ?? ''}`,
    );
  expect(await found()).toEqual(['1 OLD', '2 ', '3 ', '4 HOST', '5 LAST']);
  const findings = ['OLD', 'BLANK', 'AFTER_BLANK'].map((key) => [
    'env-unknown',
    '.env',
    key,
    'warning',
  ]);
  fs.writeFileSync(app.path('keyrail.baseline.json'), JSON.stringify({ version: 1, findings }));
  expect(await found()).toEqual(['4 HOST', '5 LAST']);
});
