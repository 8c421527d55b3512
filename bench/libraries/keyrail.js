import { icuEntries, localeFiles } from '../../test/support/messages.js';
import { keyrailPage } from '../../test/support/page.js';
import { App } from '../support/app.js';

/**
 * @param {import('../support/app.js').Build} build
 * @returns {import('./index.js').Library}
 */
export const keyrail = (build) => ({
  name: build.name,
  async createApp(name, messages) {
    const app = new App(`${name}-keyrail`, localeFiles(messages), build);
    app.keyrail(['generate']);
    return app;
  },
  page: keyrailPage,
  server: (_, scope) => `import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const t = await createI18n(catalog).load('de', ${JSON.stringify(scope && { scope })});`,
  key: ({ namespace, group, name }, scope) => `'${scope ? '' : `${namespace}.`}${group}.${name}'`,
});

/** @param {import('../support/app.js').Build} build @returns {import('./index.js').Library} */
export const keyrailIcu = (build) => ({
  ...keyrail(build),
  name: 'Keyrail, ICU messages',
  async createApp(name, messages) {
    const app = new App(`${name}-keyrail-icu`, localeFiles(messages, icuEntries), build);
    app.write({ 'keyrail.config.json': { i18n: { syntax: 'icu' } } });
    app.keyrail(['generate']);
    return app;
  },
});
