import { expect } from 'vitest';
import { type Files, Project } from '../../../test/support/project.js';

export const en = {
  common: {
    save: 'Save',
    cancel: 'Cancel',
    brand: 'Keyrail',
    signed: 'Signed by {{author}}',
  },
  shop: {
    cart: {
      title: 'Your cart',
      empty: 'Nothing here',
      items_one: 'One item',
      items_other: 'Several items',
    },
    hello: 'Hello {{name}}',
    bye: 'Bye {{name}}, see you {{when}}',
    account: 'Signed in as {{user.name}}',
    status: { open: 'Open', paid: 'Paid' },
    place_ordinal_one: '{{count}}st',
    place_ordinal_other: '{{count}}th',
    friend: 'A friend',
    friend_male: 'A boyfriend',
    friend_female: 'A girlfriend named {{name}}',
    total: '{{amount, currency(EUR)}}',
    stock: '{{amount, number}}',
    due: '{{day, datetime}}',
    ago: '{{days, relativetime}}',
    with: '{{names, list}}',
    footer: '$t(common:signed) for $t(common:brand)',
    fixed: '$t(common:signed, {"author": "us"})',
    relay: '$t(hello, {"name": "{{who}}"})',
    terms: '{{name}}, read the <link>terms</link>',
    nested: '<b>Very <1>bold</1></b><br/>',
    mail: 'Write to <email>{{email}}</email>',
    steps: ['Pick', 'Pay {{amount}}'],
    length: 'Length',
    'flat.key': 'Flat',
    'flat.key.more': 'Flatter',
    'Are you sure? It costs {{price}}.': 'Sure? {{price}}',
  },
  'views/admin': { title: 'Admin' },
};

export const de = {
  common: { save: 'Speichern' },
  shop: { cart: { title: 'Warenkorb' }, hello: 'Hallo {{name}}' },
};

export const localeFiles = (resources: Record<string, Record<string, object>>): Files =>
  Object.fromEntries(
    Object.entries(resources).flatMap(([locale, namespaces]) =>
      Object.entries(namespaces).map(([name, texts]) => [`locales/${locale}/${name}.json`, texts]),
    ),
  );

/** An app with its catalog generated. */
export function generatedApp(files: Files = localeFiles({ en, de })) {
  const app = new Project(files);
  const { status, stderr } = app.keyrail(['generate']);
  expect(status, stderr).toBe(0);
  return app;
}

export const opening = `
import { createI18n } from 'keyrail/i18n';
import type { Locale, MessageKey, MessageParams, PlainKey, Translator, TranslatorFor } from 'keyrail/i18n';
import { type Catalog, catalog } from './generated/catalog.js';
const i18n = createI18n(catalog);
const t = await i18n.load('de');
const shop = await i18n.load('de', { scope: 'shop', join: ['common'] });
`;
