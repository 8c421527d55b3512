import { expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import { detectCatalogs } from '../src/node.js';

const inBoth = (...patterns) =>
  patterns.flatMap((pattern) => ['en', 'de'].map((locale) => pattern.replace('*', locale)));

function detect(paths, content = { hello: 'Hello' }, folder = 'app') {
  const files = Object.fromEntries(paths.map((path) => [`${folder}/${path}`, content]));
  using app = new Project(files, { link: false });
  return detectCatalogs(app.path(folder), paths).map(({ files, format }) => `${format} ${files}`);
}

test.each([
  ['src/i18n/locale/{locale}.json', ['src/i18n/locale/*.json', 'src/i18n/locale/index.ts']],
  ['src/__locales/{locale}.json', ['src/__locales/*.json']],
  ['public/static/langs/{locale}.json', ['public/static/langs/*.json']],
  ['strings/{locale}.json', ['strings/*.json']],
  ['web/i18n/{locale}/{namespace}.json', ['web/i18n/*/app.json', 'web/i18n/*/id.json']],
  ['x/locales/{namespace}/{locale}.json', ['x/locales/ui/*.json', 'x/locales/shop/*.json']],
  ['i18n/{namespace}.{locale}.json', ['i18n/cart.*.json', 'i18n/shop.*.json']],
  ['lang/main-{locale}.json', ['lang/main-*.json', 'lang/main-pt-BR.json']],
  ['src/{locale}.i18n.json', ['src/*.i18n.json']],
  ['res/messages_{locale}.json', ['res/messages_*.json', 'res/messages_pt_BR.json']],
  ['src/texts/{locale}.json', ['src/texts/*.json']],
  [
    'src/features/{namespace}/locales/{locale}.json',
    ['src/features/cart/locales/*.json', 'src/features/shop/locales/*.json'],
  ],
])('finds %s', (pattern, paths) => {
  expect(detect(inBoth(...paths))).toEqual([`JSON ${pattern}`]);
});

test('finds the files at the top of a package that is named for them', () => {
  expect(detect(['en.json', 'package.json'], undefined, 'i18n')).toEqual(['JSON {locale}.json']);
});

test('a usual layout comes first, and other formats last', () => {
  const paths = ['locales/en.json', ...inBoth('a/lang/*.json', 'po/*.po'), 'po/fr.po'];
  expect(detect(paths)).toEqual([
    'JSON locales/{locale}.json',
    'JSON a/lang/{locale}.json',
    'PO po/{locale}.po',
  ]);
});

test('a client and a server have a catalog each', () => {
  expect(detect(inBoth('src/client/locales/*.json', 'src/server/locales/*.json'))).toHaveLength(2);
});

test.each([
  ['YAML locales/{locale}.yml', 'locales/*.yml'],
  ['TypeScript src/i18n/{locale}.ts', 'src/i18n/*.ts'],
  ['PO locales/{locale}/{namespace}.po', 'locales/*/messages.po'],
  ['Chrome messages _locales/{locale}/{namespace}.json', '_locales/*/messages.json'],
])('names the format of %s', (catalog, path) => {
  expect(detect(inBoth(path))).toEqual([catalog]);
});

test.each([
  ['short names', ['src/ui/a.json', 'src/db/a.json', 'src/to/a.json', 'id.json', 'src/is.ts']],
  ['a helper beside i18n code', ['src/x/i18n/is.ts', 'src/x/i18n/id.json']],
  ['fixtures', inBoth('test/locales/*.json', 'src/__fixtures__/locales/*.json')],
  ['build output', inBoth('dist/locales/*.json')],
  ['translated docs', inBoth('docs/*/intro.md', 'docs/*/meta.json')],
  ['copied libraries', inBoth('public/tinymce/langs/*.js', 'js/moment/locale/*.js')],
  ['a folder of countries', inBoth('data/countries/*.json')],
])('takes %s for no catalog', (_, paths) => {
  expect(detect(paths)).toEqual([]);
});

test.each([
  ['a table of codes', Object.fromEntries([...'ABCDEFGHIJKLMNOPQRST'].map((c) => [`A${c}`, 'x']))],
  ['a list', [{ name: 'x' }]],
  ['numbers', { width: 1, height: 2 }],
])('takes files that hold %s for no catalog', (_, content) => {
  expect(detect(inBoth('data/locales/*.json'), content)).toEqual([]);
});

test('takes a module that gathers JSON files for no catalog of its own', () => {
  expect(detect(inBoth('src/locales/*/index.ts', 'src/locales/*/shop.json'))).toEqual([
    expect.stringContaining('src/locales/{locale}/{namespace}.json'),
  ]);
});
