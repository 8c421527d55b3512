import type { I18n, ScopeOptions } from './create-i18n.js';
import { runtimeOf } from './runtime/runtime.js';
import { createSnapshot, type Snapshot } from './snapshot.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

/** The options of `createNextI18n`. */
export interface NextI18nOptions {
  /**
   * Returns the locale of the current request. Pass `locale` from `next/root-params`, or a function
   * of your own. If it returns `undefined`, the source locale is used.
   *
   * @example
   * locale: async () => routing.negotiate({ headers: await headers() })
   */
  locale(): Promise<string | undefined> | string | undefined;
}

/** The functions that `createNextI18n` returns, for server code. */
export interface NextI18n<C extends Catalog, Tags = unknown> {
  /** Returns the catalog's nearest locale for the current request, such as for `<html lang>`. */
  getLocale(): Promise<Locale<C>>;
  /**
   * Returns a translator in the current request's locale, for server components and
   * `generateMetadata`. Route handlers and server actions have no root params, so pass `locale`
   * there.
   *
   * @example
   * const t = await getT({ scope: 'home' });
   * const german = await getT({ scope: 'home', locale: 'de' });
   */
  getT<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    options?: ScopeOptions<Own, Join> & { locale?: Locale<C> | (string & {}) },
  ): Promise<Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>>;
  /**
   * Returns the request's locale and the texts that client components need, for `I18nProvider`.
   *
   * @param scopes The namespaces or groups to include. Without it, all are included.
   * @example
   * <I18nProvider snapshot={await getSnapshot(['cart'])}>{children}</I18nProvider>
   */
  getSnapshot(scopes?: readonly Scope<C>[]): Promise<Snapshot>;
}

/**
 * Creates the translation functions for the server side of a Next app. They follow the locale of
 * the current request. A page stays static unless your `locale` function makes it dynamic.
 *
 * @example
 * import { locale } from 'next/root-params';
 *
 * export const { getT, getSnapshot } = createNextI18n(i18n, { locale });
 */
export function createNextI18n<C extends Catalog, Tags = unknown>(
  i18n: I18n<C, Tags>,
  { locale: current }: NextI18nOptions,
): NextI18n<C, Tags> {
  return {
    async getLocale() {
      const runtime = runtimeOf(i18n);
      await runtime.prepare();
      return runtime.bind(await current()).locale;
    },
    getT: async ({ locale, ...view } = {}) => i18n.load(locale ?? (await current()), view),
    getSnapshot: async (scopes) => createSnapshot(i18n, await current(), scopes),
  };
}
