import { expect, test } from 'vitest';
import { expectTypes } from '../../../../test/support/compile.js';
import { declaredApp, opening } from './app.js';
import { looseCalls, wrongTrans } from './loose-calls.js';

const head = `/// <reference path="./generated/i18next.d.ts" />
import { t, type ParseKeys } from 'i18next';
declare const text: string;
`;

test('"loose" takes computed keys and any value, and still refuses what is plainly wrong', () => {
  using app = declaredApp({ declareI18next: 'loose' });
  expectTypes(
    `${opening()}${looseCalls}${wrongTrans}
const key: ParseKeys<'shop'> = 'title';
const wrong: ParseKeys<'shop'> = 'titel'; // error: is not assignable
t(($) => $.cart.title);
`,
    app,
  );
});

test('a catalog may have more than 100,000 pairs of a namespace and a key', () => {
  const files = Array.from({ length: 40 }, (_, file) => [
    `locales/en/n${file}.json`,
    Object.fromEntries(Array.from({ length: 100 }, (_, key) => [`k${file}x${key}`, '{{a}}'])),
  ]);
  using app = declaredApp({ i18next: { defaultNS: 'n0' } }, Object.fromEntries(files));
  expectTypes(
    `${head}import { Trans } from 'react-i18next';
<Trans ns="n1" i18nKey="k1x1" values={{ a: 1 }} />;
<Trans ns="n1" i18nKey="k1x1" />; // error: Property 'values' is missing
t('n1:k1x1', { a: 1 });
`,
    app,
  );
});

test("i18next's separators, fallback namespaces and default variables are followed", () => {
  const i18next = {
    defaultNS: 'app',
    fallbackNS: 'base',
    keySeparator: '/',
    nsSeparator: '::',
    pluralSeparator: '#',
    contextSeparator: '@',
    interpolation: { prefix: '${', suffix: '}', defaultVariables: { site: 'Shop' } },
  };
  using app = declaredApp(
    { i18next },
    {
      'locales/en/app.json': {
        menu: { 'v1.2': 'Version', 'files#one': 'A file', 'files#other': 'Files' },
        'pet@cat': 'A cat',
        about: 'About ${site}',
        hello: 'Hello, ${name} at ${site}',
      },
      'locales/en/base.json': { save: 'Save ${what}' },
    },
  );
  expectTypes(
    `${head}
t('menu/v1.2');
t('app::menu/files', { count: 1 });
t('pet', { context: 'cat' });
t('about');
t('about', { lng: 'de' });
t('hello', { name: 'Ada' });
t('save', { what: 'it' });
declare const key: ParseKeys;
t(key);
t('menu.files', { count: 1 }); // error: '"menu.files"'
t('app:about'); // error: '"app:about"'
t('hello'); // error: MissingParameters<"name">
t('save'); // error: MissingParameters<"what">
`,
    app,
  );
});

test('sentences are keys, and no text can break out of the declarations', () => {
  const odd = '"\\\u2028`${x}*/';
  using app = declaredApp(
    { i18next: { keySeparator: false, nsSeparator: false } },
    {
      'locales/en.json': {
        'Hello, {{first name}}. Note: hi': '',
        length: 'Length',
        ['__proto__']: 'Odd',
        [odd]: `${odd} {{a}}`,
      },
    },
  );
  expectTypes(
    `${head}
t('Hello, {{first name}}. Note: hi', { 'first name': 'Ada' });
t('length');
t('__proto__');
t(${JSON.stringify(odd).replace('\u2028', '\\u2028')}, { a: 1 });
t('Hello, {{first name}}. Note: hi'); // error: MissingParameters<"first name">
t('translation:length'); // error: '"translation:length"'
`,
    app,
    { skipLibCheck: false },
  );
});

test('ICU messages have their own parameters', () => {
  using app = declaredApp(
    { syntax: 'icu', i18next: {} },
    { 'locales/en.json': { files: '{n, plural, one {# file} other {# files}}' } },
  );
  expectTypes(`${head}t('files', { n: 1 });\nt('files'); // error: MissingParameters<"n">`, app);
});

test("an app's other CustomTypeOptions still count", () => {
  using app = declaredApp();
  expectTypes(
    `${head}
declare module 'i18next' { interface CustomTypeOptions { returnObjects: true } }
const status = t('shop:status');
same<typeof status, { open: string; paid: string }>();
const title = t('shop:title');
same<typeof title, string>();
`,
    app,
  );
});

test.each([
  ['CommonJS', { module: 'nodenext' }, 'js'],
  ['a bundler, with TypeScript output', { module: 'preserve' }, 'ts'],
])('the declarations and the modules serve %s', (_, options, format) => {
  using app = declaredApp(
    { format },
    { 'package.json': {}, 'locales/en/common.json': { hi: '{{a}}' } },
  );
  expectTypes(
    `${head}import { Trans, useTranslation } from 'react-i18next';
import typed from './generated/typed-i18next.js';
t('hi', { a: 1 });
t('hi'); // error: MissingParameters<"a">
typed.t('hi'); // error: MissingParameters<"a">
useTranslation().t('hi'); // error: MissingParameters<"a">
<Trans i18nKey="hi" />; // error: Property 'values' is missing
`,
    app,
    options,
  );
});

test("the modules give the packages' own values", () => {
  using app = declaredApp();
  app.write({
    'main.js': `import * as own from 'i18next';
import * as react from 'react-i18next';
import i18next, { t } from './generated/typed-i18next.js';
import { Trans } from './generated/typed-react-i18next.js';
console.log(i18next === own.default, t === own.t, Trans === react.Trans);`,
  });
  expect(app.node(['main.js']).output).toBe('true true true\n');
});

test('generate says when the default namespace has no file, and cleans up when turned off', () => {
  using app = declaredApp({ i18next: {} });
  expect(app.generateOutput).toContain('The default namespace "translation" has no file');
  expectTypes(
    `${head}t('common:save');\nt('save'); // error: UnknownKey<"save", "translation">`,
    app,
  );
  app.write({ 'keyrail.config.json': {} }).keyrail(['generate']);
  for (const file of ['i18next.d.ts', 'typed-i18next.js', 'typed-react-i18next.d.ts'])
    expect(app.exists(`generated/${file}`)).toBe(false);
});
