import { match } from '@formatjs/intl-localematcher';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { localeHints } from '../src/locale/hints.js';
import { matchLocale } from '../src/runtime/match-locale.js';
import * as cldr from './cldr.js';

const choose = (locales, wanted) => matchLocale(locales, wanted, localeHints(locales));
const chooseFrom = (locales, wanted) => choose(locales.split(' '), wanted.split(' '));

const choices = [
  ['en es-ES es-419', 'es-MX', 'es-419'],
  ['en es es-MX es-419', 'es-AR es', 'es-419'],
  ['en es-419 es-ES', 'es', 'es-ES'],
  ['en-US en-GB', 'en-AU en', 'en-GB'],
  ['en-GB en-US', 'en-CA', 'en-US'],
  ['en en-AU en-GB', 'en-IN', 'en-GB'],
  ['en pt pt-PT', 'pt-AO', 'pt-PT'],
  ['en pt pt-BR', 'pt-PT', 'pt'],
  ['en zh-CN zh-TW zh-HK', 'zh-MO', 'zh-HK'],
  ['en zh-CN zh-TW', 'zh-HK', 'zh-TW'],
  ['en zh-Hant zh-Hans', 'zh-SG', 'zh-Hans'],
  ['en sr sr-Latn', 'sr-ME', 'sr-Latn'],
  ['en de-CH de', 'DE_at', 'de'],
  ['en no', 'nb-NO', 'no'],
  ['en nb', 'no', 'nb'],
  ['en nn nb', 'no', 'nb'],
  ['en nn nb', 'nn-NO', 'nn'],
  ['en he', 'iw-IL', 'he'],
  ['en fil', 'tl', 'fil'],
  ['en de fr', 'ja fr-CA de', 'fr'],
  ['en de-DE de-CH', 'de-AT de-CH', 'de-CH'],
  ['en zh-Hans', 'zh-TW', 'zh-Hans'],
  ['en zh-Hans', 'zh-TW en', 'en'],
  ['en hi', 'hi-Latn en', 'en'],
  ['en sr', 'sr-Latn en', 'sr'],
  ['en es', 'ca', 'en'],
  ['en nb', 'da', 'en'],
];

test.each(choices)('among %s, a reader of %s gets %s', (locales, wanted, locale) => {
  expect(chooseFrom(locales, wanted).locale).toBe(locale);
});

test.each([
  ['en de-CH de-DE', 'de-AT', 'de-DE'],
  ['en de', 'deu', 'de'],
])("with the engine's CLDR, among %s, a reader of %s gets %s", (locales, wanted, locale) => {
  expect(chooseFrom(locales, wanted).locale).toBe(locale);
});

describe('an engine without Intl.Locale', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each(choices)('among %s, gives a reader of %s %s', (locales, wanted, locale) => {
    vi.stubGlobal('Intl', { getCanonicalLocales: Intl.getCanonicalLocales });
    expect(chooseFrom(locales, wanted).locale).toBe(locale);
  });

  test('matches by language even with no Intl at all', () => {
    vi.stubGlobal('Intl', undefined);
    expect(chooseFrom('en he', 'iw_IL')).toEqual({ locale: 'he', tag: 'he-IL' });
  });
});

test.each([
  ['en de', 'de-CH', 'de-CH'],
  ['en de-DE', 'de-AT de', 'de-AT'],
  ['en pt-PT', 'pt', 'pt-PT'],
  ['en es-419', 'es-MX', 'es-MX'],
  ['en ar', 'ar-EG-u-nu-latn', 'ar-EG-u-nu-latn'],
  ['en-US', 'en-u-ca-buddhist-hc-h23', 'en-US-u-ca-buddhist-hc-h23'],
  ['en zh-Hant', 'zh-HK', 'zh-Hant-HK'],
  ['en zh-TW', 'zh-Hant-CN', 'zh-Hant-CN'],
  ['en zh-Hans', 'zh-TW-u-nu-hanidec', 'zh-Hans'],
  ['en de', 'ja-u-ca-japanese', 'en'],
  ['en de', 'de-u', 'en'],
])('among %s, a reader of %s has the formats of %s', (locales, wanted, tag) => {
  expect(chooseFrom(locales, wanted).tag).toBe(tag);
});

