// Takes each use to the catalogs that it may mean, and looks it up there.
import { posix } from 'node:path';
import { addTo, memoize } from '../collections.js';
import { isInside } from '../files/paths.js';
import { type CatalogLocation, inWorkspace } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { Setup } from './libraries/i18next/setup.js';
import { libraries } from './libraries/index.js';
import type { KeyUse } from './libraries/key-use.js';
import type { OpenCatalog } from './open-catalog.js';
import type { PackageGraph } from './package-graph.js';
import type { Route } from './routes.js';
import type { Scan } from './scan.js';
import { hole } from './syntax/term.js';
import {
  findByEnding,
  type Lookup,
  type Request,
  type Resolution,
  resolveRequests,
} from './usage/resolve.js';

export interface AssignInput {
  scan: Scan;
  graph: PackageGraph;
  routes: Map<Package, Route>;
  catalogs: Map<CatalogLocation, OpenCatalog>;
  setupFor(home: Package, catalog: OpenCatalog): Setup;
}

export interface Assignment {
  resolutions: Map<OpenCatalog, Resolution[]>;
  /** The catalogs that each package turned out to use, although nothing links it to them. */
  adopted: Map<Package, OpenCatalog[]>;
  /** The uses whose comment names only keys that exist. */
  settled: Set<KeyUse>;
}

interface Destination extends Pick<Route, 'near' | 'far'> {
  /** Whether its translator has an instance of its own, so that a key found near is not looked for far. */
  isIsolated: boolean;
}

interface Job {
  lookup: Lookup;
  home: Package;
  destination: Destination;
}

function lookupsOf(use: KeyUse): Lookup[] {
  return [
    ...use.keys.map((spelling) => ({
      use,
      spelling,
      isHint: use.form === 'comment',
      isFound: false,
      foundIn: [],
    })),
    ...(use.keys.some(({ text }) => text.includes(hole)) ? (use.declared ?? []) : []).map(
      (spelling) => ({
        use,
        spelling,
        isHint: true,
        isFound: false,
        foundIn: [],
      }),
    ),
  ];
}

function createRouter({
  scan,
  graph,
  routes,
  catalogs,
}: AssignInput): (use: KeyUse) => Destination {
  const packagesCalling = (pattern: RegExp): Set<Package> =>
    new Set(
      scan.uses.setups.flatMap(({ file, name }) =>
        pattern.test(name) ? (scan.files.get(file)?.packages ?? []) : [],
      ),
    );
  const [createInstances, addResources] = [
    packagesCalling(/^createInstance$/),
    packagesCalling(/^addResource/),
  ];

  function byPackages(packages: Package[]): Destination {
    const all = packages.flatMap((each) => routes.get(each) ?? []);
    const near = [...new Set(all.flatMap((route) => route.near))];
    const far = [...new Set(all.flatMap((route) => route.far))].filter(
      (each) => !near.includes(each),
    );
    const isIsolated = packages.every(
      (each) => createInstances.has(each) && routes.get(each)?.isOwn,
    );
    return { near, far, isIsolated };
  }

  /** The catalog whose generated modules an import names. */
  function generatedBy(file: string, from: string): CatalogLocation | undefined {
    const path = posix.join(posix.dirname(file), from);
    return [...catalogs.values()].find(
      ({ location, settings }) =>
        location.isMain &&
        path.startsWith(`${inWorkspace(location.owner, settings.output)}/`.replace('//', '/')),
    )?.location;
  }

  function route({ file, origin, library }: KeyUse): Destination {
    const packages = scan.files.get(file)?.packages ?? [];
    if (!origin) return byPackages(packages);
    const generated = origin.from?.startsWith('.') && generatedBy(origin.file, origin.from);
    const own = routes.get(graph.packageOfOrigin(origin));
    if (generated) return { near: [generated], far: [], isIsolated: true };
    if (!own?.isOwn) return byPackages(packages);
    if (library !== 'i18next') return { near: own.near.slice(0, 1), far: [], isIsolated: true };
    const far = [...new Set([...own.far, ...byPackages(packages).near])].filter(
      (each) => !own.near.includes(each),
    );
    return { near: own.near, far, isIsolated: !packages.some((each) => addResources.has(each)) };
  }

  const known = new Map<string, Destination>();
  return (use) => {
    const id = `${use.file}\0${use.library}\0${use.origin?.file}\0${use.origin?.from}`;
    const destination = known.get(id) ?? route(use);
    known.set(id, destination);
    return destination;
  };
}

const isPlainKey = ({ use, spelling }: Lookup): boolean =>
  use.takes === 'key' && !spelling.text.includes(hole);

/** The namespace of a key that can be in no other. */
function soleNamespace(
  { model }: OpenCatalog,
  { kind, isPinned, tried }: Resolution,
): string | undefined {
  const bases = new Set(tried.map(({ base }) => base));
  const [base] = bases;
  return model.prefixed && kind === 'exact' && isPinned && bases.size === 1 && base
    ? base.slice(0, -1)
    : undefined;
}

