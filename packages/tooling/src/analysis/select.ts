import { UsageError } from '../errors.js';
import type { Analysis, Catalog } from './analyze.js';

/**
 * The catalogs of the packages that a command covers, or else those that these packages use. Throws
 * if there is none, or if one that a config names cannot be read.
 */
export function catalogsToWorkOn({
  workspace,
  catalogs,
  unopened,
  catalogsUsedBy,
}: Analysis): Catalog[] {
  const named = unopened.find(({ location }) => location.owner.config.i18n?.files !== undefined);
  const failed = named ?? (catalogs.length === 0 ? unopened[0] : undefined);
  if (failed) throw failed.error;
  const found =
    catalogs.length > 0 ? catalogs : [...new Set(workspace.selected.flatMap(catalogsUsedBy))];
  if (found.length > 0) return found;
  const [only, other] = workspace.selected;
  throw new UsageError(
    `Found no locale files in ${(other ? workspace.start : only)?.root}. Put them in locales/<locale>/<namespace>.json, or set i18n.files in keyrail.config.json.`,
  );
}

/** What was found without a config's help, each with its package unless that is where the command runs. */
export function notesOn({ workspace }: Analysis, catalogs: Catalog[]): string[] {
  return catalogs.flatMap(({ owner, settings: { found } }) => {
    if (!found) return [];
    return owner === workspace.start ? found : `${owner.dir || owner.name}: ${found}`;
  });
}
