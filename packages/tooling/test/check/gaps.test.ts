import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run as prune } from '../../src/commands/prune.js';
import { monorepo, usesI18next } from '../workspace/support.js';
import { findingsIn } from './support.js';

const en = { used: 'U', nav: { home: 'H', help: 'P' }, dead: 'D' };
const de = { ...en, old: 'O' };
const base = {
  'locales/en.json': en,
  'locales/de.json': de,
  'src/a.ts': `${usesI18next}i18next.t('used');`,
};
const code = (text) => ({ 'src/b.tsx': usesI18next + text });
const keysAfter = (project, ...args) => {
  project.in('.', 'prune', '--write', ...args);
  return Object.keys(project.json('locales/de.json'));
};

describe('a gap is named, and holds back every key in every locale', () => {
  test.each([
    ['a computed key', code('(key) => i18next.t(key)'), 'call-unresolved src/b.tsx'],
    ['a question about one', code('(key) => i18next.exists(key)'), 'call-unresolved src/b.tsx'],
    [
      'a table that is changed',
      code("const a = { k: 'used' }; a.k = load(); i18next.t(a.k)"),
      'call-unresolved src/b.tsx',
    ],
    [
      'a list that grows',
      code("const a = ['used']; a.push(load()); a.map((k) => i18next.t(k))"),
      'call-unresolved src/b.tsx',
    ],
    [
      'a default that is overridden',
      code("(o) => i18next.t({ k: 'used', ...o }.k)"),
      'call-unresolved src/b.tsx',
    ],
    [
      'a translator given to a package',
      code("import { map } from 'zod-i18n'; map({ t: i18next.t })"),
      'call-unresolved src/b.tsx',
    ],
    [
      'a translator under another name',
      code('const f = (say, k) => say(k); f(i18next.t, load())'),
      'call-unresolved src/b.tsx',
    ],
    [
      'one in a prop',
      code('const C = (p) => p.say(p.k); <C say={i18next.t} />'),
      'call-unresolved src/b.tsx',
    ],
    ['one that is stored', code('window.say = i18next.t'), 'call-unresolved src/b.tsx'],
    [
      'a whole bundle',
      code("i18next.getResourceBundle('de', 'translation')"),
      'call-unresolved src/b.tsx',
    ],
    [
      'a locale file that is walked',
      code("import de from '../locales/de.json'; flatten(de); function flatten() {}"),
      'call-unresolved src/b.tsx',
    ],
    [
      "another library's calls",
      code("import { useIntl } from 'react-intl'"),
      'call-unresolved src/b.tsx',
    ],
    ['a file that does not parse', code('}}'), 'source-invalid src/b.tsx'],
    [
      'a Pug template',
      { 'src/b.vue': '<template lang="pug">p {{ translate(k) }}</template>' },
      'source-invalid src/b.vue',
    ],
    [
      'a file that is too large',
      { 'src/b.js': `//${'x'.repeat(9 << 20)}` },
      'source-invalid src/b.js',
    ],
    [
      'a bundle with translations',
      { 'public/b.min.js': 'i18next.t(a)' },
      'source-invalid public/b.min.js',
    ],
    [
      'a glob that matches nothing',
      { 'keyrail.config.json': { sources: ['src', 'node_modules/kit/**'] } },
      'source-unreadable keyrail.config.json',
    ],
    [
      'a submodule that is not checked out',
      { '.gitmodules': '[submodule "kit"]\n\tpath = kit\n' },
      'source-unreadable kit',
    ],
    ['a broken link', {}, 'source-unreadable src/kit'],
  ])('%s', (name, files, finding) => {
    const project = monorepo({ ...base, ...files });
    if (name.includes('submodule')) fs.mkdirSync(project.path('kit'));
    if (name === 'a broken link') fs.symlinkSync('../vendor/kit', project.path('src/kit'));
    expect(project.findings()).toContain(`warning ${finding}`);
    const { stdout } = project.in('.', 'prune', '--write');
    expect(stdout).toContain(`  ${finding.split(' ')[1]}:`);
    expect(project.json('locales/de.json')).toEqual(de);
  });

  test('a cast to a key type', async () => {
    const findings = await findingsIn({
      ...base,
      ...code("import type { MessageKey } from 'keyrail/i18n'; load() as MessageKey<C>"),
    });
    expect(findings.map((each) => each.code)).toContain('call-unresolved');
  });

  test('a folder that may not be read stops the edit', async () => {
    const project = monorepo({ ...base, 'src/mail/a.ts': '' });
    const { readdirSync } = fs;
    // Root may read any folder, so the system's answer is stood in for.
    const spy = vi.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
      if (String(path).endsWith('mail'))
        throw Object.assign(new Error('denied'), { code: 'EACCES' });
      return readdirSync(path, options);
    });
    onTestFinished(() => spy.mockRestore());
    project.write({ 'keyrail.config.json': {} });
    await expect(
      prune(['--write', '--force', '--config', project.path('keyrail.config.json')]),
    ).rejects.toThrow('src/mail: The folder cannot be read (EACCES)');
    expect(project.json('locales/de.json')).toEqual(de);
  });
});

