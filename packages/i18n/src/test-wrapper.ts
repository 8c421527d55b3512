import { createElement, type ReactNode } from 'react';
import type { I18n } from './create-i18n.js';
import type { Catalog, Locale } from './types/catalog.js';

/**
 * Creates a wrapper for component tests. It loads all the texts of a locale in advance, so that
 * `useT` does not suspend inside it.
 *
 * @param provider The `I18nProvider` that `createReactI18n` returned for this `i18n`.
 * @param locale The locale to show. The default is the source locale.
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
