import { expect, test } from 'vitest';
import { monorepo } from '../workspace/support.js';
import { findingsIn } from './support.js';

const messages = { Garden: { title: 'Garden', tools: { rake: 'Rake' } }, Shed: { title: 'Shed' } };
const allKeys = ['Garden.title', 'Garden.tools.rake', 'Shed.title'];
const imports = `import { createTranslator, useMessages, useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';\n`;

const appWith = (code, files = {}) => ({
  'package.json': { name: 'app', dependencies: { 'next-intl': '^4' } },
  'messages/en.json': messages,
  'page.tsx': imports + code,
  ...files,
});

/** The keys that count as used, and then the other findings. */
async function verdict(code, files?) {
  const findings = await findingsIn(appWith(code, files));
  const unused = findings.filter(({ code }) => code === 'key-unused').map(({ key }) => key);
  return [
    ...allKeys.filter((key) => !unused.includes(key)),
    ...findings
      .filter(({ code }) => code !== 'key-unused')
      .map(({ severity, code }) => `${severity} ${code}`),
  ];
}

test.each([
  ["useTranslations('Garden')('title')", ['Garden.title']],
  ["useTranslations()('Shed.title')", ['Shed.title']],
  ["const t = await getTranslations('Garden.tools'); t.rich('rake')", ['Garden.tools.rake']],
  ["(await getTranslations({ locale, namespace: 'Shed' })).markup('title')", ['Shed.title']],
  ["createTranslator({ messages, namespace: 'Shed' })('title')", ['Shed.title']],
  ["const t = useTranslations('Garden'); t.raw('tools')", ['Garden.tools.rake']],
  ["useTranslations('Shed')('title'); useMessages().Garden.title", ['Garden.title', 'Shed.title']],
  ["const t = useTranslations('Shed'); t.has('nope') && t('title')", ['Shed.title']],
  ["useTranslations('Shed')('hoe')", ['error key-unknown']],
  ["useTranslations('Yard')", ['error key-unknown']],
])('%s', async (code, expected) => {
  expect(await verdict(code)).toEqual(expected);
});

test('a message that only t.raw reads need not be ICU', async () => {
  const files = { 'messages/en.json': { ...messages, Shed: { title: 'a { b' } } };
  expect(await verdict("useTranslations('Shed').raw('title')", files)).toEqual(['Shed.title']);
  expect(await verdict("useTranslations('Shed')('title')", files)).toEqual([
    'Shed.title',
    'error placeholder-malformed',
  ]);
});

test.each([
  ["import deepmerge from 'deepmerge'", 'deepmerge(en, await import(`./messages/${l}.json`))', []],
  ["import { merge } from 'lodash-es'", 'merge({}, en, other)', []],
  ["import { merge } from 'lodash-es'", 'merge(shared, en)', ['warning call-unresolved']],
  [
    "import defu from 'defu'; import { show } from 'ui'",
    'show(defu(en, other))',
    ['warning call-unresolved'],
  ],
])('%s and %s', async (statement, call, gaps) => {
  const files = { 'request.ts': `import en from './messages/en.json'; ${statement}; ${call}` };
  expect(await verdict("useTranslations('Shed')('title')", files)).toEqual(['Shed.title', ...gaps]);
});

test('a file that no call reads holds its own keys back', () => {
  const project = monorepo({
    'package.json': { name: 'app', dependencies: { 'next-intl': '^4' } },
    'messages/en/app.json': { title: 'Title', dead: 'Dead' },
    'messages/en/countries.json': { peru: 'Peru' },
    'page.tsx': `${imports}useTranslations('app')('title')`,
  });
  project.in('.', 'prune', '--write');
  expect(project.json('messages/en/app.json')).toEqual({ title: 'Title' });
  expect(project.json('messages/en/countries.json')).toEqual({ peru: 'Peru' });
});

test('rename edits the namespace of a translator, and a key below it', () => {
  const project = monorepo(appWith("const t = useTranslations('Garden'); t('tools.rake');"));
  project.in('.', 'rename', 'Garden', 'Yard');
  project.in('.', 'rename', 'Yard.tools.rake', 'Yard.rake');
  expect(project.read('page.tsx')).toContain("const t = useTranslations('Yard'); t('rake');");
  expect(project.json('messages/en.json').Yard).toEqual({ title: 'Garden', rake: 'Rake' });
});

test('prune keeps a translation that the code asks for although the source lacks it', () => {
  const german = { Garden: { hoe: 'Hacke', old: 'Alt' } };
  const project = monorepo(
    appWith("useTranslations('Garden')('hoe')", { 'messages/de.json': german }),
  );
  project.in('.', 'prune', '--write');
  expect(project.json('messages/de.json')).toEqual({ Garden: { hoe: 'Hacke' } });
});

test('sync writes no blank', () => {
  const project = monorepo(appWith('', { 'messages/de.json': { Shed: { title: 'Schuppen' } } }));
  expect(project.in('.', 'sync')).toMatchObject({
    status: 2,
    output: expect.stringContaining('next-intl shows "" as a blank'),
  });
  expect(project.json('messages/de.json')).toEqual({ Shed: { title: 'Schuppen' } });
});
