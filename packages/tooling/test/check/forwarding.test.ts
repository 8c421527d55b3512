import { describe, expect, test } from 'vitest';
import { monorepo, usesI18next } from '../workspace/support.js';
import { findingsIn } from './support.js';

const catalog = { 'locales/en.json': { tool: { rake: 'Rake' } } };
const unknown = async (files) =>
  (await findingsIn({ ...catalog, ...files }))
    .filter(({ code }) => code === 'key-unknown')
    .map(({ severity, file, key }) => `${severity} ${file} ${key}`);

describe('a literal that a function hands straight to t is checked', () => {
  test.each([
    [
      'a destructured prop',
      'export const Cell = ({ caption }) => i18next.t(caption)',
      '<Cell caption="tool.spade" />',
      'warning',
    ],
    [
      'a typed prop',
      'export function Cell(props: { caption: string }) { return i18next.t(props.caption) }',
      '<Cell caption="tool.spade" />',
      'warning',
    ],
    [
      'through memo and Trans',
      "import { memo } from 'react'; export const Cell = memo((p) => <Trans i18nKey={p.caption} />)",
      '<Cell caption="tool.spade" />',
      'warning',
    ],
    [
      'through two components',
      'const In = ({ k }) => i18next.t(k); export const Cell = ({ caption }) => <In k={caption} />',
      '<Cell caption="tool.spade" />',
      'warning',
    ],
    [
      "a hook's function",
      'export const Cell = () => (key, values) => i18next.t(key, values)',
      "Cell()('tool.spade')",
      'error',
    ],
    [
      'a part of a template',
      'export const Cell = (name) => i18next.t(`tool.${name}`)',
      "Cell('spade')",
      'error',
    ],
  ])('%s', async (_, cell, call, severity) => {
    const files = {
      'cell.tsx': usesI18next + cell,
      'row.tsx': `import { Cell } from './cell'; ${call}`,
    };
    expect(await unknown(files)).toEqual([`${severity} row.tsx tool.spade`]);
  });

  test('a prop of a Vue component', async () => {
    const files = {
      'Cell.vue': `<script setup>${usesI18next}defineProps(['caption'])</script><template>{{ i18next.t(caption) }}</template>`,
      'Row.vue': `<script setup>import Cell from './Cell.vue'</script><template><Cell caption="tool.spade" /></template>`,
    };
    expect(await unknown(files)).toEqual(['warning Row.vue tool.spade']);
  });
});

test('rename follows an argument only if its function does nothing else with it', () => {
  const source = (key) => `${usesI18next}const say = (key) => i18next.t(key);
const track = (key) => send(key, i18next.t(key));
say('${key}'); track('tool.rake');`;
  const project = monorepo({ ...catalog, 'a.js': source('tool.rake') });
  project.in('.', 'rename', 'tool.rake', 'tool.hoe');
  expect(project.read('a.js')).toBe(source('tool.hoe'));
  expect(project.json('locales/en.json').tool).toEqual({ rake: 'Rake', hoe: 'Rake' });
});

test("a setting's default is a warning that says where it is", async () => {
  const [finding] = await findingsIn({
    'locales/en.json': {},
    'options.js': "const initial = { text: '5' };\nexport const options = () => ({ ...initial });",
    'a.js': `${usesI18next}import { options } from './options'; i18next.t(options().text)`,
  });
  expect(finding).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('comes from options.js:1'),
  });
});

test('a word is shown as it stands where the keys are texts', async () => {
  const files = {
    'locales/en.json': { Save: 'Save', Open: 'Open' },
    'a.js': `${usesI18next}i18next.t('Next'); i18next.t('nav.next')`,
  };
  expect(await unknown(files)).toEqual(['warning a.js Next', 'error a.js nav.next']);
});

test('a suffix that the code names itself is no plural', async () => {
  const findings = await findingsIn({
    'locales/en.json': { pots_one: '{{count}} pot', pots_other: '{{count}} pots' },
    'locales/pl.json': { pots_one: '{{count}} garnek', pots_other: 'garnki: {{count}}' },
    'a.js': `${usesI18next}(count) => i18next.t(count === 1 ? 'pots_one' : 'pots_other', { count })`,
  });
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each([
  ['components={{ Loud: <b /> }}', []],
  ['', ['error']],
])('a tag is judged by what its call supplies: %s', async (props, expected) => {
  const findings = await findingsIn({
    'locales/en.json': { news: 'Seeds are in' },
    'locales/de.json': { news: '<Loud>Samen</Loud> sind da' },
    'a.jsx': `import { Trans } from 'react-i18next'; <Trans i18nKey="news" ${props} />`,
  });
  expect(findings.map(({ severity }) => severity)).toEqual(expected);
});

test('a broken text that nothing shows is a warning, where the code names nearly all keys', async () => {
  const keys = [...'abcdefghij'];
  const texts = (text) => Object.fromEntries(keys.map((key) => [key, text]));
  const findings = await findingsIn({
    'locales/en.json': texts('{{n}}'),
    'locales/de.json': { ...texts('{{n}}'), a: '{{x}}', j: '{{x}}' },
    'a.js':
      usesI18next +
      keys
        .slice(0, -1)
        .map((key) => `i18next.t('${key}', { n })`)
        .join(';'),
  });
  const broken = findings.filter(({ code }) => code === 'placeholder-unknown');
  expect(broken.map(({ severity, key }) => [key, severity])).toEqual([
    ['a', 'error'],
    ['j', 'warning'],
  ]);
});

describe('in a component', () => {
  test.each([
    [
      'App.vue',
      (key) =>
        `<script setup>import { t } from './t'</script><template><p :title="t('${key}')">{{ t('tool.spade') }}</p></template>`,
    ],
    [
      'App.svelte',
      (key) =>
        `<script>import { t } from './t'</script><p title={$t("${key}")}>{$t('tool.spade')}</p>`,
    ],
  ])('keys are checked and renamed: %s', (file, source) => {
    const store = `${usesI18next}import { shallowRef } from 'vue'; export const t = shallowRef(i18next.t)`;
    const project = monorepo({ ...catalog, 't.js': store, [file]: source('tool.rake') });
    expect(project.findings()).toEqual([`error key-unknown ${file} tool.spade`]);
    project.in('.', 'rename', 'tool.rake', 'tool.hoe');
    expect([project.read(file), project.json('locales/en.json')]).toEqual([
      source('tool.hoe'),
      { tool: { hoe: 'Rake' } },
    ]);
  });

  test('a key that would end its attribute is not written there', () => {
    const source = `<script setup>${usesI18next}</script><template><p :title="i18next.t('tool.rake')" /></template>`;
    const project = monorepo({ ...catalog, 'App.vue': source });
    expect(project.in('.', 'rename', 'tool.rake', 'tool.a"b').stdout).toContain(
      'the new key cannot be written there',
    );
    expect(project.read('App.vue')).toBe(source);
  });
});
