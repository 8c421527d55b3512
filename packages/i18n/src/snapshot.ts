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
  const packed = new Map<string, Bundle>();
  for (const [code, name] of bundles) {
    const texts = engine.getResourceBundle(code, name);
    // An empty bundle tells the browser not to ask the backend.
    if (!texts && !engine.modules.backend) continue;
    // As text, a key named __proto__ survives, and a provider can tell what it already has.
    const bundle: Bundle = [code, name, JSON.stringify(texts ?? {}).replaceAll('<', '\\u003c')];
    packed.set(`${code}/${name}`, bundle);
    // So that rendering with the snapshot here does not undo a later change to the instance.
    if (texts) load([bundle]);
  }
  const data: SnapshotData = [tag, ...packed.values()];
  return { '~snapshot': data };
}
