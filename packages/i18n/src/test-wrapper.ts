import { createElement, type ReactNode } from 'react';
import type { I18n } from './create-i18n.js';
import type { Catalog, Locale } from './types/catalog.js';

/**
 * For component tests. It loads every text of a locale, and gives a component that provides it, so
 * that nothing below it suspends. Without `locale`, it is the source.
 *
 * @example
 * const wrapper = await createTestWrapper(i18n, I18nProvider, 'de');
 * render(<Cart />, { wrapper });
 */
export async function createTestWrapper<C extends Catalog>(
  i18n: I18n<C>,
  provider: (props: { locale: string; children?: ReactNode }) => ReactNode,
  locale: Locale<NoInfer<C>> | (string & {}) = i18n.source,
): Promise<(props: { children?: ReactNode }) => ReactNode> {
  await i18n.load(locale);
  return ({ children }) => createElement(provider, { locale }, children);
}
