import type { I18n } from './create-i18n.js';
import { runtimeOf } from './runtime/runtime.js';
import type { Bundle, SnapshotData } from './runtime/shapes.js';
import type { Catalog, Locale, Scope } from './types/catalog.js';

/**
 * A locale and some of its texts, on their way from a server to `I18nProvider`. It is plain JSON
 * with no `<` in it, so that it can stand in a script. Only Keyrail reads what is inside.
 */
export interface Snapshot {
  readonly '~snapshot': unknown;
}

/** Packs the namespaces that hold `scopes`, with their fallbacks. Without `scopes`, it packs all. */
export async function createSnapshot<C extends Catalog>(
  i18n: I18n<C>,
  locale: Locale<C> | (string & {}) | readonly string[] | null | undefined,
  scopes?: readonly Scope<NoInfer<C>>[],
): Promise<Snapshot> {
  const [open, load, engine] = runtimeOf(i18n);
  const [, bundles, tag] = open(locale, { join: scopes });
  await load(bundles);
  const unique = new Map(bundles.map((bundle) => [`${bundle}`, bundle]));
  const data: SnapshotData = [
    tag,
    ...Array.from(
      unique.values(),
      ([code, name]): Bundle => [
        code,
        name,
        // As text, a key named __proto__ survives, and a provider can tell what it already has.
        JSON.stringify(engine.getResourceBundle(code, name) ?? {}).replaceAll('<', '\\u003c'),
      ],
    ),
  ];
  return { '~snapshot': data };
}
