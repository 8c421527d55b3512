import { expect, test } from 'vitest';
import { createCatalogContext, fallbackChain, noCode, planSync } from '../src/node.js';
import { faultsOf, findingsOf, modelOf } from './catalogs.js';

const locales = ['en', 'de', 'de-DE', 'de-CH', 'fr', 'es', 'es-419'];
const empty = Object.fromEntries(locales.map((locale) => [`${locale}/a`, {}]));

test.each([
  ['parents, then the source', {}, 'de-CH', 'de-CH de en'],
  ['a configured variety before the parent', { 'es-MX': 'es-419' }, 'es-MX', 'es-MX es-419 es en'],
  ['the parent before another language', { 'de-CH': ['fr'] }, 'de-CH', 'de-CH de fr en'],
  ["a parent's own fallbacks", { de: ['fr'], fr: ['es'] }, 'de-DE', 'de-DE de fr es en'],
  ['each locale of a circle once', { fr: ['es'], es: ['fr'] }, 'fr', 'fr es en'],
  ['any spelling of a tag', { de_at: ['de_de'] }, 'de-AT', 'de-AT de-DE de en'],
])('the chain has %s', (_title, fallbacks, locale, chain) => {
  expect(fallbackChain(modelOf(empty, { fallbacks }), locale).join(' ')).toBe(chain);
});

const files = { 'en/a': { k: 'a' }, 'de-DE/a': { k: 'b' }, 'de-AT/a': {}, 'lb/a': {} };
const options = { fallbacks: { 'de-AT': ['de-DE'], lb: ['de-DE'] } };

test('a fallback counts as a translation only within one language', () => {
  expect(findingsOf(files, options)).toMatchObject([{ code: 'translation-missing', locale: 'lb' }]);
});

test('sync leaves a locale that builds on another', () => {
  const model = modelOf(files, options);
  const { alignments } = createCatalogContext(model, [], noCode);
  expect(planSync(model, alignments, ['de-AT', 'lb'], '""').skipped).toEqual(['de-AT']);
});

test('a reference may lead to a text of a fallback locale', () => {
  const linked = { ...files, 'de-DE/a': { k: 'b', own: 'c' }, 'de-AT/a': { k: '$t(own)' } };
  expect(faultsOf(linked)).toEqual(['error reference-broken de-AT a.k']);
  expect(faultsOf(linked, options)).toEqual([]);
});

test('a reference may lead to a text of fallbackNS', () => {
  const linked = { 'en/a': { k: '$t(brand)' }, 'en/common': { brand: 'b' } };
  expect(faultsOf(linked, { i18next: { fallbackNS: 'common' } })).toEqual([]);
});
