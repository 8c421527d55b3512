import { PublicEnv } from '@keyrail/env/react';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { CareGuide } from '../../components/care-guide';
import { Cart } from '../../components/cart';
import { Checkout, Shipping, Welcome } from '../../components/notices';
import { Part } from '../../components/part';
import { Terms } from '../../components/terms';
import { config, flag, publicValues } from '../../env';
import { routing } from '../../i18n/routing';
import { getLocale, getT } from '../../i18n/server';

const users = ['user-1', 'user-2', 'user-3', 'user-4'] as const;
const day = 24 * 60 * 60 * 1000;

export async function generateMetadata(): Promise<Metadata> {
  return { alternates: routing.alternates(await getLocale(), '/') };
}

export default async function Shop({ searchParams }: PageProps<'/[locale]'>): Promise<ReactNode> {
  // Reading the query makes the page render for each request, with the server's current variables.
  const query = await searchParams;
  const user = users.find((id) => id === query['user']) ?? users[0];
  const t = await getT({ scope: 'tour', join: ['common'] });
  const date = Date.now() + config('shipping.days') * day;

  return (
    <PublicEnv values={publicValues({ id: user })}>
      <h1>{t('common.title')}</h1>
      <p className="intro">{t('intro')}</p>
      <Part name="store">
        <Welcome />
      </Part>
      <Part name="cart">
        <Cart layout={flag('layout')} />
      </Part>
      <Part name="delivery">
        <p>{t('delivery.date', { date })}</p>
        <Shipping />
        <p className="quiet">{t(config('payments.apiKey') ? 'delivery.live' : 'delivery.test')}</p>
      </Part>
      <Part name="rich">
        <Terms />
      </Part>
      <Part name="rollout">
        <nav className="choices" aria-label={t('rollout.pick')}>
          {users.map((id, index) => (
            <Link key={id} href={`?user=${id}`} aria-current={id === user} scroll={false}>
              {t('rollout.user', { number: index + 1 })}
            </Link>
          ))}
        </nav>
        <Checkout />
      </Part>
      <Part name="lazy">
        <CareGuide />
      </Part>
    </PublicEnv>
  );
}
