import { describe, expect, test } from 'vitest';
import { findingsIn } from './support.js';

const icu = { 'keyrail.config.json': { i18n: { syntax: 'icu' } } };

/** The findings for one text and its translation, in an app that gives `createI18n` these options. */
async function findings(en, de, options, files = {}) {
  const all = await findingsIn({
    'locales/en/a.json': { k: en },
    'locales/de/a.json': { k: de },
    'src/shared.ts': `export const upper = (value) => value;
export const formats = { upper };
export const options = { formats };
export const number = { prise: {} };
export const tags = { mark: (inner) => inner };`,
    'src/i18n.ts': `import { createI18n } from 'keyrail/i18n';
import { foreign } from 'a-package';
import { catalog } from '../generated/catalog.js';
import { formats, number, options, tags, upper } from './shared.js';
export const i18n = createI18n(catalog, ${options});`,
    'src/main.ts': `import { i18n } from './i18n.js';
(await i18n.load('de')).rich('a.k', { v: 1 });`,
    ...files,
  });
  return all.map(({ severity, code }) => `${severity} ${code}`);
}

describe('formats', () => {
  const withFormat = (name, options, files?) =>
    findings(`a {{v, ${name}}}`, `b {{v, ${name}}}`, options, files);

  test.each([
    '{ formats: { upper: (value) => value } }',
    "{ formats: { 'upper': (value) => value } }",
    '{ formats: { upper(value) { return value; } } }',
    '{ formats: { upper } }',
    '{ formats: { UPPER: upper } }',
    '{ formats: { ...formats } }',
    '{ formats }',
    'options',
  ])('%s defines upper, and no other format', async (options) => {
    expect(await withFormat('upper', options)).toEqual([]);
    expect(await withFormat('lower', options)).toEqual(['warning format-unknown']);
  });

  test.each(['{ formats: foreign }', '{ formats: { ...foreign } }', 'foreign'])(
    '%s may define any format',
    async (options) => expect(await withFormat('upper', options)).toEqual([]),
  );

  test.each(['{}', '{ tags: { upper } }', '{ instance: foreign, formats }'])(
    '%s defines no format',
    async (options) =>
      expect(await withFormat('upper', options)).toEqual(['warning format-unknown']),
  );

  test("the app's own currency format needs no currency", async () => {
    expect(await withFormat('currency', '{ formats: { currency: upper } }')).toEqual([]);
    expect(await withFormat('currency', '{ formats }')).toEqual(['warning format-unknown']);
  });

  test("an instance's format is known in any case", async () => {
    const files = { 'src/add.ts': "formatter.add('upperCase', (value) => value);" };
    expect(await withFormat('uppercase', '{ instance: foreign }', files)).toEqual([]);
  });
});

describe('ICU styles', () => {
  const withStyle = (options, files = {}) =>
    findings('a {v, number}', 'b {v, number, prise}', options, { ...icu, ...files });

  test.each(['{ styles: { number: { prise: {} } } }', '{ styles: { number } }'])(
    '%s defines a style',
    async (options) => expect(await withStyle(options)).toEqual([]),
  );

  test("another library's formats define a style", async () => {
    const files = { 'src/request.ts': 'export default { formats: { number: { prise: {} } } };' };
    expect(await withStyle('{}', files)).toEqual([]);
  });

  test('any other property does not', async () =>
    expect(await withStyle('{ tags: { prise: upper } }')).toEqual(['warning format-unknown']));
});

describe.each([
  ["i18next's syntax", {}],
  ['ICU', icu],
])('a tag that only the translation has, in %s', (_, config) => {
  const withTag = (options, files = {}) =>
    findings('a', '<mark>b</mark>', options, { ...config, ...files });

  test.each(['{ tags: { mark: upper } }', '{ tags: { mark(inner) {} } }', '{ tags }'])(
    'is supplied by %s',
    async (options) => expect(await withTag(options)).toEqual([]),
  );

  test('is an error without a default renderer', async () =>
    expect(await withTag('{ tags: { b: upper } }')).toEqual(['error tag-mismatch']));

  test('is a warning where the default renderers cannot be seen', async () =>
    expect(await withTag('{ tags: foreign }')).toEqual(['warning tag-mismatch']));

  test('is not supplied by another createI18n', async () => {
    const mail = `import { createI18n } from 'keyrail/i18n';
import { catalog } from '../generated/catalog.js';
export const mail = createI18n(catalog, { tags: { mark: (inner) => inner } });`;
    expect(await withTag('{}', { 'src/mail.ts': mail })).toEqual(['error tag-mismatch']);
  });
});

describe('a <br>', () => {
  test.each([
    ['a<br>b', 'c<br>d'],
    ['a b', 'c<br>d'],
    ['a b', 'c<br/>d'],
  ])('in %s and %s is reported once if it has no renderer', async (en, de) =>
    expect(await findings(en, de, '{}')).toEqual(['warning tag-as-text']),
  );

  test.each(['{ tags: { br: upper } }', '{ tags: foreign }'])('is fine with %s', async (options) =>
    expect(await findings('a<br>b', 'c<br>d', options)).toEqual([]),
  );

  test.each(['{ br }', "{ '<br>': br }", '{ ...more }'])('is fine with %s', async (params) => {
    const main = `import { i18n } from './i18n.js';\n(await i18n.load('de')).rich('a.k', ${params});`;
    expect(await findings('a<br>b', 'c<br>d', '{}', { 'src/main.ts': main })).toEqual([]);
  });
});
