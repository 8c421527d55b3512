import type { Analysis, Catalog, UnopenedCatalog } from '../analysis/analyze.js';
import type { Gap } from '../analysis/gaps.js';
import type { EnvUse } from '../analysis/libraries/key-use.js';
import type { SourceFile } from '../analysis/scan.js';
import type { Resolution } from '../analysis/usage/resolve.js';
import type { Declared } from '../env/declared.js';
import type { EnvContext } from '../env/inspect.js';
import type { Turbo } from '../env/turbo/tasks.js';
import type { Package } from '../workspace/packages.js';

/** The code that is held to one schema. */
export interface SchemaReads {
  owner: Package;
  declared: Declared;
  /** Calls of `env()`, `config()` and `flag()`. */
  calls: EnvUse[];
  /** The files whose reads of `process.env` count. */
  files: SourceFile[];
}

/**
 * What the rules see of one package: all that its config answers for. The paths that a rule reports
 * start at the workspace's root.
 */
export interface PackageContext {
  analysis: Analysis;
  home: Package;
  catalogs: Catalog[];
  unopened: UnopenedCatalog[];
  /** The look-ups in its files, and those that other packages make in its catalogs. */
  calls: { catalog: Catalog; resolutions: Resolution[] }[];
  gaps: Gap[];
  /** Its own schema, if it has one. */
  env: EnvContext | undefined;
  schemaReads: SchemaReads[];
  /** Shared by all packages. */
  turbo: Turbo;
}
