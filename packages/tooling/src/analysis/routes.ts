// Which catalogs the calls of a package may mean.
import { posix } from 'node:path';
import type { CatalogLocation } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import type { PackageGraph } from './package-graph.js';
import type { Scan } from './scan.js';
import { hole } from './syntax/term.js';

export interface Route {
  /** The catalogs that its calls are checked against. A key may be in any of them. */
  near: CatalogLocation[];
  /** Those that may be loaded beside them at run time. Its calls keep their keys. */
  far: CatalogLocation[];
  /** Whether `near` are its own. */
  isOwn: boolean;
}

/** The catalogs whose folder a package's code names by a path, as a backend's `loadPath` does. */
function namedByPath(scan: Scan, catalogs: CatalogLocation[]): Map<Package, Set<CatalogLocation>> {
  const named = new Map<Package, Set<CatalogLocation>>();
  const isIn = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);
  for (const { file, strings, packages } of scan.files.values()) {
    for (const text of strings.keys()) {
      const at = text.indexOf('../');
      if (at < 0) continue;
      const [path = ''] = text.slice(at).split(hole);
      for (const home of packages) {
        const paths = [posix.dirname(file), home.dir].map((base) => posix.join(base, path));
        for (const catalog of catalogs) {
          if (catalog.folders.some((folder) => paths.some((each) => isIn(each, folder))))
            named.set(home, (named.get(home) ?? new Set<CatalogLocation>()).add(catalog));
        }
      }
    }
  }
  return named;
}

export function findRoutes(
  workspace: Workspace,
  scan: Scan,
  graph: PackageGraph,
  catalogs: CatalogLocation[],
): Map<Package, Route> {
  const byPath = workspace.packages.length > 1 ? namedByPath(scan, catalogs) : undefined;
  const ownOf = new Map(
    workspace.packages.map((each) => [
      each,
      catalogs.filter(({ packages }) => packages.includes(each)),
    ]),
  );
  const ownedBy = (packages: Iterable<Package>): CatalogLocation[] =>
    [...packages].flatMap((each) => [...(ownOf.get(each) ?? []), ...(byPath?.get(each) ?? [])]);
  const without = (all: CatalogLocation[], taken: CatalogLocation[]): CatalogLocation[] =>
    [...new Set(all)].filter((each) => !taken.includes(each));

  function routeOf(home: Package): Route {
    const own = ownOf.get(home) ?? [];
    let above = own.length > 0 ? undefined : home.parent;
    while (above && ownOf.get(above)?.length === 0) above = above.parent;
    const dependents = graph.dependentsOf(home);
    const related = ownedBy([
      home,
      ...graph.dependenciesOf(home),
      ...(above ? [above] : []),
      ...dependents,
    ]);
    if (own.length > 0) return { near: own, far: without(related, own), isOwn: true };
    // A library shows what its apps load, which may be the catalog of another of their dependencies.
    const beside = ownedBy([...dependents].flatMap((each) => [...graph.dependenciesOf(each)]));
    const near = without(related.length > 0 ? related : beside, []);
    return { near, far: without(beside, near), isOwn: false };
  }
  return new Map(workspace.packages.map((each) => [each, routeOf(each)]));
}
