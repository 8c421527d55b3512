import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  app,
  i18nextImports,
  i18nextSetup,
  keyrailImports,
  keyrailSetup,
  locales,
} from '../check/support.js';

/** Each line is code with `«old|new»` in it. Lines that end in `// left` must be listed. */
function expectRename(setup, imports, [from, to], lines) {
  const version = (side) => imports + lines.join('\n;').replace(/«(.*?)\|(.*?)»/g, `$${side}`);
  const project = app({ ...locales, ...setup, 'src/a.tsx': version(1) });
  const { status, output } = project.keyrail(['rename', from, to]);
  expect(status, output).toBe(0);
  expect(project.read('src/a.tsx')).toBe(version(2));
  const left = version(1)
    .split('\n')
    .flatMap((line, index) => (line.includes('// left') ? index + 1 : []));
  expect(
    Array.from(output.matchAll(/a\.tsx:(\d+):/g), ([, line]) => Number(line)).sort((a, b) => a - b),
  ).toEqual(left);
}

describe("Keyrail's calls", () => {
  const rename = (names, lines) => expectRename(keyrailSetup, keyrailImports, names, lines);

  test('a key', () => {
    rename(
      ['shop.cart.title', "shop.cart.it's"],
      [
        "const t = useT(), shop = useT({ scope: 'shop' })",
        "t('shop.cart.«title|it\\'s»') + t(\"shop.cart.«title|it's»\") + t('shop.title')",
        "shop.scope('cart').rich(`«title|it's»`) + shop('title')",
        "t(($) => $.shop.cart«.title|['it\\'s']»)",
        "const keys: PlainKey<C, 'shop'>[] = ['title', 'cart.«title|it\\'s»']",
        "(x: TranslatorFor<C, 'common' | 'shop.cart.«title|it\\'s»'>) => x",
        "const own: PlainKey<C, 'shop.cart'>[] = ['«title|it\\'s»']; own.map((k) => shop.scope('cart')(k))",
        "const KEY = 'shop.cart.«title|it\\'s»'; t(KEY)",
        't(`shop.cart.${name}`) // left',
        't(`shop.status.${name}`)',
        't(fromServer) // left',
        "useT({ scope: 'common' })(fromServer)",
        "send('shop.cart.title') // left",
      ],
    );
  });

  test('a group, with the scopes and joins that name it', () => {
    rename(
      ['shop.cart', 'shop.basket'],
      [
        "useT({ scope: 'shop.«cart|basket»' })('title')",
        "useT({ scope: 'shop' }).scope('«cart|basket»')('title')",
        "useT({ scope: 'common', join: ['shop.«cart|basket»'] })('shop.«cart|basket».title')",
        "(t: Translator<C, 'shop.«cart|basket»'>) => t('items', { count })",
        'useT()(`shop.«cart|basket».${name}`)',
        'useT()(($) => $.shop.«cart|basket»[name])',
      ],
    );
  });

  test('across namespaces', () => {
    rename(
      ['shop.title', 'common.shop'],
      [
        "useT()('«shop.title|common.shop»')",
        "useT({ scope: 'shop', join: ['common'] })('«title|common.shop»')",
        "useT({ scope: 'common', join: ['shop'] })('«shop.title|shop»')",
        "useT({ scope: 'shop' })('title') // left",
      ],
    );
  });
});

describe("i18next's calls", () => {
  const rename = (names, lines) => expectRename(i18nextSetup, i18nextImports, names, lines);

  test('a key', () => {
    rename(
      ['shop.status.paid', 'shop.status.done'],
      [
        "const { t } = useTranslation('shop')",
        "t(on ? 'status.«paid|done»' : 'status.sent') + i18n.t('shop:status.«paid|done»')",
        "useTranslation('shop', { keyPrefix: 'status' }).t('«paid|done»')",
        '<Trans t={t} i18nKey="status.«paid|done»" />',
        '<Trans ns="shop"> status.«paid|done» </Trans>',
        "(props) => props.t('status.«paid|done»')",
        "['paid', 'sent'].map((id) => i18next.getFixedT(null, 'shop', 'status')(id)) // left",
      ],
    );
  });

  test('a group in a keyPrefix', () => {
    rename(
      ['shop.cart', 'shop.my.cart'],
      ["useTranslation('shop', { keyPrefix: '«cart|my.cart»' }).t('title')"],
    );
  });

  test('across namespaces', () => {
    rename(
      ['shop.title', 'common.shop'],
      [
        "useTranslation('shop').t('«title|common:shop»')",
        "i18n.t('«shop:title|common:shop»') + i18n.t('title')",
        "i18n.t('«title|shop»', { ns: '«shop|common»' })",
        "useTranslation('shop').t(($) => $.title) // left",
        "({ t }) => t('title') // left",
      ],
    );
  });
});

test('a key that only looks like a context stays', () => {
  const project = app({
    'locales/en.json': { user: '1', user_name: '2', user_female: '3' },
    'a.js': "i18next.t('user'); i18next.t('user_name')",
  });
  project.keyrail(['rename', 'user', 'member']);
  expect(JSON.parse(project.read('locales/en.json'))).toEqual({
    member: '1',
    user_name: '2',
    member_female: '3',
  });
});

test('the encoding and the mode of a file stay', () => {
  const bytes = (key) => Buffer.from(`\ufeff{\r\n "${key}": "é"\r\n}`, 'utf16le');
  const project = app({ 'locales/en.json': bytes('a'), 'a.js': "\ufeff'é😀'; i18next.t('a')\r\n" });
  fs.chmodSync(project.path('a.js'), 0o750);
  expect(project.keyrail(['rename', 'a', 'b']).status).toBe(0);
  expect(fs.readFileSync(project.path('locales/en.json'))).toEqual(bytes('b'));
  expect(project.read('a.js')).toBe("\ufeff'é😀'; i18next.t('b')\r\n");
  expect(fs.statSync(project.path('a.js')).mode & 0o777).toBe(0o750);
});

test.each([
  [['shop.title', 'shop.name', '--dry-run'], {}, 0, /Would rename/],
  [['shop.title', 'common.save'], {}, 2, /is taken/],
  [['shop.titel', 'shop.name'], {}, 2, /Did you mean "shop.title"/],
  [['shop.title'], {}, 2, /Name the old key and the new one/],
  [
    ['shop.title', 'shop.name'],
    { 'locales/fr/shop.json': '{' },
    1,
    /fr\/shop.json:1:2 error json-invalid/,
  ],
  [
    ['shop.title', 'shop.name'],
    { 'a.js': Buffer.from("'é'; i18next.t('shop:title')", 'latin1') },
    2,
    /a.js: The file is not valid UTF-8/,
  ],
])('rename %j writes nothing', (args, files, status, message) => {
  const project = app({ ...locales, ...files });
  const before = project.read('locales/en/shop.json');
  expect(project.keyrail(['rename', ...args])).toMatchObject({
    status,
    output: expect.stringMatching(message),
  });
  expect(project.read('locales/en/shop.json')).toBe(before);
});
