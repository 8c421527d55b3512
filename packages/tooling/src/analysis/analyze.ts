import { type CatalogContext, type CatalogOptions, createCatalogContext } from '@keyrail/i18n/node';
import { memoize, once } from '../collections.js';
import { UsageError } from '../errors.js';
import { unsupportedFormatError } from '../workspace/catalog-settings.js';
import { type CatalogLocation, findCatalogs, inWorkspace } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import { type Assignment, assignUses } from './assign.js';
import type { Gap } from './gaps.js';
import { readSetup, type Setup } from './libraries/i18next/setup.js';
import { hasLegacyPlurals, i18nextMajor } from './libraries/i18next/version.js';
import type { KeyUse } from './libraries/key-use.js';
import { type OpenCatalog, openCatalog, underConfig } from './open-catalog.js';
import { createPackageGraph, type PackageGraph } from './package-graph.js';
import { findRoutes, type Route } from './routes.js';
import { isTestFile, type Scan, type ScanOptions, scanSources } from './scan.js';
import { findPackageLibraries, judgeSupport, readsIcu, type Support } from './support.js';
import { hole } from './syntax/term.js';
import { findAppOptions } from './usage/app-options.js';
import { codeFactsOf } from './usage/code-facts.js';
import { findDirectReads } from './usage/direct-reads.js';
import { findMentions } from './usage/mentions.js';
import { findFreeStrings } from './usage/strings.js';
import { findKeyUsage, type KeyUsage } from './usage/usage.js';

/** A catalog, with how the workspace's code uses it. */
export interface Catalog extends OpenCatalog {
  owner: Package;
  usage: KeyUsage;
  support: Support;
  /** For the catalog rules. */
  context: CatalogContext;
  /** The options of i18next in one of the packages that use it. */
  setupOf(user: Package): Setup;
  /** A file of the model, from the workspace's root. */
  pathOf(file: string): string;
}

/** Locale files that cannot be taken as a catalog: another format, or no source locale. */
export interface UnopenedCatalog {
  location: CatalogLocation;
  reason: string;
  /** The same, for a command that cannot go on. It names the package. */
  error: UsageError;
}

/** One view of a workspace's code and catalogs, which rules and edits share. */
export interface Analysis {
  workspace: Workspace;
  scan: Scan;
  graph: PackageGraph;
  routes: Map<Package, Route>;
  /** Those of the packages that the command covers. */
  catalogs: Catalog[];
  unopened: UnopenedCatalog[];
  /** Those of the whole workspace, read or not. */
  locations: CatalogLocation[];
  /** Any catalog that could be read. Its usage is worked out when it is first asked for. */
  catalogAt(location: CatalogLocation): Catalog | undefined;
  /** The catalogs that a package's calls are checked against, its own or not. */
  catalogsUsedBy(home: Package): Catalog[];
}

export type AnalysisOptions = ScanOptions & Pick<CatalogOptions, 'defersTranslations'>;

function createSetups(scan: Scan, routes: Map<Package, Route>) {
  const callsOf = memoize((home: Package) =>
    scan.uses.setups.filter(({ file }) => scan.files.get(file)?.packages.includes(home)),
  );
  const hasInit = (home: Package): boolean =>
    callsOf(home).some(({ name }) => /^(init|createInstance)$/.test(name));
  const packagesWhere = (test: (route: Route) => boolean): Package[] =>
    [...routes].flatMap(([home, route]) => (test(route) ? home : []));

  /** A catalog is read as its own package sets i18next up, or else as the packages that use it do. */
  function ofCatalog(location: CatalogLocation): Setup {
    const users = packagesWhere(({ near }) => near.includes(location));
    const others = packagesWhere(({ near, far }) => near.length === 0 || far.includes(location));
    const initializers =
      [location.packages, users, others].find((each) => each.some(hasInit)) ?? [];
    const rest = users.filter((each) => !hasInit(each));
    return readSetup(scan.evaluate, [...new Set([...initializers, ...rest])].flatMap(callsOf));
  }
  const ofPackage = memoize((home: Package) =>
    hasInit(home) ? readSetup(scan.evaluate, callsOf(home)) : undefined,
  );
  const byCatalog = memoize((catalog: OpenCatalog) =>
    memoize((home: Package) => {
      const own = catalog.location.packages.includes(home) ? undefined : ofPackage(home);
      return own ? underConfig(own, catalog.location) : catalog.setup;
    }),
  );
  return {
    ofCatalog,
    setupFor: (home: Package, catalog: OpenCatalog): Setup => byCatalog(catalog)(home),
  };
}

function callGap(use: KeyUse): Gap | undefined {
  if (isTestFile(use.file)) return undefined;
  const reason = use.reason ?? 'The key of this call could not be worked out';
  return { kind: 'call', file: use.file, offset: use.start, reason };
}

/** The packages whose code may use a catalog: for sure, and perhaps. */
function usersOf(catalog: OpenCatalog, routes: Map<Package, Route>, { adopted }: Assignment) {
  const { location } = catalog;
  const all = [...routes];
  const isAdopted = (home: Package): boolean => adopted.get(home)?.includes(catalog) ?? false;
  const near = all.filter(
    ([home, route]) =>
      route.near.includes(location) || (route.near.length === 0 && isAdopted(home)),
  );
  const far = all.filter(
    ([home, route]) =>
      [...route.far, ...route.near.flatMap((each) => each.sharesFilesWith)].includes(location) ||
      isAdopted(home) ||
      route.near.length === 0,
  );
  return {
    near: near.map(([home]) => home),
    all: new Set([...near, ...far].map(([home]) => home)),
  };
}

