import type { I18n, ScopeOptions } from './create-i18n.js';
import { runtimeOf } from './runtime/runtime.js';
import { createSnapshot, type Snapshot } from './snapshot.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';
import type { Translator } from './types/translator.js';

export interface NextI18nOptions {
  /** Gives the current request's locale: `locale` from `next/root-params`, or a function of yours. */
  locale(): Promise<string | undefined> | string | undefined;
}

export interface NextI18n<C extends Catalog, Tags = unknown> {
  /** The catalog's locale for the current request. */
  getLocale(): Promise<Locale<C>>;
  /** As `load`, in the request's locale unless given one, as a route handler or an action must. */
  getT<Own extends Scope<C> = never, Join extends Scope<C> = never>(
    options?: ScopeOptions<Own, Join> & { locale?: Locale<C> | (string & {}) },
  ): Promise<Translator<C, NoInfer<Own>, NoInfer<Join>, Tags>>;
  /** The namespaces or groups that client components use, for `I18nProvider`. Without `scopes`, all. */
  getSnapshot(scopes?: readonly Scope<C>[]): Promise<Snapshot>;
}

/** Translators for server code, bound to the request. Nothing here makes a page dynamic. */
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
