import { posix } from 'node:path';
import { localDependencies } from '../workspace/dependencies.js';
import { packageNameOf } from '../workspace/manifest.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Scan } from './scan.js';
import { hole } from './syntax/term.js';
import type { Origin } from './values/value.js';

/** Which packages use which, by their manifests, their imports and their links. */
export interface PackageGraph {
  /** All that it uses, directly or not. */
  dependenciesOf(from: Package): ReadonlySet<Package>;
  dependentsOf(of: Package): ReadonlySet<Package>;
  /** The package that an instance or a schema comes from. */
  packageOfOrigin(origin: Origin): Package;
}

type Edges = Map<Package, Set<Package>>;

function closure(edges: Edges): (start: Package) => ReadonlySet<Package> {
  const known: Edges = new Map();
  return (start) => {
    let reached = known.get(start);
    if (reached) return reached;
    reached = new Set(edges.get(start));
    // A set's iterator also visits what is added on the way.
    for (const each of reached) for (const next of edges.get(each) ?? []) reached.add(next);
    reached.delete(start);
    known.set(start, reached);
    return reached;
  };
}

export function createPackageGraph(workspace: Workspace, scan: Scan): PackageGraph {
  const { packages, packageOf } = workspace;
  const byRoot = new Map(packages.map((each) => [each.root, each]));
  const byName = new Map(
    packages.filter((each) => !each.isSample).map((each) => [each.manifest.name, each]),
  );
  const [down, up]: [Edges, Edges] = [new Map(), new Map()];
  function link(from: Package, to: Package | undefined): void {
    if (!to || to === from) return;
    down.set(from, (down.get(from) ?? new Set<Package>()).add(to));
    up.set(to, (up.get(to) ?? new Set<Package>()).add(from));
  }

  /** The file need not exist, as a generated one may not. */
  function importedPackage(file: string, from: string): Package | undefined {
    if (from.startsWith('.')) return packageOf(posix.join(posix.dirname(file), from));
    const named = byName.get(packageNameOf(from));
    const resolved = named || from.includes(hole) ? undefined : scan.resolve(file, from);
    return resolved ? packageOf(resolved) : named;
  }

  if (packages.length > 1) {
    for (const each of packages) {
      for (const root of localDependencies(
        each.root,
        each.manifest,
        (name) => byName.get(name)?.root,
      ))
        link(each, byRoot.get(root));
    }
    for (const { path, target } of workspace.links) link(packageOf(path), packageOf(target));
    const seen = new Set<string>();
    for (const { file, imports } of scan.files.values()) {
      const home = packageOf(file);
      for (const { from } of imports) {
        // Within a package, a name means one thing as far as the graph goes.
        const id = `${from.startsWith('.') ? posix.dirname(file) : home.dir}\0${from}`;
        if (!from.startsWith('./') && !seen.has(id)) link(home, importedPackage(file, from));
        seen.add(id);
      }
    }
  }
  return {
    dependenciesOf: closure(down),
    dependentsOf: closure(up),
    packageOfOrigin: ({ file, from }) => (from && importedPackage(file, from)) || packageOf(file),
  };
}
