'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import type { Locale } from '../../generated/catalog.js';
import { useLocale } from '../i18n/client';
import { routing } from '../i18n/routing';
import { i18n } from '../i18n/shared';

const names: Record<Locale, string> = { en: 'English', de: 'Deutsch', pl: 'Polski', ar: 'العربية' };

function remember(locale: Locale): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
  document.cookie = routing.cookie(locale);
}

export function LanguageSwitch({ label }: { label: string }): ReactNode {
  const path = usePathname();
  const current = useLocale().locale;
  return (
    <nav className="choices" aria-label={label}>
      {i18n.locales.map((locale) => (
        <Link
          key={locale}
          href={routing.switchLocale(path, locale)}
          {...routing.htmlAttributes(locale)}
          hrefLang={locale}
          aria-current={locale === current}
          // Or every language would be downloaded.
          prefetch={false}
          onClick={() => remember(locale)}
        >
          {names[locale]}
        </Link>
      ))}
    </nav>
  );
}