describe('what is no gap', () => {
  test.each([
    ['a computed key in a test', { 'src/b.test.ts': `${usesI18next}(key) => i18next.t(key)` }],
    [
      'a broken file that a "!" glob leaves out',
      { ...code('}}'), 'keyrail.config.json': { sources: ['!src/b.tsx'] } },
    ],
    ['a video named .ts', { 'src/b.ts': Buffer.alloc(4096) }],
    [
      "a translator among a hook's dependencies",
      code("import { useMemo } from 'react'; const { t } = i18next; useMemo(f, [t])"),
    ],
    [
      'locale files that go to i18next',
      code(
        "import de from '../locales/de.json'; i18next.addResourceBundle('de', 'translation', de)",
      ),
    ],
  ])('%s', (_, files) => {
    expect(keysAfter(monorepo({ ...base, ...files }))).toEqual(['used']);
  });
});

describe('a use that keeps its key', () => {
  const call = `${usesI18next}i18next.t('dead')`;
  test.each([
    ['in a dot folder', { 'app/.server/mail.ts': call }],
    ['in a folder named build', { 'build/mail.ts': call }],
    ['outside "sources"', { 'lib/a.ts': call, 'keyrail.config.json': { sources: ['src/**'] } }],
    [
      'in an installed package that "sources" names',
      {
        'node_modules/kit/a.js': call,
        'keyrail.config.json': { sources: ['src', 'node_modules/kit/*.js'] },
      },
    ],
    ['beside a long inline image', code(`const logo = '${'A'.repeat(20_000)}'; i18next.t('dead')`)],
    ['in a data file', { 'src/menu.json': [{ label: 'dead' }] }],
    ['in YAML', { 'menu.yml': '- label: dead\n' }],
    ['in a default text', code("i18next.t('used', { defaultValue: 'See $t(dead)' })")],
    [
      "in a component's inline template",
      code("const C = { template: `<p>{{ 'dead' | i18next }}</p>` }"),
    ],
    [
      'read from a locale file that another module exports',
      {
        'src/m.ts': "export { default as m } from '../locales/en.json'",
        ...code("import { m } from './m'; m.dead"),
      },
    ],
    [
      'read from a file that is imported by locale',
      code('(await import(`../locales/${lng}.json`)).default.dead'),
    ],
    ['read from disk', code("JSON.parse(read('locales/en.json')).dead")],
  ])('%s', (_, files) => {
    expect(keysAfter(monorepo({ ...base, ...files }))).toEqual(['used', 'dead']);
  });

  test('in a file that Git tracks although a .gitignore names it', () => {
    const project = monorepo({
      ...base,
      '.gitignore': 'gen',
      'gen/a.ts': call,
      'gen/b.ts': `${usesI18next}i18next.t('old')`,
    });
    execFileSync('git', ['init', '-q'], { cwd: project.dir });
    execFileSync('git', ['add', '-f', 'gen/a.ts'], { cwd: project.dir });
    expect(keysAfter(project)).toEqual(['used', 'dead']);
  });

  test.each([
    ['a call', "i18next.t('old')"],
    ['a translator of unknown origin', "({ t }) => t('old')"],
    ['a string', "const label = 'old'"],
    ['a hint', "// t('old')"],
  ])('that only a translation has: %s', (_, text) => {
    expect(keysAfter(monorepo({ ...base, ...code(text) }))).toEqual(['used', 'old']);
  });
});

