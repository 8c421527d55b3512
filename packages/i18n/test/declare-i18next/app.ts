import fs from 'node:fs';
import { expect } from 'vitest';
import { type Files, Project } from '../../../../test/support/project.js';

const locales = {
  'locales/en/common.json': {
    save: 'Save',
    cancel: 'Cancel',
    welcome: 'Welcome, {{name}}',
    'Note: keep it safe.': 'Note: keep it safe.',
  },
  'locales/en/shop.json': {
    title: 'Shop',
    hello: 'Hello, {{name}}',
    owner: 'Owned by {{user.name}}',
    due: 'Due on {{when, datetime}}',
    again: '$t(hello) again',
    terms: 'Read <a>the terms</a>, {{name}}',
    cart: {
      title: 'Your cart',
      empty: 'Nothing here',
      items_one: 'One item',
      items_other: '{{count}} items',
    },
    guest: 'Guest',
    guest_other: '{{count}} guests',
    place_ordinal_one: '{{count}}st',
    place_ordinal_other: '{{count}}th',
    friend: 'A friend',
    friend_male: 'A boyfriend of {{name}}',
    friend_female: 'A girlfriend',
    pet_cat: 'A cat',
    pet_dog: 'A dog',
    step_one: 'The first step',
    status: { open: 'Open', paid: 'Paid' },
    steps: ['Choose', 'Pay'],
    faq: [{ question: 'Why?', answer: 'Because {{reason}}' }],
  },
};

/** An app after `keyrail generate`. `packages` replaces installed packages by other folders. */
export function declaredApp(i18n: object = {}, files: Files = locales, packages = {}) {
  const app = new Project({
    ...files,
    'keyrail.config.json': {
      i18n: { declareI18next: true, i18next: { defaultNS: 'common' }, ...i18n },
    },
  });
  const i18next = process.env['KEYRAIL_I18NEXT'];
  const replaced = { ...(i18next && { i18next }), ...packages };
  // Copies, so that react-i18next finds the app's i18next.
  for (const name of Object.keys(replaced).length > 0 ? ['i18next', 'react-i18next'] : []) {
    const path = app.path(`node_modules/${name}`);
    const source = replaced[name] ?? fs.realpathSync(path);
    fs.unlinkSync(path);
    fs.cpSync(source, path, { recursive: true });
  }
  const { status, output } = app.keyrail(['generate']);
  expect(status, output).toBe(0);
  return Object.assign(app, { generateOutput: output });
}

export const opening = (i18next = 'i18next', react = 'react-i18next') =>
  `/// <reference path="./generated/i18next.d.ts" />
import i18next, { getFixedT, type ParseKeys, type TFunction, type TOptions } from '${i18next}';
import { I18nextProvider, Trans, useTranslation } from '${react}';
const { t, i18n } = useTranslation('shop');
declare const text: string, flag: boolean, index: number, status: 'open' | 'paid';
`;

export const openingWithModules = opening(
  './generated/typed-i18next.js',
  './generated/typed-react-i18next.js',
);
