import { describe, expect, test } from 'vitest';
import { app, findingsIn } from '../check/support.js';

const en = 'locales/en/translation.json';
const imports = "import i18next, { t } from 'i18next';\n";
const catalog = { [en]: { k: 'K', s: { a: 'A' }, other: 'O' }, 'main.js': `${imports}t('k')` };
const json = `import en from './${en}';`;

describe('a use outside a plain call', () => {
  const unused = async (file, code) =>
    (await findingsIn({ ...catalog, [file]: code }))
      .filter(({ code }) => code !== 'call-unresolved')
      .map(({ key, message }) => (message.startsWith('Nothing uses') ? key : `maybe ${key}`));
  const known = [
    ['a.vue', `<p :title="$t('s.' + x)" />`],
    ['a.svelte', "<p>{$t('s.'+x)}</p>"],
    ['a.vue', "{{ t(on ? 'a' : 'k') }}"],
    ['a.ejs', "<%= t('s.a') %>"],
    ['a.pug', "p= t('s.a')"],
    ['a.hbs', "{{t 's.a'}}"],
    ['a.njk', "{{ 's.a' | t }}"],
    ['a.html', '<a data-i18n="k;[title]s.a">'],
    ['a.ejs', '<a data-i18n="[title]s.<%= x %>">'],
    ['a.js', `$('<a data-i18n="[title]s.a">')`],
    ['a.js', `el.attr('data-i18n', '[title]s.' + x)`],
    ['a.js', `${json} en.s.a.trim()`],
    ['a.js', `${json} const { s: { a } } = en`],
    ['a.js', `${json} const all = { en }; all[lng].s[x]`],
    ['a.js', `import { s } from '@/${en}'`],
    ['a.js', `require('./${en}').s.a`],
    ['a.vue', `<script>${json}</script>{{ en.s.a }}`],
  ];

  test.each(known)('keeps its key: %s %s', async (file, code) => {
    expect(await unused(file, code)).toEqual(['translation.other']);
  });

  test.each([
    ['a.vue', '{{ $t(item.label) }}'],
    ['a.vue', "{{ $t(name || 'x.' + y) }}"],
    ['a.hbs', '{{t item.label}}'],
    ['a.liquid', '{{ item.label | t }}'],
    ['a.vue', '<a :data-i18n="label">'],
    ['a.js', `${imports}menu.map(t)`],
    ['a.js', `${imports}i18next.t.apply(i18next, list)`],
    ['a.js', `${imports}i18next.t.call(i18next, key)`],
    ['a.js', `${imports}Array.from(menu, i18next.t)`],
  ])('casts doubt: %s %s', async (file, code) => {
    expect(await unused(file, code)).toEqual(['maybe translation.s.a', 'maybe translation.other']);
  });

  test.each([
    ['a.js', `${imports}${json} i18next.init({ resources: { en: { translation: en } } })`],
    ['a.js', `${imports}export const __ = i18next.t.bind(i18next)`],
    ['a.js', "import data from './data.json'; data.s.a; list.map(String)"],
    ['a.vue', "{{ $t('nope') }} don't(x) {{ a || t }}"],
  ])('is not %s %s', async (file, code) => {
    expect(await unused(file, code)).toEqual(['translation.s.a', 'translation.other']);
  });

  test('is listed by rename, once, and not changed', () => {
    const files = known.map(([file, code], index) => [`${index}${file}`, code]);
    const project = app({ ...catalog, ...Object.fromEntries(files) });
    const { stdout } = project.keyrail(['rename', 's.a', 's.b']);
    for (const [file, code] of files) {
      expect(stdout.split(` ${file}:`), `${code}\n${stdout}`).toHaveLength(2);
      expect(project.read(file)).toBe(code);
    }
  });

  test('stops rename if it lists the group, which would then show the text twice', () => {
    const project = app({ ...catalog, 'a.js': `${imports}t('s', { returnObjects: true })` });
    const before = Object.keys(catalog).map((file) => project.read(file));
    expect(project.keyrail(['rename', 's.a', 's.b'])).toMatchObject({
      status: 2,
      output: expect.stringMatching(/a\.js:\d+ reads the key's whole group/),
    });
    expect(Object.keys(catalog).map((file) => project.read(file))).toEqual(before);
  });
});

test('rename changes a value only if it is nothing but a key', () => {
  const shared = [
    "const KEY = 's.a'; t(KEY); localStorage.getItem(KEY)",
    "const ev = { type: 's.a' }; t(ev.type); send(ev)",
    "export const KEY = 's.a'; t(KEY)",
    "const KEY = 's.a'; t(KEY, { KEY })",
    "const id = () => 's.a'; t(id())",
    "['s.a'].map(t)",
  ].map((code, index) => [`${index}.js`, imports + code]);
  const own = (key) => `${imports}const key = on ? '${key}' : 'k'; t(key); <Trans i18nKey={key} />`;
  const typed = (key) =>
    `import type { MessageKey } from 'keyrail/i18n'; export const key: MessageKey<C> = 'translation.${key}'`;
  const project = app({
    ...catalog,
    ...Object.fromEntries(shared),
    'own.jsx': own('s.a'),
    'typed.ts': typed('s.a'),
  });
  const { stdout } = project.keyrail(['rename', 's.a', 's.b']);
  for (const [file, code] of shared) {
    expect(project.read(file)).toBe(code);
    expect(stdout).toContain(`may have other uses, at ${file}:2`);
  }
  expect([project.read('own.jsx'), project.read('typed.ts')]).toEqual([own('s.b'), typed('s.b')]);
  expect(stdout).toContain('stores or sends them: typed.ts:1.');
});

test.each([
  ['k', 'store', '"translation.k" to "translation.store"'],
  ['s', 'my.s', 'group "translation.s" to "translation.my.s"'],
  ['translation.k', 'store', '"translation.k" to "translation.store"'],
  ['k', 'shop:k', '"translation.k" to "shop.k"'],
  ['k', 'shop.k', 'may lie in "shop" or in "translation"'],
  ['title', 'name', '"title" has no namespace'],
])('rename %s %s', (from, to, message) => {
  const project = app({ ...catalog, 'locales/en/shop.json': { title: 'T' } });
  expect(project.keyrail(['rename', from, to]).output).toContain(message);
});

test.each([
  ["defaultNS: 'app', fallbackNS: 'common'", '$t(save)', ''],
  ["defaultNS: ['app', 'common']", '$t(save)', ''],
  ["defaultNS: ['app', 'common']", 'x', "t('save')"],
])('%s reaches the second namespace: %s %s', async (options, text, code) => {
  const findings = await findingsIn({
    'locales/en/app.json': { k: text },
    'locales/en/common.json': { save: 'Save', old: 'x' },
    'a.js': `${imports}i18next.init({ ${options} }); t('k'); ${code}`,
  });
  expect(findings.map(({ code, key }) => [code, key])).toEqual([['key-unused', 'common.old']]);
});

test.each([
  ['returnNull: true, returnEmptyString: true', 2, {}],
  ['returnNull: true, returnEmptyString: false', 0, { k: '' }],
])('sync under %s', (options, status, after) => {
  const project = app({
    'locales/en.json': { k: 'K' },
    'locales/de.json': {},
    'a.js': `i18next.init({ ${options} })`,
  });
  expect(project.keyrail(['sync']).status).toBe(status);
  expect(JSON.parse(project.read('locales/de.json'))).toEqual(after);
});

test('pseudo keeps ICU syntax', () => {
  const texts = {
    'Hi {name}, {n, number, ::percent}': 'Ĥí {name}, {n, number, ::percent}',
    '{c, plural, offset:1 one {# a} other {{c} b}}':
      '{c, plural, offset:1 one {# á} other {{c} ƀ}}',
    "{g, select, x {{n, plural, other {{n}}}} other {a '{' <b>a</b>}} a":
      "{g, select, x {{n, plural, other {{n}}}} other {á '{' <b>á</b>}} á",
  };
  const project = app({ 'locales/en.json': { ...Object.keys(texts) } });
  project.keyrail(['pseudo']);
  const written = Object.values(JSON.parse(project.read('locales/en-XA.json')));
  expect(written.map((text) => text.replace(/^\[| [~ ]+\]$/g, ''))).toEqual(Object.values(texts));
});

test('a plural is suggested by its base', async () => {
  const findings = await findingsIn({
    [en]: { basket: { n_one: '1', n_other: '2' } },
    'a.js': `${imports}t('basket.n_on')`,
  });
  expect(findings.find(({ code }) => code === 'key-unknown').fix).toBe('Did you mean "basket.n"?');
});
