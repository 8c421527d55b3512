import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Picture } from '../../../../components/picture';
import { routing } from '../../../../i18n/routing';
import { getLocale, getT } from '../../../../i18n/server';
import { products } from '../../../../products';

export const generateStaticParams = (): { id: string }[] => products.map(({ id }) => ({ id }));

export async function generateMetadata({
  params,
}: PageProps<'/[locale]/products/[id]'>): Promise<Metadata> {
  const { id } = await params;
  return { alternates: routing.alternates(await getLocale(), '/products/:id', { id }) };
}

export default async function Product({
  params,
}: PageProps<'/[locale]/products/[id]'>): Promise<ReactNode> {
  const wanted = (await params).id;
  const { id, price } = products.find((product) => product.id === wanted) ?? notFound();
  const t = await getT({ scope: 'product', join: ['shop', 'common'] });
  return (
    <article className="product">
      <Picture id={id} />
      <h1>{t(`shop.products.${id}`)}</h1>
      <p>{t(`about.${id}`)}</p>
      <p className="large">{t('shop.price', { amount: price })}</p>
      <p className="quiet">{t('static')}</p>
      <Link href={routing.href(t.locale, '/')}>{t('common.back')}</Link>
    </article>
  );
}
