import { createInstance } from 'i18next';
import { createI18n, defineCatalog, type PlainKey, type TranslatorFor } from 'keyrail/i18n';
import { createRouting } from 'keyrail/i18n/routing';
import { createNextI18n } from 'keyrail/next/server';
import { type Catalog, catalog } from '../generated/catalog.js';
import { i18n, missing } from './i18n.js';

const t = await i18n.load(['de-AT', 'en']);
const shop = await i18n.load('en', { scope: 'shop', join: ['common'] });
const tabs: PlainKey<Catalog>[] = ['shop.status.open', 'shop.status.paid'];
const saveLabel = (t: TranslatorFor<Catalog, 'common'>) => t('common.save');

const mail = defineCatalog({
  source: 'en',
  resources: { en: { mail: { hello: 'Hello {{name}}' } }, de: { mail: { hello: 'Hallo {{name}}' } } },
});

const instance = createInstance();
await instance.init({ resources: { de: { common: { save: 'Sichern' } } } });

const routing = createRouting(catalog);
const request = new Request('https://example.com/cart', { headers: { 'accept-language': 'fr-CA' } });
const next = createNextI18n(i18n, { locale: async () => 'de' });

export const texts = {
  locales: [t.locale, ...i18n.locales],
  plain: [t('shop.cart.title'), ...tabs.map((key) => t(key)), saveLabel(t)],
  plurals: [t('shop.cart.items', { count: 1 }), t(($) => $.shop.cart.items, { count: 2 })],
  ordinal: shop('place', { count: 22, ordinal: true }),
  context: t('common.greeting', { name: 'Ada', context: 'formal' }),
  format: t('shop.total', { amount: 2.5, formatParams: { amount: { minimumFractionDigits: 2 } } }),
  reference: t('shop.thanks'),
  scoped: [shop('common.save'), shop.scope('cart')('title')],
  rich: t.rich('shop.terms', { user: { name: 'Ada' }, link: (inner) => `[${inner.join('')}]` }),
  html: t.html('shop.terms', { user: { name: '<i>' } }),
  list: t.list('shop.steps'),
  has: [t.has('common.save'), t.has('common.greeting'), t.has('common.nothing')],
  missing,
  defined: (await createI18n(mail).load('de'))('mail.hello', { name: 'Ada' }),
  instance: (await createI18n(catalog, { instance }).load('de'))('common.save'),
  routing: [
    routing.negotiate(request),
    routing.redirect(request)?.headers.get('location'),
    routing.href('de', '/items/:id', { id: 'a b' }),
    routing.switchLocale('/de/cart', 'en'),
    routing.htmlAttributes('de'),
  ],
  next: (await next.getT({ scope: 'shop' }))('cart.title'),
};
