// Gathers what `keyrail status --html` shows of a workspace.
import { relative } from 'node:path';
import type { Finding } from '@keyrail/i18n/node';
import type { Analysis, Catalog } from '../analysis/analyze.js';
import { findSchemaFile } from '../env/settings.js';
import { UsageError } from '../errors.js';
import { pageMark } from '../files/page-mark.js';
import { pathsFrom } from '../files/paths.js';
import { readIfPresent, writeAtomically } from '../files/write.js';
import { printable } from '../reports/plain.js';
import type { Named } from '../reports/status/html.js';
import { formatPage } from '../reports/status/page.js';
import type { PageSchema } from '../reports/status/schemas.js';
import type { LocaleStatus } from '../reports/status/totals.js';
import type { CatalogLocation } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';

export interface CatalogStatus {
  catalog: Catalog;
  locales: LocaleStatus[];
}

/** A schema that cannot be loaded is named all the same, and keeps no page from being written. */
async function readSchema(home: Package, start: Package): Promise<PageSchema | undefined> {
  let file = home.config.env?.schema;
  let schema: PageSchema['schema'];
  try {
    file = findSchemaFile(home);
    if (file === undefined) return undefined;
    // Loading a schema takes a compiler, which a project without one should not wait for.
    const { openEnvironment } = await import('../env/environment.js');
    schema = (await openEnvironment(home, {}))?.schema;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(printable(`keyrail: In ${home.name}: ${error.message}`));
  }
  return { package: home.name, files: [pathsFrom(start.root, home.root)(file ?? '')], schema };
}

export async function writePage(
  file: string,
  statuses: CatalogStatus[],
  findings: Finding[],
  { workspace, unopened }: Analysis,
): Promise<void> {
  const present = readIfPresent(file);
  if (present && present.length > 0 && !present.subarray(0, 500).includes(pageMark))
    throw new UsageError(
      `${relative('', file)} is not a status page, and is in the way. Name another file.`,
    );
  const { start, root, selected } = workspace;
  const schemas: PageSchema[] = [];
  for (const home of selected) {
    const schema = await readSchema(home, start);
    if (schema) schemas.push(schema);
  }
  const named = ({ owner, patterns }: CatalogLocation): Named => ({
    package: owner.name,
    files: patterns.map(pathsFrom(start.root, owner.root)),
  });
  const shown = pathsFrom(start.root, root);
  const page = formatPage({
    catalogs: statuses.map(({ catalog: { location, context }, locales }) => ({
      ...named(location),
      context,
      locales,
    })),
    unopened: unopened.map(({ location, reason }) => ({ ...named(location), reason })),
    schemas,
    findings: findings.map((each) => ({
      ...each,
      file: shown(each.file),
      package: workspace.packageOf(each.file).name,
    })),
  });
  writeAtomically(file, page);
}
