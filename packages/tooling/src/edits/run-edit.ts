import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EditRefused, type FileEdit } from '@keyrail/i18n/node';
import { type OpenCatalog, reportUnread, requireCatalog } from '../analysis/project.js';
import type { Scan } from '../analysis/scan.js';
import type { ExitCode } from '../commands/command.js';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { printable } from '../reports/plain.js';
import { withProgress } from '../reports/style.js';
import { applyEdits } from './apply.js';

export interface EditPlan {
  edits: FileEdit[];
  /** What the edits do. The last lines sum it up. */
  report: string[];
}

/** Reads, plans, writes and reports: the steps of every command that edits. */
export async function runEdit(
  project: Project,
  isDryRun: boolean,
  plan: (catalog: OpenCatalog & { scan: Scan }) => EditPlan,
): Promise<ExitCode> {
  const catalog = await withProgress((step) => {
    step('Reading the files');
    return requireCatalog(project);
  });
  if (reportUnread(catalog)) {
    console.error('Nothing was written. Mend these files first.');
    return 1;
  }
  try {
    const { edits, report } = plan(catalog);
    if (!isDryRun) applyEdits(project.root, edits);
    const isGenerated = ['js', 'ts'].some((end) =>
      existsSync(join(project.root, catalog.settings.output, `catalog.${end}`)),
    );
    if (!isDryRun && edits.length > 0 && isGenerated)
      report.push('Run `keyrail generate` to bring its output up to date.');
    console.log(report.map(printable).join('\n'));
    return 0;
  } catch (error) {
    throw error instanceof EditRefused ? new UsageError(printable(error.message)) : error;
  }
}
