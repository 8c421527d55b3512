import { describe, expect, test } from 'vitest';
import { aliases, clusters, paradigms, scripts } from '../src/locale/cldr.js';
import { localeHints } from '../src/locale/hints.js';
import { directionOf } from '../src/runtime/direction.js';
import * as cldr from './cldr.js';

const languages = new Set(cldr.cldrLocales.map(cldr.languageOf));
/** Tags such as `pa-PK`, whose region changes their script. */
const regional = Object.keys(cldr.likelySubtags).filter((tag) => /^(?!und)\w+-[A-Z]{2}$/.test(tag));

describe('the tables', () => {
  const within = (region) => {
    const parts = cldr.territoryContainment[region]?._contains ?? [];
    const groups = cldr.territoryContainment[`${region}-status-grouping`]?._contains ?? [];
    return [region, ...[...parts, ...groups].flatMap(within)];
  };

  test.each([
    ['ar', '$maghreb'],
    ['en', '$enUS'],
    ['es', '$americas'],
    ['pt', '$americas'],
    ['zh', '$cnsar'],
  ])("hold CLDR's cluster for %s", (language, variable) => {
    const regions = new Set(
      cldr.matching.matchVariables[variable]._value.split('+').flatMap(within),
    );
    if (regions.has(cldr.likelySubtags[language].split('-')[2])) regions.add('');
    expect(new Set(clusters[language])).toEqual(regions);
  });

  test("hold CLDR's likely scripts", () => {
    const tags = regional.filter((tag) => languages.has(cldr.languageOf(tag)));
    for (const tag of [...Object.keys(scripts), ...tags]) {
      expect(localeHints([cldr.languageOf(tag)]).scripts?.[tag], tag).toBe(cldr.scriptOf(tag));
    }
  });

  test('hold only aliases that CLDR has, or kin by a parent', () => {
    const root = (code) =>
      cldr.languageAlias[code]?._replacement ?? cldr.parentLocale[code] ?? code;
    for (const [code, targets] of Object.entries(aliases))
      for (const target of targets) expect(root(target), code).toBe(root(code));
  });

  test("hold CLDR's paradigm locales", () => {
    const full = (tag) => new Intl.Locale(tag).maximize().baseName;
    const expected = cldr.matching.paradigmLocales._locales.map(full);
    // `en-001` is the parent of most of English.
    expect(paradigms.filter((tag) => tag !== 'en-001').map(full)).toEqual(expected);
  });
});

describe('the direction', () => {
  const expected = (tag) =>
    cldr.scriptMetadata[cldr.scriptOf(tag)]?.rtl === 'YES' ? 'rtl' : 'ltr';
  const wrongOf = (tags, direction) => tags.filter((tag) => direction(tag) !== expected(tag));

  test("is CLDR's for each of its locales, with no hints", () => {
    const tags = [
      ...cldr.cldrLocales,
      ...regional.filter((tag) => languages.has(cldr.languageOf(tag))),
    ];
    expect(tags.length).toBeGreaterThan(1000);
    expect(wrongOf(tags, (tag) => directionOf(tag))).toEqual([]);
  });

  test.each(['azb', 'arz', 'glk', 'lah', 'lad', 'prs', 'hno-PK'])(
    'of the rarer language %s comes from the hints',
    (tag) => {
      expect(directionOf(tag, localeHints([tag]))).toBe('rtl');
    },
  );

  test.each([
    ['AR_eg', 'rtl'],
    ['he-u-nu-hebr', 'rtl'],
    ['en-u-nu-arab', 'ltr'],
    ['ar-Latn', 'ltr'],
    ['arn', 'ltr'],
    ['', 'ltr'],
  ])('of %j is %s', (tag, direction) => {
    expect(directionOf(tag)).toBe(direction);
  });
});
