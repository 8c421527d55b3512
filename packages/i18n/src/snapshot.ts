import type { I18n } from './create-i18n.js';
import type { CompiledCatalog } from './runtime/compiled.js';
import { packCompiled } from './runtime/pack-compiled.js';
import { runtimeOf } from './runtime/runtime.js';
import { groupsOf } from './runtime/scopes.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';

/**
 * A locale and some of its texts, on their way from a server to `I18nProvider`. It is plain JSON
 * with no `<` in it, so that it can stand in a script. Only Keyrail reads what is inside.
 */
export interface Snapshot {
  readonly '~snapshot': unknown;
}

/**
 * Packs the texts of some namespaces or groups, with their fallbacks and the texts that they refer
 * to. Without `scopes`, it packs all.
 * @example
 * const snapshot = await createSnapshot(i18n, 'de', ['common', 'shop.cart']);
 */
export async function createSnapshot<C extends Catalog>(
  i18n: I18n<C>,
  locale: Locale<C> | (string & {}) | readonly string[] | null | undefined,
  scopes?: readonly Scope<NoInfer<C>>[],
): Promise<Snapshot> {
  const runtime = runtimeOf(i18n);
  await runtime.prepare();
  const match = runtime.bind(locale);
  const groups = groupsOf(runtime.catalog, scopes ?? ['']);
  // The one source with no `pack` is that of a compiled catalog.
  const packing =
    runtime.source().pack?.(match, groups) ??
    packCompiled(runtime.catalog as CompiledCatalog, match, groups);
  return { '~snapshot': await packing };
}
