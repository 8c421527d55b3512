'use client';

import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { useT } from '../i18n/client';
import { routing } from '../i18n/routing';
import { type ProductId, products } from '../products';
import { Picture } from './picture';

export function Cart({ layout }: { layout: 'grid' | 'list' }): ReactNode {
  const t = useT({ scope: 'shop' });
  const [counts, setCounts] = useState<Record<ProductId, number>>({ teapot: 1, cup: 1, tea: 0 });
  const change = (id: ProductId, by: number): void =>
    setCounts((now) => ({ ...now, [id]: Math.max(0, now[id] + by) }));

  const chosen = products.filter(({ id }) => counts[id] > 0);
  const names = chosen.map(({ id }) => t(`products.${id}`));
  const count = chosen.reduce((sum, { id }) => sum + counts[id], 0);
  const amount = chosen.reduce((sum, { id, price }) => sum + counts[id] * price, 0);

  return (
    <>
      <ul className={`products ${layout}`}>
        {products.map(({ id, price }) => {
          const product = t(`products.${id}`);
          return (
            <li key={id}>
              <Picture id={id} />
              <Link href={routing.href(t.locale, '/products/:id', { id })} prefetch={false}>
                {product}
              </Link>
              <span className="quiet">{t('price', { amount: price })}</span>
              <span className="stepper">
                <button
                  type="button"
                  aria-label={t('remove', { product })}
                  onClick={() => change(id, -1)}
                >
                  −
                </button>
                {counts[id]}
                <button
                  type="button"
                  aria-label={t('add', { product })}
                  onClick={() => change(id, 1)}
                >
                  +
                </button>
              </span>
            </li>
          );
        })}
      </ul>
      <output className="summary">
        <strong>{t('cart.items', { count })}</strong>
        <strong>{t(($) => $.cart.total, { amount })}</strong>
        {count > 0 && <span className="quiet">{t('cart.contents', { names })}</span>}
      </output>
    </>
  );
}
