import { localeFiles } from '../../test/support/messages.js';
import { call, pageFiles, pageNamespaces } from '../../test/support/page.js';
import { App } from '../support/app.js';
import { chooseLocale, loadMessages } from './loading.js';

/** @type {import('./index.js').Library} */
export const i18next = {
  name: 'i18next',
  createApp: async (name, messages) => new App(`${name}-i18next`, localeFiles(messages)),
  // The locales are complete, so it has no fallback language, which it would also download.
  page: (shown) =>
    pageFiles({
      setup: `import i18next from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { initReactI18next, useTranslation } from 'react-i18next';
${chooseLocale}
i18next
  .use(initReactI18next)
  .use(resourcesToBackend((locale, namespace) => import(\`./locales/\${locale}/\${namespace}.json\`)))
  .init({ lng: locale, fallbackLng: false, ns: [], interpolation: { escapeValue: false } });`,
      hooks: `const { t } = useTranslation(${JSON.stringify(pageNamespaces)});`,
      texts: shown.map(({ namespace, group, name, params }) =>
        call('t', `${namespace === 'cart' ? '' : 'common:'}${group}.${name}`, params),
      ),
    }),
  server: (namespaces, scope) => `import i18next from 'i18next';
const locale = 'de';${loadMessages(namespaces)}
const t = await i18next.init({
  lng: locale, fallbackLng: false, defaultNS: '${scope ?? namespaces[0]}', resources: { de: messages },
  interpolation: { escapeValue: false },
});`,
  key: ({ namespace, group, name }, scope) => `'${scope ? '' : `${namespace}:`}${group}.${name}'`,
};
