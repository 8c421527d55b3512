import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { type Files, Project } from '../../../test/support/project.js';

const opening = `import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const i18n = createI18n(catalog);
`;

/** The app's types, and what `expression` gives at run time. */
function run(files: Files, expression: string, types = '') {
  const source = `${opening}const t = await i18n.load('en');\nconsole.log(JSON.stringify(${expression}));`;
  using app = new Project({ ...files, 'main.js': source });
  const { status, stderr } = app.keyrail(['generate']);
  expect(status, stderr).toBe(0);
  expectTypes(`${source}\n${types}`, app, { skipLibCheck: false });
  const { stdout, stderr: failure } = app.node(['main.js']);
  expect(failure).toBe('');
  return JSON.parse(stdout);
}

const clean = '{\n  "cart": {\n    "hello": "Grüße, {{name}} 🛒"\n  }\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('every encoding, line end and leniency gives the same as a clean file', () => {
  const variants = {
    clean,
    bom: `\ufeff${clean}`,
    le: utf16(`\ufeff${clean}`),
    be: utf16(`\ufeff${clean}`).swap16(),
    unmarked: utf16(clean),
    crlf: clean.replaceAll('\n', '\r\n'),
    comments: `// "note"\n${clean.replace('{\n', '{ /* { */\n')}`,
    commas: clean.replace('"\n  }', '",\n  },'),
  };
  const names = Object.keys(variants);
  const files = Object.fromEntries(
    names.map((name) => [`locales/en/${name}.json`, variants[name]]),
  );
  const calls = names.map((name) => `t('${name}.cart.hello', { name: 'Ada' })`);
  const types = names.map((name) => `t('${name}.cart.hello'); // error: MissingParameters<"name">`);
  expect(run(files, `[${calls}]`, types.join('\n'))).toEqual(names.map(() => 'Grüße, Ada 🛒'));
});

test('odd folder names, empty files and stray files do no harm', () => {
  const files = {
    'locales/en_US/a.json': { one: '{{count}} en', k_one: 'one', k_other: 'other' },
    'locales/en_US/empty.json': '',
    'locales/zh-tw/a.json': { one: '{{count}} zh' },
    'locales/de/a.json': ' \n',
    'locales/de/notes.txt': 'not JSON',
    'locales/de/._a.json': '\0\0',
    'locales/README.md': '# Locales',
  };
  const texts = `[catalog.locales, t('a.k', { count: 1 }), ...await Promise.all(
    ['zh-tw', 'zh_TW', 'de'].map(async (tag) => (await i18n.load(tag))('a.one', { count: 1 })))]`;
  expect(run(files, texts, "same<typeof t.locale, 'de' | 'en-US' | 'zh-TW'>();")).toEqual([
    ['de', 'en-US', 'zh-TW'],
    ...['one', '1 zh', '1 zh', '1 en'],
  ]);
});

test('odd keys and values stay what they are', () => {
  const texts = {
    '"zero": 0': '0',
    '"price": 1.5': '1.5',
    '"off": false': 'false',
    '"nothing": null': 'nothing',
    '"constructor": "C"': 'C',
    '"__proto__": "P"': 'P',
    '"then": "T"': 'T',
    '"code": "*/ ` ${x} \\\\ \\u2028 </script> @param"': '*/ ` ${x} \\ \u2028 </script> @param',
    '"*/ `${x}` \\" \\\\ \'": "K"': 'K',
  };
  const json = `{${Object.keys(texts)}}`;
  const files = {
    'locales/en/a.json': json,
    'locales/en/constructor.json': `{"__proto__": ${json}}`,
  };
  const keys = Object.keys(JSON.parse(json));
  const calls = keys.flatMap((key) => [
    `t(${JSON.stringify(`a.${key}`)})`,
    `t($ => $.a[${JSON.stringify(key)}])`,
    `t(${JSON.stringify(`constructor.__proto__.${key}`)}).replace('__proto__.', '')`,
  ]);
  expect(run(files, `[${calls}]`)).toEqual(
    Object.values(texts).flatMap((text) => [text, text, text]),
  );
});

test("the catalog's own separators and delimiters apply", () => {
  const i18next = {
    keySeparator: '/',
    nsSeparator: '|',
    contextSeparator: '#',
    interpolation: { prefix: '[', suffix: ']', unescapeSuffix: '!' },
  };
  const files = {
    'keyrail.config.json': { i18n: { i18next } },
    'locales/en/a.json': { 'k#male': '[x] [x!] $t(b|g/r)' },
    'locales/en/b.json': { g: { r: '{{y}}' } },
  };
  expect(run(files, "t.html('a.k', { context: 'male', x: '<' })")).toBe('&lt; < {{y}}');
});

test('default variables may be left out or given', () => {
  const files = {
    'keyrail.config.json': {
      i18n: { i18next: { interpolation: { defaultVariables: { app: 'A' } } } },
    },
    'locales/en/a.json': { k: '{{app}}', more: '{{app}} {{name}}' },
  };
  const types = `t('a.more'); // error: MissingParameters<"name">`;
  expect(run(files, "t('a.k') + t('a.k', { app: 'B' })", types)).toBe('AB');
});

test('loose parameters leave only the keys typed', () => {
  const files = {
    'keyrail.config.json': { i18n: { parameters: 'loose' } },
    'locales/en/a.json': { k: 'Hello {name}', pick: '{g, select, other {{name}}}' },
  };
  const types = "t('a.pick', { g: 'x' });\nt('a.no'); // error: is not assignable";
  expect(run(files, "t('a.k', { name: 1 })", types)).toBe('Hello {name}');
});

describe('what cannot be read is refused with its place and cause', () => {
  test.each([
    [
      'Windows-1252',
      Buffer.from('{\n "a": "Grüße"}', 'latin1'),
      /:2:10 error file-encoding: .*UTF-8/,
    ],
    ['a merge conflict', '{\n<<<<<<< HEAD\n}', /:2:1 error json-invalid: .*merge conflict/],
    ['an array', '["a"]', /:1:1 error json-invalid: A locale file must hold an object/],
    ['deep nesting', '{"a":'.repeat(1e6), /error file-limit: .* 64 levels/],
    [
      'valid deep nesting',
      `${'{"a":'.repeat(65)}1${'}'.repeat(65)}`,
      /error file-limit: .* 64 levels/,
    ],
    ['a huge file', Buffer.alloc(33 * 2 ** 20, ' '), /error file-limit: .* 32 MiB/],
  ])('%s', (_, content, message) => {
    using app = new Project({ 'locales/en/a.json': content });
    const { status, stderr } = app.keyrail(['generate']);
    expect([status, app.exists('generated')]).toEqual([1, false]);
    expect(stderr).toMatch(/^locales\/en\/a\.json:/);
    expect(stderr).toMatch(message);
  });
});