export function analyze(
  workspace: Workspace,
  step: (text: string) => void = () => {},
  options: AnalysisOptions = {},
): Analysis {
  const locations = findCatalogs(workspace);
  step('Reading the source files');
  const scan = scanSources(workspace, locations, options);
  const graph = createPackageGraph(workspace, scan);
  const routes = findRoutes(
    workspace,
    scan,
    graph,
    locations.filter(({ format }) => format === 'JSON'),
  );
  const setups = createSetups(scan, routes);
  const packageLibraries = findPackageLibraries(workspace.packages, scan);
  // A package that holds only locale files does not depend on the library that reads them.
  const isReadAsIcu = (location: CatalogLocation): boolean =>
    [...packageLibraries].some(
      ([home, signs]) => readsIcu(signs) && routes.get(home)?.near[0] === location,
    );

  step('Reading the locale files');
  const opened = new Map<CatalogLocation, OpenCatalog>();
  const unopened: UnopenedCatalog[] = [];
  for (const location of locations) {
    try {
      if (location.format !== 'JSON')
        throw unsupportedFormatError({ files: location.patterns, format: location.format });
      opened.set(
        location,
        openCatalog(
          location,
          setups.ofCatalog(location),
          isReadAsIcu(location) ? 'icu' : undefined,
          options.defersTranslations,
        ),
      );
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      const { dir } = location.owner;
      const isHere = location.owner === workspace.start;
      unopened.push({
        location,
        reason: error.message,
        error: isHere ? error : new UsageError(`In ${dir || 'the root package'}: ${error.message}`),
      });
    }
  }

  const assignment = assignUses({
    scan,
    graph,
    routes,
    catalogs: opened,
    setupFor: setups.setupFor,
  });
  const strings = once(() =>
    findFreeStrings(workspace.root, scan, [...assignment.resolutions.values()].flat()),
  );
  const gapOf = memoize(callGap);

  const usersOfCatalog = memoize((catalog: OpenCatalog) => usersOf(catalog, routes, assignment));
  const complete = memoize((catalog: OpenCatalog): Catalog => {
    const { location, model, index, setup } = catalog;
    const { owner } = location;
    const users = usersOfCatalog(catalog);
    const resolutions = assignment.resolutions.get(catalog) ?? [];
    const pathOf = (file: string): string => inWorkspace(owner, file);
    // A package without a catalog may send keys to any, as a server does to its clients.
    const mayName = (home: Package): boolean => users.all.has(home) || !routes.get(home)?.isOwn;
    const usage = findKeyUsage({
      index,
      resolutions,
      mentions: findMentions(model, strings, resolutions, (file) =>
        (scan.files.get(file)?.packages ?? [workspace.packageOf(file)]).some(mayName),
      ),
      directReads: findDirectReads(model, scan.localeReads, pathOf),
      fileGaps: scan.gaps.filter(
        ({ file, packages, reachesKeys }) =>
          reachesKeys && !isTestFile(file) && packages.some((each) => users.all.has(each)),
      ),
      pathOf,
      gapOf: ({ use }) => gapOf(use),
      isSettled: ({ use, spelling, lookup }) =>
        !lookup.isHint && spelling.text.includes(hole) && assignment.settled.has(use),
      sharing: location.sharesFilesWith.flatMap((each) => opened.get(each)?.model ?? []),
      keep: [
        ...new Set(
          [
            ...location.packages,
            ...users.near,
            ...location.sharesFilesWith.map((each) => each.owner),
          ].flatMap(({ config }) => config.keep ?? []),
        ),
      ],
    });
    const support = judgeSupport(location.packages, users.near, packageLibraries, usage);
    const setupOf = (user: Package): Setup => setups.setupFor(user, catalog);
    const appOptions = findAppOptions(
      scan,
      (file) =>
        !isTestFile(file) &&
        (scan.files.get(file)?.packages ?? []).some((each) => users.all.has(each)),
    );
    const code = codeFactsOf(usage, scan, appOptions, {
      defaultVariables: setup.defaultVariables,
      hasLegacyPlurals: support.i18nextUsers.some((each) =>
        hasLegacyPlurals(setupOf(each), i18nextMajor(each)),
      ),
    });
    const context = createCatalogContext(model, catalog.diagnostics, code);
    return { ...catalog, owner, usage, support, context, setupOf, pathOf };
  });

  const isSelected = ({ location }: Pick<OpenCatalog, 'location'>): boolean =>
    location.packages.some((each) => workspace.selected.includes(each));
  return {
    workspace,
    scan,
    graph,
    routes,
    catalogs: [...opened.values()].filter(isSelected).map(complete),
    locations,
    unopened: unopened.filter(isSelected),
    catalogAt(location) {
      const catalog = opened.get(location);
      return catalog && complete(catalog);
    },
    catalogsUsedBy: (home) =>
      [...opened.values()].filter((each) => usersOfCatalog(each).near.includes(home)).map(complete),
  };
}
