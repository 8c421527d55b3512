import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { LanguageSwitch } from '../../components/language-switch';
import { I18nProvider } from '../../i18n/client';
import { routing } from '../../i18n/routing';
import { getSnapshot, getT } from '../../i18n/server';
import { i18n } from '../../i18n/shared';
import '../styles.css';

export const generateStaticParams = (): { locale: string }[] =>
  i18n.locales.map((locale) => ({ locale }));

export async function generateMetadata(): Promise<Metadata> {
  const t = await getT({ scope: 'common' });
  return { title: t('title'), description: t('description') };
}

export default async function Layout({
  children,
  params,
}: LayoutProps<'/[locale]'>): Promise<ReactNode> {
  const { locale } = await params;
  if (!routing.isLocale(locale)) notFound();
  const t = await getT({ scope: 'common' });
  return (
    <html {...routing.htmlAttributes(locale)}>
      <body>
        <I18nProvider snapshot={await getSnapshot(['shop'])}>
          <a className="skip" href="#main">
            {t('skip')}
          </a>
          <header>
            <Link className="brand" href={routing.href(locale, '/')}>
              Keyrail
            </Link>
            <LanguageSwitch label={t('languages')} />
          </header>
          <main id="main">{children}</main>
          <footer>{t('note')}</footer>
        </I18nProvider>
      </body>
    </html>
  );
}
