import { describe, expect, test } from 'vitest';
import { loadProject } from '../../src/config/load.js';
import { checkWorkspace } from '../../src/rules/check.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { app, findingsIn, i18nextImports, i18nextSetup, locales } from './support.js';

const code = 'text-untranslated';
const on = { 'keyrail.config.json': { rules: { [code]: 'warning' } } };
const page = (jsx) => ({
  'src/page.tsx': `${i18nextImports}export function Page() {\n  const { t } = useTranslation();\n  return <>${jsx}</>;\n}`,
});

const own = (findings) => findings.filter((each) => each.code === code);
const findings = async (files) =>
  own(await findingsIn({ ...locales, ...i18nextSetup, ...on, ...files }));
const quoted = ({ message }) => /"(.*)"/.exec(message)?.[1];
const textsIn = async (files) => (await findings(files)).map(quoted);

describe('finds', () => {
  test.each([
    ['<p>Your cart is empty.</p>', ['Your cart is empty.']],
    ['<button>OK</button><b>SAVE</b><b>WARNING</b>', ['OK', 'SAVE', 'WARNING']],
    ["<p>{'Save'}</p><p>{`Hello ${name}`}</p>", ['Save', 'Hello {…}']],
    ["<p>{n + ' items'}</p>", ['{…} items']],
    ["<p>{busy ? 'Saving…' : done ? 'Saved' : t('save')}</p>", ['Saving…', 'Saved']],
    ["<p>{failed && 'Try again'}</p><p>{name ?? ('Guest' as string)}</p>", ['Try again', 'Guest']],
    ["<p>{`${n} ${n === 1 ? 'item' : 'items'}`}</p>", ['item', 'items']],
    ['<ul>{rows.map((row) => <li>Row {row}</li>)}</ul>', ['Row {…}']],
    ['<p>{price}/month</p><p>Import/Export</p>', ['{…}/month', 'Import/Export']],
    ['<p>Don&apos;t go</p><p>Caf&eacute;</p>', ["Don't go", 'Café']],
    ['<Card footer={<p>Read more</p>} />', ['Read more']],
    ['<option value="dark">Dark</option><option value="1">never</option>', ['Dark', 'never']],
    ['<input placeholder="Name" /><input placeholder="search…" />', ['Name', 'search…']],
    ['<p>Sign in with Google</p>', ['Sign in with Google']],
    ['<div translate="no"><p translate="yes">Welcome</p></div>', ['Welcome']],
  ])('%s', async (jsx, texts) => {
    expect(await textsIn(page(jsx))).toEqual(texts);
  });

  test('text in any script', async () => {
    const texts =
      'Größe Сохранить Αποθήκευση שמור حفظ می‌خواهم सहेजें 保存 是 ほぞん 저장 บันทึก ¿Qué?'.split(' ');
    expect(await textsIn(page(texts.map((each) => `<p>${each}</p>`).join('')))).toEqual(texts);
  });

  test('an `alt` that only says what kind of image it is', async () => {
    expect(await textsIn(page('<img src="/logo.svg" alt="Logo" />'))).toEqual(['Logo']);
  });

  test.each([
    '<img src="/red-shoe.png" alt="Red shoe" />',
    '<a title="Red shoe" />',
    '<input placeholder="Red shoe" />',
    '<div aria-label="Red shoe" />',
    "<div aria-description={shown ? 'Red shoe' : undefined} />",
    '<optgroup label="Red shoe" />',
    '<input type="submit" value="Red shoe" />',
    '<meta name="description" content="Red shoe" />',
    '<Dialog confirmLabel="Red shoe" />',
    '<Form.Field helperText={`Red shoe`} />',
    '<Tooltip content="Red shoe" />',
    '<code title="Red shoe">let shoe</code>',
    '<Trans i18nKey="save">Save <a title="Red shoe">it</a></Trans>',
  ])('the attribute in %s', async (jsx) => {
    expect(await textsIn(page(jsx))).toEqual(['Red shoe']);
  });

  test('text in Vue and Svelte components', async () => {
    const files = {
      'src/A.vue': `<template><p title="Hint">Hello <b>{{ name }}</b></p><code>let a</code><i :title="$t('save')" /></template><style>a { color: red }</style>`,
      'src/B.svelte': '{#if open}<p>Bye {name}</p>{:else}Closed{/if}<img alt="Photo of {name}" />',
    };
    expect(await textsIn(files)).toEqual([
      'Hint',
      'Hello {…}',
      'Bye {…}',
      'Closed',
      'Photo of {…}',
    ]);
  });
});

