import type { Address } from '../message/targets.js';
import type { Bundle, CompiledCatalog } from './compiled.js';
import { defaultExport } from './default-export.js';
import { loadFailed } from './errors.js';
import { isWithin, namespacesFor } from './scopes.js';

/** Some or all of one namespace's bundle. */
export interface Piece {
  bundle: Bundle;
  /** The groups that a snapshot holds whole, with all that they refer to. `''` is the namespace. */
  groups?: string[];
  /** Names the scopes of that snapshot. A newer one of the same scopes takes its place. */
  origin?: string;
  /** As the snapshot gave it. */
  json?: string;
}

/** The compiled messages that have arrived, by download or in snapshots. */
export interface BundleStore {
  /** The newest first. */
  piecesOf(locale: string, namespace: string): Piece[];
  /** Whether any text that has arrived is written in a locale. */
  hasTextsIn(locale: string): boolean;
  load(locale: string, groups: Address[]): Promise<unknown> | undefined;
  restore(id: string, json: string): void;
}

export function createBundleStore(catalog: CompiledCatalog, onChange: () => void): BundleStore {
  const pieces = new Map<string, Piece[]>();
  const written = new Set<string>();
  /** A promise while a bundle is on its way, and nothing once it is here. */
  const downloads = new Map<string, Promise<void> | undefined>();

  const piecesOf = (locale: string, namespace: string): Piece[] =>
    pieces.get(`${locale}/${namespace}`) ?? [];

  function update(id: string, all: Piece[]): void {
    pieces.set(id, all);
    for (const { bundle } of all) for (const locale of Object.keys(bundle)) written.add(locale);
    onChange();
  }

  const isInSnapshot = (locale: string, [namespace, path]: Address): boolean =>
    piecesOf(locale, namespace).some(({ groups }) => groups?.some((each) => isWithin(path, each)));

  function download(locale: string, namespace: string): Promise<void> | undefined {
    const id = `${locale}/${namespace}`;
    if (downloads.has(id) || isInSnapshot(locale, [namespace, ''])) return downloads.get(id);
    const loading = catalog.loaders[id]?.().then(
      (module) => {
        update(id, [...piecesOf(locale, namespace), { bundle: defaultExport(module) }]);
        downloads.set(id, undefined);
      },
      (cause) => {
        downloads.delete(id);
        throw loadFailed(id, { locale, namespace, cause });
      },
    );
    downloads.set(id, loading);
    return loading;
  }

  return {
    piecesOf,
    hasTextsIn: (locale) => written.has(locale),
    load(locale, groups) {
      const loading = groups
        .filter((group) => !isInSnapshot(locale, group))
        .flatMap(([namespace]) => namespacesFor(catalog, namespace))
        .flatMap((namespace) => download(locale, namespace) ?? []);
      return loading.length > 0 ? Promise.all(loading) : undefined;
    },
    restore(id, json) {
      const older = pieces.get(id) ?? [];
      if (older.some((each) => each.json === json)) return;
      const piece: Piece = { ...JSON.parse(json), json };
      // After a save or a deployment, a form that the new texts lack must not linger.
      const isWhole = piece.groups?.includes('');
      update(id, [piece, ...older.filter(({ origin }) => !isWhole && origin !== piece.origin)]);
    },
  };
}
