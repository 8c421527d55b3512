// For snapshots, and so not for browsers.

import type { Address } from '../message/targets.js';
import type { Piece } from './bundle-store.js';
import type { Bundle, CompiledCatalog, Message, MessageTree } from './compiled.js';
import { defaultExport } from './default-export.js';
import { loadFailed } from './errors.js';
import type { LocaleMatch } from './match-locale.js';
import { namespacesFor } from './scopes.js';
import { selectGroups, toSafeJson } from './select-scopes.js';
import type { SnapshotData } from './source.js';
import { filterTree, isGroup } from './tree.js';

/** A list is there too, with no text of its own. */
function entriesOf(tree: MessageTree, prefix = ''): [path: string, message: Message][] {
  return Object.entries(tree).flatMap(([name, value]) => {
    if (isGroup(value)) return entriesOf(value, `${prefix}${name}.`);
    return [typeof value === 'number' ? [prefix.slice(0, -1), ''] : [prefix + name, value]];
  });
}

async function loadBundle(
  catalog: CompiledCatalog,
  locale: string,
  namespace: string,
): Promise<Bundle> {
  const id = `${locale}/${namespace}`;
  try {
    const module = await catalog.loaders[id]?.();
    return module ? defaultExport(module) : {};
  } catch (cause) {
    throw loadFailed(id, { locale, namespace, cause });
  }
}

export async function packCompiled(
  catalog: CompiledCatalog,
  { locale, tag }: LocaleMatch,
  groups: Address[],
): Promise<SnapshotData> {
  const names = [...new Set(groups.flatMap(([namespace]) => namespacesFor(catalog, namespace)))];
  const loaded = await Promise.all(
    names.map(async (name) => [name, await loadBundle(catalog, locale, name)] as const),
  );
  const messages = new Map(
    loaded.map(([name, bundle]) => [
      name,
      Object.values(bundle).flatMap((tree) => entriesOf(tree)),
    ]),
  );
  const selection = selectGroups(messages, groups, catalog.options);

  const bundles: SnapshotData['bundles'] = {};
  for (const [namespace, whole] of loaded) {
    const paths = selection.get(namespace);
    const own = groups.filter(([name]) => name === namespace).map(([, path]) => path);
    if (own.length === 0 && !paths?.size) continue;
    const trees = Object.entries(whole).flatMap(([written, tree]) => {
      const kept = filterTree(tree, (path) => paths?.has(path) ?? false);
      return kept ? [[written, kept]] : [];
    });
    const piece: Piece = {
      bundle: Object.fromEntries(trees),
      groups: [...new Set(own)],
      origin: [...new Set(groups.map(String))].join(),
    };
    bundles[`${locale}/${namespace}`] = toSafeJson(piece);
  }
  return { tag, kind: 'compiled', bundles };
}