describe('a sentence', () => {
  test.each([
    ['<p>Read <a href="/terms">our <b>terms</b></a> first.</p>', ['Read our terms first.']],
    [
      "<p>{n} file{n === 1 ? '' : 's'} in{' '}\n<Link>the bin</Link>\n.</p>",
      ['{…} file{…} in the bin.'],
    ],
    ['<p>Run <code>make all</code> now<br />or later</p>', ['Run {…} now or later']],
    ['<p><span>Name</span> <span>Size</span></p>', ['Name', 'Size']],
    ['<div>Before<p>Inside</p>After</div>', ['Before', 'Inside', 'After']],
    ['<p>Saved {late && <b>Too late</b>}</p>', ['Saved {…}', 'Too late']],
    ['<p>See <a title="Help">this</a></p>', ['See this', 'Help']],
  ])('%s', async (jsx, texts) => {
    expect(await textsIn(page(jsx))).toEqual(texts);
  });
});

describe('passes over', () => {
  test.each([
    '<code>let a</code><pre><b>the log</b></pre><kbd>Enter</kbd><CodeBlock>let a</CodeBlock>',
    '<style>{\'a b\'}</style><script>{`let a`}</script><Box as="pre">the log</Box>',
    '<p translate="no" title="Acme Cloud"><b>Acme Cloud</b></p><p className="notranslate">Acme</p>',
    '<Trans i18nKey="save" components={{ a: <a>link</a> }}>Save <b>all</b></Trans>',
    '<FormattedMessage defaultMessage="Save" description="A button" />',
    "<p title={t('save', 'Save')}>{t('save', { defaultValue: 'Save' })}{t('save') || 'Save'}</p>",
    '<Field label="shop.cart.title" title="shop:title" description="save" hint="cart_title" />',
    '<p className="big red" id="Main" data-testid="The row" text="Not shown" />',
    '<input value="Sample" /><meta name="robots" content="noindex, nofollow" />',
    '<Image placeholder="blur" alt="" aria-label="close-button" />',
    '<p>https://example.com/a</p><p>example.com</p><input placeholder="you@example.com" />',
    '<p>42</p><p>{size} MB</p><p>12 px</p><p>{n}ms</p><p>v1.2.0</p><p>1080p</p><p>YYYY-MM-DD</p>',
    '<p>× — · 🎉 ({n}) %</p><p>&nbsp;&times;&copy;&#8594;</p><p>x</p><p>Ctrl + K</p>',
    '<i className="material-icons">delete</i><Icon>home</Icon>',
    '<p>userId</p><p>API_KEY</p><p>JSON</p><p>.env</p><p>/api/users</p><p>save()</p><p>@me</p>',
    '<input placeholder="XXXXXX" /><p>npm install keyrail</p><p>{\'{ "name": true }\'}</p>',
    "<p>{kind === 'Big' ? 1 : 2}{format(date, 'Long')}{`/img/${dark ? 'dark' : 'light'}.png`}</p>",
    '<img src="/logos/acme-cloud.png" alt="Acme Cloud" /><input placeholder="eg: example.com" />',
    '<img src="/acme-logo.svg" alt="Acme" /><img src="/icon_silicon.png" alt="Silicon" />',
    '<option value="veryslow">veryslow</option><p>true</p><p>XMLTV</p><p>a && b is set</p>',
    '<input placeholder="e.g., price > 0" /><input placeholder="system, 10.0.0.1" />',
    '<p>{/* A note */}</p><p>GitHub</p><p>Google</p>',
  ])('%s', async (jsx) => {
    expect(await textsIn(page(`${jsx}<p>Found</p>`))).toEqual(['Found']);
  });

  test('a prop that its component translates, and a renamed <Trans>', async () => {
    const files = {
      'src/field.tsx': `import { Trans as Rich, useTranslation } from 'react-i18next';
function Field({ label, hint }) {
  const { t } = useTranslation();
  return <p>{t(label)}{hint}</p>;
}
export const form = <><Field label="Your name" hint="As in your passport" /><Rich>Send <b>now</b></Rich></>;`,
    };
    expect(await textsIn(files)).toEqual(['As in your passport']);
  });

  test("the app's name, languages' own names, and words that every translation keeps", async () => {
    const opens = { en: 'Open', de: 'Öffne', fr: 'Ouvrir', es: 'Abrir', it: 'Apri' };
    const files = {
      ...Object.fromEntries(
        Object.entries(opens).map(([locale, open]) => [
          `locales/${locale}/common.json`,
          { open: `${open} Zephyr` },
        ]),
      ),
      'package.json': { name: 'acme-shop-web' },
      ...page('<p>Acme Shop</p><p>Deutsch</p><p>Zephyr</p><p>Open</p><p>Shop</p>'),
    };
    expect(await textsIn(files)).toEqual(['Open', 'Shop']);
  });

  test.each([
    ['en', ['Reports', 'Billing']],
    ['de', ['Zephyr', 'Reports', 'Billing']],
  ])('a word that the texts always capitalize, unless all nouns are: %s', async (locale, texts) => {
    const catalog = {
      a: 'Thanks for using Zephyr!',
      b: 'Ask what Zephyr can do in Billing',
      c: 'Go to Reports',
      d: 'Back to Reports, or share your reports',
    };
    const files = {
      ...on,
      [`locales/${locale}.json`]: catalog,
      'a.tsx': '<><p>Zephyr</p><p>Reports</p><p>Billing</p></>',
    };
    expect(own(await findingsIn(files)).map(quoted)).toEqual(texts);
  });

  test('an option that shows its value, if a large catalog never uses the word', async () => {
    const letters = [...'abcdefghijklmnopqrst'];
    const text = letters.flatMap((a) => letters.map((b) => `word${a}${b}`)).join(' ');
    const files = {
      'locales/en/common.json': { text, dark: 'It gets dark.' },
      ...page(`<option value="nushell">Nushell</option><option value="dark">Dark</option>
        <option value="2">Weekly</option>`),
    };
    expect(await textsIn(files)).toEqual(['Dark', 'Weekly']);
  });

  test('tests, stories and files outside `sources`', async () => {
    const names = [
      'a.test',
      'a.stories',
      'a.story',
      '__mocks__/a',
      'e2e/a',
      'UIPlayground',
      'component-lab/a',
      'a',
    ];
    const files = Object.fromEntries(
      [...names.map((name) => `src/${name}.tsx`), 'tools/a.tsx'].map((file) => [
        file,
        '<p>Hello</p>',
      ]),
    );
    const config = { sources: ['src'], rules: { [code]: 'error' } };
    expect(await findings({ ...files, 'keyrail.config.json': config })).toMatchObject([
      { file: 'src/a.tsx', severity: 'error' },
    ]);
  });
});

