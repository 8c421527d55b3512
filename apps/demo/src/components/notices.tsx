'use client';

import type { ReactNode } from 'react';
import { useT } from '../i18n/client';
import { env, flag } from '../public-env';

export function Welcome(): ReactNode {
  const t = useT({ scope: 'shop' });
  return <p className="large">{t('welcome', { store: env('NEXT_PUBLIC_STORE_NAME') })}</p>;
}

export function Shipping(): ReactNode {
  const t = useT({ scope: 'shop.shipping' });
  const isFree = flag('free_shipping');
  return (
    <p className={isFree ? 'badge on' : 'badge'}>
      {isFree ? t('free') : t('paid', { amount: 4.9 })}
    </p>
  );
}

export function Checkout(): ReactNode {
  const t = useT({ scope: 'shop.checkout' });
  const isExpress = flag('express_checkout');
  return (
    <output className={isExpress ? 'badge on' : 'badge'}>
      {t(isExpress ? 'express' : 'standard')}
    </output>
  );
}
