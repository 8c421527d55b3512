import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EditRefused, type FileEdit } from '@keyrail/i18n/node';
import { type Analysis, analyze, type Catalog } from '../analysis/analyze.js';
import { catalogsToWorkOn } from '../analysis/select.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import { formatLine, printable } from '../reports/plain.js';
import { withProgress } from '../reports/style.js';
import type { Workspace } from '../workspace/workspace.js';
import { applyEdits } from './apply.js';

export interface EditPlan {
  /** With paths from the workspace's root. */
  edits: FileEdit[];
  /** What the edits do. The last lines sum it up. */
  report: string[];
  /** The default is 0. */
  exitCode?: number;
}

export interface EditContext {
  analysis: Analysis;
  /** Those that the edit may change. */
  catalogs: Catalog[];
  /** A path from the workspace's root as the report gives it. */
  shown(file: string): string;
}

export interface EditOptions {
  isDryRun: boolean;
  /** Whether it changes only the source locale, so that the others need not be read or sound. */
  isSourceOnly?: boolean;
  /** Why a catalog must be left alone, if it must. */
  refusal(catalog: Catalog): string | undefined;
}

/** A catalog's edit with its path from the workspace's root. */
export const inWorkspaceEdit = <Edit extends FileEdit>({ pathOf }: Catalog, edit: Edit): Edit => ({
  ...edit,
  file: pathOf(edit.file),
});

export const unsupportedRefusal = ({ support: { unsupported } }: Catalog): string | undefined =>
  unsupported &&
  `it is read by ${unsupported.name}, and Keyrail's edits hold only for i18next and for Keyrail itself`;

/** For the edits that depend on the code: a file that may not be read may need an edit as well. */
export function assertReadable({ catalogs, shown }: EditContext): void {
  const denied = catalogs.flatMap(({ usage }) => usage.gaps).find(({ kind }) => kind === 'denied');
  if (!denied) return;
  throw new EditRefused(
    `${shown(denied.file)}: ${denied.reason}, and the code there may use any key. Nothing was written. Make it readable, or leave it out with a "!" glob in the config's "sources".`,
  );
}

/** Reads, plans, writes and reports: the steps of every command that edits. */
export async function runEdit(
  workspace: Workspace,
  { isDryRun, isSourceOnly = false, refusal }: EditOptions,
  plan: (context: EditContext) => EditPlan,
): Promise<number> {
  const analysis = await withProgress((step) =>
    analyze(workspace, step, { defersTranslations: isSourceOnly }),
  );
  const shown = pathsFrom(workspace.start.root, workspace.root);
  const nameOf = ({ pathOf, location }: Catalog): string =>
    shown(pathOf(location.patterns[0] ?? ''));
  const all = catalogsToWorkOn(analysis);
  const refusals = new Map(all.map((catalog) => [catalog, refusal(catalog)]));
  const catalogs = all.filter((catalog) => !refusals.get(catalog));
  const skipped = [
    ...[...refusals].flatMap(([catalog, reason]) =>
      reason ? `${nameOf(catalog)} is left alone: ${reason}.` : [],
    ),
    ...analysis.unopened.map(({ error }) => error.message),
  ];
  if (catalogs.length === 0) throw new UsageError(`Nothing was written. ${skipped.join('\n')}`);

  const errors = catalogs.flatMap(({ diagnostics, pathOf }) =>
    diagnostics.flatMap((each) =>
      each.severity === 'error' ? formatLine({ ...each, file: shown(pathOf(each.file)) }) : [],
    ),
  );
  if (errors.length > 0) {
    console.error([...errors, 'Nothing was written. Mend these files first.'].join('\n'));
    return 1;
  }
  try {
    const { edits, report, exitCode = 0 } = plan({ analysis, catalogs, shown });
    if (!isDryRun) applyEdits(workspace.root, edits);
    const isGenerated = ({ owner, settings }: Catalog): boolean =>
      ['js', 'ts'].some((end) => existsSync(join(owner.root, settings.output, `catalog.${end}`)));
    if (!isDryRun && edits.length > 0 && catalogs.some(isGenerated))
      report.push('Run `keyrail generate` to bring its output up to date.');
    console.log([...skipped, ...report].map(printable).join('\n'));
    return exitCode;
  } catch (error) {
    throw error instanceof EditRefused ? new UsageError(printable(error.message)) : error;
  }
}
