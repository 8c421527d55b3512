import { expect, test } from 'vitest';
import { findingsIn } from './support.js';

const files = {
  'locales/en/shop.json': { title: 'Shop' },
  'src/catalog.ts': `import { defineCatalog } from 'keyrail/i18n';
export const mail = defineCatalog({ source: 'en', resources: { en: { mail: { hello: 'Hello' } } } });`,
};
const imports = `import { createI18n, createMessageFactory } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { catalog } from '../generated/catalog.js';
import { mail } from './catalog.js';
(await createI18n(catalog).load('en'))('shop.title');`;

const unknownKeys = async (code) =>
  (await findingsIn({ ...files, 'src/main.ts': `${imports}\n${code}` }))
    .filter(({ code }) => code === 'key-unknown')
    .map(({ key }) => key);

test.each([
  "(await createI18n(CATALOG).load('de'))('mail.hello')",
  "(await createI18n(CATALOG).load('de', { scope: 'mail' }))('hello')",
  "(await createI18n(CATALOG).load('de')).scope('mail')('hello')",
  "createReactI18n(createI18n(CATALOG)).useT()('mail.hello')",
  "createMessageFactory(CATALOG)('mail.hello')",
])('a key of defineCatalog need not be in the locale files: %s', async (code) => {
  expect(await unknownKeys(code.replace('CATALOG', 'mail'))).toEqual([]);
  expect(await unknownKeys(code.replace('CATALOG', 'catalog'))).toContain('mail.hello');
});
