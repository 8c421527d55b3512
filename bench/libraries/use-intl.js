// As next-intl's `precompile` option sets it up: messages compiled by icu-minify, and no parser.
import compile from '@eloqnt/icu-minify/compile';
import { icuText, localeFiles } from '../../test/support/messages.js';
import { call, pageFiles, pageNamespaces } from '../../test/support/page.js';
import { App } from '../support/app.js';
import { chooseLocale, loadMessages } from './loading.js';

const compiledEntry = (name, forms) => ({ [name]: compile(icuText(forms)) });

/** @type {import('./index.js').Library} */
export const useIntl = {
  name: 'use-intl, precompiled',
  createApp: async (name, messages) =>
    new App(`${name}-use-intl`, localeFiles(messages, compiledEntry)),
  alias: { 'use-intl/format-message': 'use-intl/format-message/format-only' },
  page: (shown) =>
    pageFiles({
      setup: `import { IntlProvider, useTranslations } from 'use-intl';
${chooseLocale}${loadMessages(pageNamespaces)}`,
      hooks: "const cart = useTranslations('cart'), common = useTranslations('common');",
      texts: shown.map(({ namespace, group, name, params }) =>
        call(namespace, `${group}.${name}`, params),
      ),
      root: '<IntlProvider locale={locale} messages={messages}><Page /></IntlProvider>',
    }),
  server: (namespaces, scope) => `import { createTranslator } from 'use-intl/core';
const locale = 'de';${loadMessages(namespaces)}
const t = createTranslator({ locale, messages, namespace: ${JSON.stringify(scope)} });`,
  key: ({ namespace, group, name }, scope) => `'${scope ? '' : `${namespace}.`}${group}.${name}'`,
};
