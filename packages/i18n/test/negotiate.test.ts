import { expect, test } from 'vitest';
import { createRouting } from '../src/routing.js';

function negotiate(list, header, cookie = '') {
  const locales = list.split(' ');
  const headers = new Headers({ 'accept-language': header, cookie });
  return createRouting({ source: locales[0], locales }).negotiate({ headers });
}

test.each([
  ['en es-ES es-419', 'es-MX,es-419;q=0.9', 'es-419'],
  ['en-US en-GB', 'en-AU,en-GB;q=0.9', 'en-GB'],
  ['en de fr', 'de;q=0.2,fr;q=0.7', 'fr'],
  ['en de', 'en;q=0,*', 'de'],
  ['en de', 'en;q=0', 'de'],
  ['en de', 'de-AT,de;q=0', 'en'],
  ['en en-GB de', 'en;q=0,en-GB;q=0.5', 'en-GB'],
  ['en-GB de', 'EN;q=0.000', 'de'],
  ['en de', 'en-GB;q=0', 'en'],
  ['en de', 'en;q=0,de;q=0', 'en'],
  ['en de', '*', 'en'],
  ['en de', '*,en;q=0.5', 'de'],
  ['en de fr', 'ja,*;q=0.5,fr;q=0.1', 'en'],
  ['en de', 'de-AT,*;q=0', 'de'],
])('among %s, Accept-Language: %s gives %s', (locales, header, locale) => {
  expect(negotiate(locales, header)).toBe(locale);
});

test('a cookie may be quoted', () => {
  expect(negotiate('en de', 'fr', 'a=b; locale="de"')).toBe('de');
});

test('a cookie holds even where the header refuses its language', () => {
  expect(negotiate('en de', 'de;q=0', 'locale=de')).toBe('de');
});
