import { describe, expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import { settingsFor } from '../src/workspace/catalog-settings.js';

function optionsOf({ dependency, i18n = {}, texts = { k: 'Hello {name}' }, hint }) {
  using project = new Project(
    {
      'package.json': { dependencies: dependency ? { [dependency]: '*' } : {} },
      'en/common.json': texts,
      'de-DE/common.json': {},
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