/** A key that has been found in a namespace is not looked for in a catalog without that namespace. */
const mayHave = ({ model, namespaces }: OpenCatalog, { namespace }: Lookup): boolean =>
  namespace === undefined || !model.prefixed || namespaces.has(namespace);

/**
 * A package may load a catalog by means that cannot be seen. Its keys give that away: those that its
 * own catalogs lack, and another has. One with no catalog and no plain key may use any.
 */
function adopt(
  { routes, catalogs }: AssignInput,
  home: Package,
  jobs: Job[],
): Map<OpenCatalog, Request['role']> {
  const route = routes.get(home);
  const isOrphan = route?.near.length === 0;
  const plain = jobs.filter(({ lookup }) => isPlainKey(lookup));
  const missing = plain.filter(({ lookup }) => !lookup.isFound);
  const adopted = new Map<OpenCatalog, Request['role']>();
  for (const catalog of catalogs.values()) {
    if (route?.near.includes(catalog.location) || route?.far.includes(catalog.location)) continue;
    const hits = missing.filter(({ lookup }) => findByEnding(catalog.index, lookup).length > 0);
    const distinct = new Set(hits.map(({ lookup }) => lookup.spelling.text)).size;
    // Two unrelated apps may well have one key in common that only one of them has defined.
    const mayBeChance = route?.isOwn && !isInside(catalog.location.owner.root, home.root);
    const isMain = isOrphan && hits.length > 0 && hits.length * 2 >= plain.length;
    if (isMain) adopted.set(catalog, [...adopted.values()].includes('first') ? 'near' : 'first');
    else if (distinct >= (mayBeChance ? 2 : 1) || (isOrphan && plain.length === 0))
      adopted.set(catalog, 'far');
  }
  return adopted;
}

export function assignUses(input: AssignInput): Assignment {
  const { scan, catalogs } = input;
  const destinationOf = createRouter(input);
  const resolutions = new Map<OpenCatalog, Resolution[]>();
  const jobs = scan.uses.keys.flatMap((use) => {
    const [home] = scan.files.get(use.file)?.packages ?? [];
    return home
      ? lookupsOf(use).map((lookup): Job => ({ lookup, home, destination: destinationOf(use) }))
      : [];
  });
  const opened = memoize((locations: CatalogLocation[]) =>
    locations.flatMap((each) => catalogs.get(each) ?? []),
  );

  /** Looks each job up in the catalogs that `targetsOf` gives for it. */
  function run(
    some: Job[],
    targetsOf: (job: Job) => [OpenCatalog, Request['role']][],
    counts = true,
  ): void {
    const requests = new Map<OpenCatalog, Request[]>();
    for (const job of some) {
      for (const [catalog, role] of targetsOf(job))
        addTo(requests, catalog, {
          lookup: job.lookup,
          role,
          setup: input.setupFor(job.home, catalog),
        });
    }
    for (const [catalog, own] of requests) {
      for (const resolution of resolveRequests(catalog.index, own)) {
        addTo(resolutions, catalog, resolution);
        if (resolution.found.length === 0) continue;
        resolution.lookup.foundIn.push(catalog.index);
        resolution.lookup.isFound ||= counts;
        if (resolution.role === 'first')
          resolution.lookup.namespace = soleNamespace(catalog, resolution);
      }
    }
  }

  run(jobs, ({ destination }) =>
    opened(destination.near).map((each, index) => [each, index === 0 ? 'first' : 'near']),
  );
  run(
    jobs.filter(
      ({ lookup, destination }) =>
        destination.far.length > 0 && !(destination.isIsolated && lookup.isFound),
    ),
    ({ lookup, destination }) =>
      opened(destination.far).flatMap((each) => (mayHave(each, lookup) ? [[each, 'far']] : [])),
  );

  // What one catalog's calls use of a file, another catalog with that file must keep too.
  const sharing = memoize((near: CatalogLocation[]) =>
    [...new Set(near.flatMap((each) => each.sharesFilesWith))].filter(
      (each) => !near.includes(each),
    ),
  );
  run(jobs, ({ destination }) => opened(sharing(destination.near)).map((each) => [each, 'far']));

  const byHome = new Map<Package, Job[]>();
  for (const job of jobs)
    if (!libraries[job.lookup.use.library].isGenerated || job.destination.near.length === 0)
      addTo(byHome, job.home, job);
  const adopted = new Map(Array.from(byHome, ([home, own]) => [home, adopt(input, home, own)]));
  for (const [home, own] of byHome) {
    const targets = [...(adopted.get(home) ?? [])];
    const open = own.filter(({ lookup }) => !lookup.isFound || !isPlainKey(lookup));
    // A key that only an unrelated catalog has is still missing from a package's own.
    if (targets.length > 0) run(open, () => targets, !input.routes.get(home)?.isOwn);
  }

  const unmatched = new Set(
    jobs.flatMap(({ lookup }) => (lookup.isHint && !lookup.isFound ? lookup.use : [])),
  );
  return {
    resolutions,
    adopted: new Map(Array.from(adopted, ([home, own]) => [home, [...own.keys()]])),
    settled: new Set(scan.uses.keys.filter((use) => use.declared && !unmatched.has(use))),
  };
}
