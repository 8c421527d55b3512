// Shares the findings of a workspace out among the packages that a command covers, so that each is
// made once and under one config.
import type { Analysis, Catalog } from '../analysis/analyze.js';
import type { Gap } from '../analysis/gaps.js';
import type { EnvUse } from '../analysis/libraries/key-use.js';
import { isLikelyTest } from '../analysis/scan.js';
import type { Resolution } from '../analysis/usage/resolve.js';
import { addTo, memoize } from '../collections.js';
import type { EnvContext } from '../env/inspect.js';
import { openTurbo } from '../env/turbo/tasks.js';
import type { CatalogLocation } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { PackageContext, SchemaReads } from './context.js';

export interface Schemas {
  has(home: Package): boolean;
  load(home: Package): Promise<EnvContext | undefined>;
}

/** The selected package that answers for a file's use of what `owner` has. */
function answering(
  { workspace }: Analysis,
  file: string,
  owner: Package | undefined,
): Package | undefined {
  const home = workspace.packageOf(file);
  const candidates = home.configFile ? [home, owner] : [owner, home];
  return candidates.find((each) => each && workspace.selected.includes(each));
}

const ownerOf = ({ workspace }: Analysis, { packages, owner }: CatalogLocation): Package =>
  packages.find((each) => workspace.selected.includes(each)) ?? owner;

function divideCalls(
  analysis: Analysis,
  catalogs: Catalog[],
  into: Map<Package | undefined, PackageContext>,
): void {
  for (const catalog of catalogs) {
    const owner = ownerOf(analysis, catalog.location);
    const packageFor = memoize((file: string) =>
      analysis.scan.files.get(file)?.isChecked ? answering(analysis, file, owner) : undefined,
    );
    const shares = new Map<Package | undefined, Resolution[]>();
    for (const each of catalog.usage.resolutions)
      if (each.role === 'first') addTo(shares, packageFor(each.use.file), each);
    for (const [home, resolutions] of shares) into.get(home)?.calls.push({ catalog, resolutions });
  }
}

function divideGaps(
  analysis: Analysis,
  catalogs: Catalog[],
  into: Map<Package | undefined, PackageContext>,
): void {
  const owners = new Map<Gap, Package | undefined>();
  for (const catalog of catalogs) {
    // Another library's calls are not understood at all, which one finding says.
    const gaps = catalog.usage.gaps.filter(
      ({ kind }) => kind !== 'call' || !catalog.support.unsupported,
    );
    const owner = ownerOf(analysis, catalog.location);
    for (const gap of gaps)
      if (!owners.has(gap) || !answering(analysis, gap.file, owners.get(gap)))
        owners.set(gap, owner);
  }
  for (const gap of analysis.scan.gaps) if (!owners.has(gap)) owners.set(gap, gap.packages.at(-1));
  for (const [gap, owner] of owners) {
    const isQuiet =
      analysis.scan.files.get(gap.file)?.isChecked === false ||
      (gap.kind === 'call' && isLikelyTest(gap.file));
    if (!isQuiet) into.get(answering(analysis, gap.file, owner))?.gaps.push(gap);
  }
}

async function divideEnvReads(
  analysis: Analysis,
  schemas: Schemas,
  into: Map<Package | undefined, PackageContext>,
): Promise<void> {
  const { scan, graph, workspace } = analysis;
  const schemaAbove = memoize((home: Package): Package | undefined =>
    schemas.has(home)
      ? home
      : home.parent && !home.configFile
        ? schemaAbove(home.parent)
        : undefined,
  );
  function schemaOf({ file, origin }: EnvUse): Package | undefined {
    const home = graph.packageOfOrigin(origin ?? { file });
    const [only, other] = [...graph.dependenciesOf(home)].filter(schemas.has);
    return schemaAbove(home) ?? (other ? undefined : only);
  }
  async function shareOf(
    file: string,
    owner: Package | undefined,
  ): Promise<SchemaReads | undefined> {
    const context =
      owner && scan.files.get(file)?.isChecked && into.get(answering(analysis, file, owner));
    const declared = context && (await schemas.load(owner))?.declared;
    if (!context || !declared) return undefined;
    const known = context.schemaReads.find((each) => each.owner === owner);
    const share = known ?? { owner, declared, calls: [], files: [] };
    if (!known) context.schemaReads.push(share);
    return share;
  }
  for (const use of scan.uses.env) (await shareOf(use.file, schemaOf(use)))?.calls.push(use);
  for (const source of scan.files.values()) {
    if (source.envReads.length === 0) continue;
    const owner = source.packages.map(schemaAbove).find(Boolean);
    if (owner && workspace.selected.includes(owner))
      (await shareOf(source.file, owner))?.files.push(source);
  }
}

export async function divideWork(analysis: Analysis, schemas: Schemas): Promise<PackageContext[]> {
  const { selected, packages } = analysis.workspace;
  const envs = new Map<Package, EnvContext | undefined>();
  for (const home of selected) envs.set(home, await schemas.load(home));
  const turbo = openTurbo(
    packages,
    [...envs.values()].filter((each) => each !== undefined),
  );
  const contexts = new Map<Package | undefined, PackageContext>();
  for (const home of selected) {
    const isOwn = ({ location }: { location: CatalogLocation }): boolean =>
      ownerOf(analysis, location) === home;
    contexts.set(home, {
      analysis,
      home,
      catalogs: analysis.catalogs.filter(isOwn),
      unopened: analysis.unopened.filter(isOwn),
      calls: [],
      gaps: [],
      env: envs.get(home),
      schemaReads: [],
      turbo,
    });
  }
  const catalogs = [
    ...new Set([...analysis.catalogs, ...selected.flatMap(analysis.catalogsUsedBy)]),
  ];
  divideCalls(analysis, catalogs, contexts);
  divideGaps(analysis, catalogs, contexts);
  await divideEnvReads(analysis, schemas, contexts);
  return [...contexts.values()];
}
