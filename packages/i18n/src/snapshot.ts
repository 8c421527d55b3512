import type { I18n } from './create-i18n.js';
import type { CompiledCatalog } from './runtime/compiled.js';
import { packCompiled } from './runtime/pack-compiled.js';
import { runtimeOf } from './runtime/runtime.js';
import { groupsOf } from './runtime/scopes.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';

/**
 * A locale and some of its texts, which a server passes to `I18nProvider` so that hydration needs
 * no download. Its JSON never contains `<`, so it is safe inside a `<script>` element.
 */
export interface Snapshot {
  /** Private to Keyrail. */
  readonly '~snapshot': unknown;
}

/**
 * Creates a snapshot for `I18nProvider`, for rendering on a server. It holds the texts of some
 * namespaces or groups, with their fallbacks and the texts that they refer to. In Next, use
 * `getSnapshot` from `createNextI18n`.
 *
 * @param locale Any language tag, or a list in order of preference, as for `load`.
 * @param scopes The namespaces or groups to include. Without it, all are included.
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