describe('a comment', () => {
  test.each([
    ['above the call', '// keyrail-keys nav.*\ni18next.t(key)'],
    [
      'with a reason, above another comment',
      '// keyrail-keys nav.home, "nav.help" -- from the API\n// Why.\ni18next.t(\nkey)',
    ],
    ['after it', 'i18next.t(key) // keyrail-keys nav'],
    ['in JSX', '<p>\n{/* keyrail-keys nav.* */}\n{i18next.t(key)}</p>'],
    ["in the translator's scope", "// keyrail-keys h*\ni18next.getFixedT(null, null, 'nav')(key)"],
    [
      'with no list, where the keys are strings',
      "const keys = ['nav.home'];\n// keyrail-keys\ni18next.t(key)",
    ],
  ])('says which keys a call reaches: %s', (_, text) => {
    const project = monorepo({ ...base, ...code(text) });
    expect(project.findings().join()).not.toContain('call-unresolved');
    expect(keysAfter(project)).toEqual(['used', 'nav']);
  });

  test('with a misspelt key is reported, and settles nothing', () => {
    const project = monorepo({ ...base, ...code('// keyrail-keys nva.*\ni18next.t(key)') });
    expect(project.findings()).toContain('warning key-unknown src/b.tsx nva.*');
    expect(keysAfter(project)).toEqual(Object.keys(de));
  });

  test('settles only its own line', () => {
    const project = monorepo({
      ...base,
      ...code('// keyrail-keys nav.*\ni18next.t(a);\ni18next.t(b)'),
    });
    expect(keysAfter(project)).toEqual(Object.keys(de));
  });

  test("with no list in a wrapper leaves the gaps to the wrapper's callers", async () => {
    const wrapper =
      "// keyrail-keys\nconst say = (key) => i18next.t(key);\nsay('dead');\nsay(load());";
    const findings = await findingsIn({ ...base, ...code(wrapper) });
    expect(
      findings.filter((each) => each.code === 'call-unresolved').map(({ line }) => line),
    ).toEqual([5]);
  });

  test("such as // t('title') is read with its translator's scope", async () => {
    const findings = await findingsIn({
      'locales/en.json': { a: { title: '1' }, b: { title: '2' } },
      ...code("function f() {\nconst t = i18next.getFixedT(null, null, 'a');\n// t('title')\n}"),
    });
    expect(findings.map(({ key }) => key)).toEqual(['b.title']);
  });

  test('silences one finding on one line', async () => {
    const lines = [
      '// keyrail-disable-next-line key-unknown',
      "i18next.t('a');",
      "i18next.t('b');",
      "i18next.t('c'); // keyrail-disable-line",
      "i18next.t('d'); // keyrail-disable-line call-unresolved",
    ];
    const findings = await findingsIn({ ...base, ...code(lines.join('\n')) });
    expect(findings.filter((each) => each.code === 'key-unknown').map(({ key }) => key)).toEqual([
      'b',
      'd',
    ]);
  });

  test('that silences a gap does not let prune through it', () => {
    const project = monorepo({ ...base, ...code('i18next.t(key) // keyrail-disable-line') });
    expect(keysAfter(project)).toEqual(Object.keys(de));
  });
});

describe('prune with keys', () => {
  const files = { ...base, ...code('(key) => i18next.t(key)') };

  test('takes those that only a computed key could reach', () => {
    expect(keysAfter(monorepo(files), 'nav.*', 'old')).toEqual(['used', 'dead']);
  });

  test('keeps one that is in use, and says so', () => {
    expect(monorepo(files).in('.', 'prune', 'used', '--write').stdout).toContain(
      'Kept 1 key in use: used.',
    );
  });

  test('keeps one that code which was not read could reach', () => {
    expect(keysAfter(monorepo({ ...base, ...code('}}') }), 'dead')).toEqual(Object.keys(de));
  });

  test('refuses a name that matches nothing', () => {
    expect(monorepo(files).in('.', 'prune', 'daed')).toMatchObject({
      status: 2,
      output: expect.stringContaining('No key matches "daed"'),
    });
  });
});

describe('rename beside a gap', () => {
  test('keeps the old key in every locale, until --force', () => {
    const project = monorepo({ ...base, ...code('(key) => i18next.t(key)') });
    expect(project.in('.', 'rename', 'used', 'taken').stdout).toContain(
      'The old key stays beside the new one',
    );
    expect(project.json('locales/de.json')).toMatchObject({ used: 'U', taken: 'U' });
    expect(project.read('src/a.ts')).toContain("'taken'");
    project.in('.', 'rename', 'used', 'taken', '--force');
    expect(Object.keys(project.json('locales/de.json'))).toEqual(['taken', 'nav', 'dead', 'old']);
  });

  test('keeps a group that a prefix known only at run time may name', () => {
    const project = monorepo({
      ...base,
      ...code("(p) => i18next.getFixedT(null, null, p)('home')"),
    });
    expect(project.findings()).toContain('warning call-unresolved src/b.tsx');
    project.in('.', 'rename', 'nav', 'menu');
    expect(project.json('locales/en.json')).toMatchObject({ nav: en.nav, menu: en.nav });
  });

  test('refuses to leave behind a file whose name is no language tag', () => {
    const project = monorepo({ ...base, 'locales/pirate.json': en });
    expect(project.in('.', 'rename', 'used', 'taken')).toMatchObject({
      status: 2,
      output: expect.stringContaining('locales/pirate.json'),
    });
  });
});
