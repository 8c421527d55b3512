import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { createI18n, createSnapshot } from '../src/index.js';
import { createReactI18n } from '../src/react.js';
import { sources } from './support.js';

const en = {
  shop: {
    cart: {
      title: 'Cart of $t(common:brand)',
      items: '$t(unit, {"count": {{n}} })',
      state: '$t(status.{{id}})',
      steps: ['Pick', 'Pay'],
    },
    cartography: 'SECRET',
    admin: { note: 'SECRET' },
    unit_one: 'an item',
    unit_other: 'items',
    status: { open: 'Open' },
  },
  common: { brand: '$t(owner)', owner: 'Acme', brandless: 'SECRET' },
};
const de = { shop: { cart: { title: 'Korb von $t(common:brand)' }, admin: { note: 'GEHEIM' } } };

describe.each(sources)('a snapshot of a group in $name', ({ catalogOf, gatedCatalog }) => {
  const snapshotOf = (scopes, resources = { en, de }) =>
    createSnapshot(createI18n(catalogOf(resources)), 'de', scopes);

  /** A browser that has got these snapshots and nothing else. */
  async function browserWith(...snapshots) {
    const { catalog, asked } = gatedCatalog({ en, de });
    const i18n = createI18n(catalog);
    const { I18nProvider, useT } = createReactI18n(i18n);
    for (const snapshot of snapshots)
      renderToString(<I18nProvider snapshot={JSON.parse(JSON.stringify(snapshot))} />);
    return { i18n, asked, I18nProvider, useT };
  }

  test('holds no other group', async () => {
    expect(JSON.stringify(await snapshotOf(['shop.cart']))).not.toMatch(/SECRET|GEHEIM/);
  });

  test('holds all that the group refers to', async () => {
    const { i18n, asked } = await browserWith(await snapshotOf(['shop.cart']));
    const t = await i18n.load('de', { scope: 'shop.cart' });
    expect([
      t('title'),
      t('items', { n: 1 }),
      t('state', { id: 'open' }),
      ...t.list('steps'),
    ]).toEqual(['Korb von Acme', 'an item', 'Open', 'Pick', 'Pay']);
    expect(asked).toEqual([]);
  });

  test('renders the group at once', async () => {
    const snapshot = await snapshotOf(['shop.cart']);
    const { I18nProvider, useT } = await browserWith();
    const Title = () => useT({ scope: 'shop.cart' })('title');
    const page = (
      <I18nProvider snapshot={snapshot}>
        <Suspense>
          <Title />
        </Suspense>
      </I18nProvider>
    );
    expect(renderToString(page)).toContain('Korb von Acme');
  });

  test('leaves the rest of the namespace to be loaded', async () => {
    const { i18n } = await browserWith(await snapshotOf(['shop.cart']));
    const t = await i18n.load('de', { scope: 'shop', join: ['common'] });
    expect([t('admin.note'), t('common.brandless')]).toEqual(['GEHEIM', 'SECRET']);
  });

  test('adds to a snapshot of another group', async () => {
    const { i18n, asked } = await browserWith(
      await snapshotOf(['shop.cart']),
      await snapshotOf(['shop.admin']),
    );
    const t = await i18n.load('de', { join: ['shop.cart', 'shop.admin'] });
    expect([t('shop.cart.title'), t('shop.admin.note'), asked]).toEqual([
      'Korb von Acme',
      'GEHEIM',
      [],
    ]);
  });
});
