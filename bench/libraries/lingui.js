// What Lingui's macros and `lingui compile` leave, with a catalog for each namespace.
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { icuText } from '../../test/support/messages.js';
import { call, pageFiles, pageNamespaces } from '../../test/support/page.js';
import { App } from '../support/app.js';
import { chooseLocale, loadMessages } from './loading.js';

// Explicit ids, since the macros' hashes compress worse.
const idOf = ({ namespace, group, name }) => `${namespace}.${group}.${name}`;

function compiledCatalogs(messages) {
  const catalogs = {};
  for (const message of messages) {
    for (const [locale, forms] of Object.entries(message.texts)) {
      const file = `locales/${locale}/${message.namespace}.js`;
      // Lingui has no number skeletons. A style is a name in the call's `formats`.
      const text = icuText(forms).replace('::currency/EUR', 'euros');
      catalogs[file] ??= {};
      catalogs[file][idOf(message)] = compileMessage(text);
    }
  }
  return Object.fromEntries(
    Object.entries(catalogs).map(([file, catalog]) => [
      file,
      `export default JSON.parse(${JSON.stringify(JSON.stringify(catalog))});`,
    ]),
  );
}

const activate = (namespaces) => `${loadMessages(namespaces, 'js')}
for (const catalog of Object.values(messages)) i18n.load(locale, catalog);
i18n.activate(locale);`;

/** @type {import('./index.js').Library} */
export const lingui = {
  name: 'Lingui',
  createApp: async (name, messages) => new App(`${name}-lingui`, compiledCatalogs(messages)),
  page: (shown) =>
    pageFiles({
      setup: `import { i18n } from '@lingui/core';
import { I18nProvider, useLingui } from '@lingui/react';
${chooseLocale}${activate(pageNamespaces)}`,
      hooks: 'const { _ } = useLingui();',
      texts: shown.map((message) => call('_', idOf(message), message.params)),
      root: '<I18nProvider i18n={i18n}><Page /></I18nProvider>',
    }),
  server: (namespaces) => `import { i18n } from '@lingui/core';
const locale = 'de';${activate(namespaces)}
const options = { formats: { euros: { style: 'currency', currency: 'EUR' } } };
const t = (id, values) => i18n._(id, values, options);`,
  key: (message) => `'${idOf(message)}'`,
};
