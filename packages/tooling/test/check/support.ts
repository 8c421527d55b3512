import { onTestFinished } from 'vitest';
import { Project } from '../../../../test/support/project.js';
import { loadProject } from '../../src/config/load.js';
import { checkWorkspace } from '../../src/rules/check.js';
import { openWorkspace } from '../../src/workspace/workspace.js';

export const locales = {
  'locales/en/common.json': { save: 'Save', title: 'Home' },
  'locales/en/shop.json': {
    title: 'Shop',
    cart: { title: 'Cart', items_one: '{{count}} item', items_other: '{{count}} items' },
    status: { paid: 'Paid', sent: 'Sent' },
  },
};

export const keyrailSetup = {
  'src/i18n.ts': `import { createI18n } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { createNextI18n } from 'keyrail/next/server';
import { catalog } from '../generated/catalog.js';
export const i18n = createI18n(catalog);
export const { I18nProvider, useT } = createReactI18n(i18n);
export const { getT } = createNextI18n(i18n);`,
};

export const i18nextSetup = {
  'src/i18n.ts': `import i18next from 'i18next';
i18next.use(plugin).init({ defaultNS: 'common' });
export default i18next;`,
};

export const keyrailImports = `import { i18n, useT, getT } from './i18n.js';
import type { MessageKey, PlainKey, Translator, TranslatorFor } from 'keyrail/i18n';\n`;

export const i18nextImports = `import i18n from '@/i18n';
import i18next, { type TFunction } from 'i18next';
import { Trans, useTranslation } from 'react-i18next';\n`;

export function app(files, options = { link: false }) {
  const project = new Project(files, options);
  onTestFinished(() => project.remove());
  return project;
}

export async function findingsIn(files) {
  const workspace = openWorkspace(loadProject(undefined, app(files).dir));
  return (await checkWorkspace(workspace, { env: {}, step: () => {} })).findings;
}

const allKeys = [
  'common.save',
  'common.title',
  'shop.title',
  'shop.cart.title',
  'shop.cart.items',
  'shop.status.paid',
  'shop.status.sent',
];

/** The keys that the code is taken to use, then its other findings as `severity code key`. */
export async function verdict(files) {
  const findings = await findingsIn({ ...locales, ...files });
  const unused = findings.filter(({ code }) => code === 'key-unused').map(({ key }) => key);
  const others = findings.filter(({ code }) => code !== 'key-unused');
  return [
    ...allKeys.filter((key) => !unused.includes(key)),
    ...others.map(({ severity, code, key }) => [severity, code, key].join(' ').trim()),
  ];
}