test('most catalogs need no hints', () => {
  expect(localeHints(['en', 'de', 'de-CH', 'fr', 'es', 'pt-BR', 'ja', 'ar', 'ru'])).toEqual({});
});

describe('on random catalogs and readers', () => {
  const families = 'en es pt zh ar de fr sr az uz pa nl no,nb,nn'
    .split(' ')
    .map((codes) => [
      ...cldr.cldrLocales.filter((tag) => codes.split(',').includes(cldr.languageOf(tag))),
      ...(codes === 'zh' ? ['zh-CN', 'zh-TW', 'zh-HK', 'zh-MO', 'zh-SG'] : []),
    ]);
  const tagsOf = (family, maxLength) =>
    fc.uniqueArray(fc.constantFrom(...family), { minLength: 1, maxLength });
  const casesOf = (listLength) =>
    fc
      .constantFrom(...families)
      .chain((family) => fc.tuple(tagsOf(family, 4), tagsOf(family, listLength)))
      .map(([locales, wanted]) => [['ja', ...locales], wanted]);

  test('the tag is valid, and matches the same locale again', () => {
    for (const [locales, wanted] of fc.sample(casesOf(3), { seed: 1, numRuns: 2000 })) {
      const { locale, tag } = choose(locales, wanted);
      expect(Intl.getCanonicalLocales(tag)).toHaveLength(1);
      expect(choose(locales, [tag]), `${locales} for ${wanted}`).toEqual({ locale, tag });
    }
  });

  /** The distance between two tags of one language, by the first of CLDR's rules that fits. */
  function distance(wanted, locale) {
    const [reader, offer] = [wanted, locale].map((tag) => new Intl.Locale(tag).maximize());
    if (reader.script !== offer.script) return 50;
    if (reader.region === offer.region) return 0;
    const within = (region, area) =>
      region === area ||
      [area, `${area}-status-grouping`].some((name) =>
        cldr.territoryContainment[name]?._contains.some((part) => within(region, part)),
      );
    const fits = (pattern, { language, script, region }) =>
      pattern.split('-').length === 3 &&
      pattern.split('-').every((part, index) => {
        if (!part.startsWith('$'))
          return part === '*' || part === [language, script, region][index];
        const areas = cldr.matching.matchVariables[part.replace('!', '')]._value.split('+');
        return areas.some((area) => within(region, area)) !== part.includes('!');
      });
    return cldr.matching.languageMatch.find(
      (rule) => fits(rule._desired, reader) && fits(rule._supported, offer),
    )._distance;
  }

  /** Why Keyrail may choose otherwise than FormatJS, or nothing if there is no good reason. */
  function reasonFor(wanted, ours, theirs) {
    const [asked, ourLanguage, theirLanguage] = [wanted, ours, theirs].map(cldr.languageOf);
    if (ours === 'ja')
      return asked === 'nb' && theirLanguage === 'nn' && 'Nynorsk is no parent of Bokmål';
    if (theirs === 'ja')
      return distance(wanted, ours) === 50 && 'another script is better than another language';
    if (ourLanguage === asked && theirLanguage !== asked)
      return "the reader's own form of Norwegian beats a nearer region";
    if (ourLanguage !== asked)
      return theirLanguage !== asked && 'neither has the form of Norwegian that was asked for';
    const gap = distance(wanted, ours) - distance(wanted, theirs);
    if (gap === 0) return "equally near by CLDR's rules, and a parent or a named region wins here";
    return gap < 0 && "nearer by CLDR's rules";
  }

  test("the choice is FormatJS's, or differs for a known reason", () => {
    const differences = fc
      .sample(casesOf(1), { seed: 1, numRuns: 3000 })
      .map(([locales, [wanted]]) => ({
        locales,
        wanted,
        ours: choose(locales, [wanted]).locale,
        theirs: match([wanted], locales, 'ja'),
      }))
      .filter(({ ours, theirs }) => ours !== theirs);
    expect(differences.filter((each) => !reasonFor(each.wanted, each.ours, each.theirs))).toEqual(
      [],
    );
    expect(differences.length).toBeLessThan(400);
  });
});
