import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createI18n } from '../src/index.js';
import { compiledCatalog } from './compiled.js';
import { instanceWith } from './support.js';

const locales = ['en', 'de-AT', 'de-DE', 'ja', 'pl', 'ar', 'cy'];
const fallbacks = { 'de-AT': ['de-DE'], cy: ['pl'] };

/** Mostly all that the language needs, since only then is a fallback's text left out of a bundle. */
function formsIn(locale: string) {
  const categories = (type) =>
    new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories;
  const mostly = (suffixes) =>
    fc.oneof(fc.constant(suffixes), fc.constant([]), fc.subarray(suffixes));
  const sets = ['', '_male'].flatMap((context) => [
    fc.subarray([context, `${context}_zero`]),
    mostly(categories('cardinal').map((each) => `${context}_${each}`)),
    mostly(categories('ordinal').map((each) => `${context}_ordinal_${each}`)),
  ]);
  const namespace = (name) =>
    fc
      .tuple(...sets)
      .map((lists) =>
        Object.fromEntries(lists.flat().map((each) => [`k${each}`, `${locale} ${name} k${each}`])),
      );
  return fc.record({ a: namespace('a'), common: namespace('common') });
}

const calls = [undefined, 0, 1, 2, 3, 5, 6, 11, 22, 1.5].flatMap((count) =>
  [undefined, 'male'].flatMap((context) =>
    [false, true].map((ordinal) => ({ count, context, ordinal })),
  ),
);

test('merged fallbacks give the form that i18next gives, for every kind of call', async () => {
  const catalogs = fc.record(Object.fromEntries(locales.map((each) => [each, formsIn(each)])));
  const property = fc.asyncProperty(catalogs, async (resources) => {
    const config = { fallbacks, i18next: { fallbackNS: 'common' } };
    const i18n = createI18n(compiledCatalog(resources, config));
    const fallbackLng = { 'de-AT': ['de-DE', 'en'], cy: ['pl', 'en'], default: ['en'] };
    const peer = instanceWith({ resources, fallbackLng, defaultNS: 'a', fallbackNS: 'common' });
    for (const lng of locales) {
      const t = await i18n.load(lng, { scope: 'a' });
      expect(calls.map((each) => t('k', each))).toEqual(
        calls.map((each) => peer.t('k', { ...each, lng })),
      );
    }
  });
  await fc.assert(property, { seed: 20261224, numRuns: 60, endOnFailure: true });
});