describe('a finding', () => {
  test('points at the text, and names its attribute', async () => {
    const files = { 'src/a.tsx': '<p title="Tip">\n  Hello\n  there\n</p>' };
    expect(await findings(files)).toMatchObject([
      { line: 1, column: 11, message: 'The text "Tip" in `title` is not translated.' },
      { line: 2, column: 3, message: 'The text "Hello there" is not translated.' },
    ]);
  });

  test('quotes the start of a long text, and none of one that may hold a secret', async () => {
    const jsx = `<p>${'word '.repeat(40)}</p><p>Use postgres://me:hunter2@db/app here</p>`;
    expect((await findings(page(jsx))).map(({ message }) => message)).toEqual([
      `The text "${'word '.repeat(12).trim()}…" is not translated.`,
      'A text is not translated.',
    ]);
  });

  test('is silenced by a comment', async () => {
    const jsx = `
      {/* keyrail-disable-next-line text-untranslated */}
      <p>First</p>
      <p>
        {/* keyrail-disable-next-line text-untranslated -- a motto */}
        Second, which goes
        <b>on</b>
      </p>
      <img
        alt="Third" // keyrail-disable-line
      />
      <p>Fourth</p>`;
    expect(await textsIn(page(jsx))).toEqual(['Fourth']);
  });

  test('stays in the baseline when its lines move or break', () => {
    const project = app({ ...locales, ...on, 'src/a.tsx': '<p>Read <a>this</a>.</p>' });
    expect(project.keyrail(['check', '--update-baseline']).status).toBe(0);
    project.write({ 'src/a.tsx': '<>\n<p>\n  Read\n  <a>this</a>\n  .\n</p>\n<p>New text</p></>' });
    const { diagnostics } = JSON.parse(project.keyrail(['check', '--format', 'json']).stdout);
    expect(own(diagnostics).map(quoted)).toEqual(['New text']);
  });
});

describe('the config', () => {
  test.each([{}, { [code]: 'off' }])('with the rules %o, no prose is looked for', async (rules) => {
    const { dir } = app({ ...locales, ...page('<p>Hello</p>'), 'keyrail.config.json': { rules } });
    const workspace = openWorkspace(loadProject(undefined, dir));
    const result = await checkWorkspace(workspace, { env: false, step: () => {} });
    expect(own(result.findings)).toEqual([]);
    expect(result.analysis.scan.files.get('src/page.tsx').prose).toEqual([]);
  });

  test('the rule needs no catalog', async () => {
    expect((await findingsIn({ ...on, 'a.tsx': '<p>Hello</p>' })).map(quoted)).toEqual(['Hello']);
  });

  test('packages inherit the setting, and may turn it off', async () => {
    const files = {
      'package.json': { workspaces: ['apps/*'] },
      'apps/web/package.json': { name: 'web' },
      'apps/web/a.tsx': '<p>Hello</p>',
      'apps/admin/package.json': { name: 'admin' },
      'apps/admin/keyrail.config.json': { rules: { [code]: 'off' } },
      'apps/admin/a.tsx': '<p>Hello</p>',
    };
    expect((await findings(files)).map(({ file }) => file)).toEqual(['apps/web/a.tsx']);
  });
});
