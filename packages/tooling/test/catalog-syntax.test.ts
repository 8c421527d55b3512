import { describe, expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import { settingsFor } from '../src/workspace/catalog-settings.js';

function optionsOf({ dependency, i18n = {}, texts = { k: 'Hello {name}' }, hint, code = '' }) {
  using project = new Project(
    {
      'package.json': { dependencies: dependency ? { [dependency]: '*' } : {} },
      'en/common.json': texts,
      'de-DE/common.json': {},
      'src/i18n.ts': code,
    },
    { link: false },
  );
  const patterns = ['{locale}/{namespace}.json'];
  return settingsFor({ root: project.dir, config: { i18n } }, patterns, undefined, hint).options;
}

describe('the syntax', () => {
  test.each([
    ['next-intl', false],
    ['use-intl', false],
    ['react-intl', false],
    ['@lingui/core', true],
    ['i18next-icu', true],
  ])('is ICU with %s', (dependency, hasLooseTags) => {
    expect(optionsOf({ dependency })).toMatchObject({ syntax: 'icu', hasLooseTags });
  });

  test('is ICU where the code calls an ICU library', () => {
    expect(optionsOf({ hint: 'icu' }).syntax).toBe('icu');
  });

  test('is what the config says, whatever the texts are', () => {
    expect(optionsOf({ i18n: { syntax: 'icu' }, texts: { k: '{{a}}' } }).syntax).toBe('icu');
    expect(optionsOf({ dependency: 'next-intl', i18n: { syntax: 'i18next' } }).syntax).toBe(
      'i18next',
    );
  });

  test('is ICU in spite of one stray placeholder', () => {
    const texts = { a: '{{a}}', b: '{b}', c: '{n, plural, other {{n}}}' };
    expect(optionsOf({ dependency: 'next-intl', texts }).syntax).toBe('icu');
  });

  test.each([
    ['without an ICU library', { dependency: 'i18next' }],
    ['where the code calls i18next', { dependency: 'next-intl', hint: 'i18next' }],
    ['with loose parameters', { dependency: 'i18next-icu', i18n: { parameters: 'loose' } }],
    ["with i18next's placeholders", { dependency: 'next-intl', texts: { k: '{{name}}' } }],
    ["with i18next's plurals", { dependency: 'next-intl', texts: { k_one: 'a', k_other: 'b' } }],
  ])('is not detected %s', (_title, app) => {
    expect(optionsOf(app).syntax).toBeUndefined();
  });
});

describe('the syntax of a catalog that Keyrail renders, beside an ICU library', () => {
  const code = "import { createI18n } from 'keyrail/i18n';";
  const both = `${code}\nimport { getLocale } from 'next-intl/server';`;
  const plural = '{n, plural, other {# items}}';

  test.each([
    ['plain texts', code, { friend: "A ''friend''<br/>", friend_male: '<0>He</0>' }],
    ['plain texts, though the library is called', both, { k: 'a', k_male: 'b' }],
    ['braces as text', code, { k: 'Type {name} to insert a name' }],
    ['braces as text, under the scoped name', "import '@keyrail/i18n/react';", { k: '{name}' }],
    ['one placeholder among ICU messages', both, { a: '{{a}}', b: '{b}', c: plural }],
  ])("stays i18next's with %s", (_title, code, texts) => {
    expect(optionsOf({ dependency: 'next-intl', code, texts }).syntax).toBeUndefined();
  });

  test.each([
    ['a plural', code, { k: plural }],
    ['a number', code, { k: '{n, number}' }],
    ['an argument, where the library is called', both, { k: 'Hello {name}' }],
    ['an argument, where only env is imported', "import 'keyrail/env';", { k: 'Hello {name}' }],
  ])('is ICU with %s', (_title, code, texts) => {
    expect(optionsOf({ dependency: 'next-intl', code, texts }).syntax).toBe('icu');
  });
});

test('check says when an ICU plural would show as written', () => {
  using app = new Project({ 'locales/en.json': { k: '{n, plural, other {# items}}' } });
  const warning = /"k" is written in ICU/;
  expect(app.keyrail(['check']).output).toMatch(warning);
  for (const i18n of [{ syntax: 'icu' }, { syntax: 'i18next' }, { parameters: 'loose' }]) {
    app.write({ 'keyrail.config.json': { i18n } });
    expect(app.keyrail(['check']).output).not.toMatch(warning);
  }
});

test('init writes a detected ICU into the config', () => {
  using app = new Project({
    'package.json': { type: 'module', dependencies: { 'next-intl': '*' } },
    'messages/en.json': { k: 'Hello {name}' },
  });
  app.keyrail(['init']);
  expect(JSON.parse(app.read('keyrail.config.json')).i18n.syntax).toBe('icu');
});

describe('fallbacks', () => {
  test('fallbackNS may stand directly under i18n', () => {
    expect(optionsOf({ i18n: { fallbackNS: 'common' } }).i18next).toEqual({ fallbackNS: 'common' });
  });

  test.each([
    [{ fallbacks: { 'de-AT': 'de-DK' } }, /"de-DK", which has no files. Did you mean "de-DE"/],
    [{ fallbacks: { default: ['en'] } }, /"default" in i18n.fallbacks is not a language tag/],
    [{ fallbacks: { de_DE: ['de-DE'] } }, /to itself/],
    [{ fallbacks: { lb: ['de-DE'] }, exclude: ['de-DE'] }, /i18n.exclude leaves out/],
    [{ i18next: { fallbackNS: ['comon'] } }, /"comon", which has no files. Did you mean "common"/],
  ])('%j is refused', (i18n, message) => {
    expect(() => optionsOf({ i18n })).toThrow(message);
  });
});
