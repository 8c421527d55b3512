import { createSnapshot } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { renderToString } from 'react-dom/server';
import { i18n } from './i18n.js';

const { I18nProvider, useT, useLocale } = createReactI18n(i18n);

function Terms() {
  const t = useT({ scope: 'shop' });
  const { locale, dir } = useLocale();
  return (
    <p lang={locale} dir={dir}>
      {t.rich('terms', { user: { name: 'Ada' }, link: (inner) => <a href="/terms">{inner}</a> })}
    </p>
  );
}

const snapshot = JSON.parse(JSON.stringify(await createSnapshot(i18n, 'de', ['shop'])));

export const page = renderToString(
  <I18nProvider snapshot={snapshot}>
    <Terms />
  </I18nProvider>,
);
