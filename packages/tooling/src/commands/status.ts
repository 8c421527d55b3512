import { resolve } from 'node:path';
import {
  type CatalogContext,
  canonicalLocale,
  createCatalogContext,
  type Finding,
} from '@keyrail/i18n/node';
import { reportUnread, requireCatalog } from '../analysis/project.js';
import { findKeyUsage } from '../analysis/usage/usage.js';
import type { Project } from '../config/config.js';
import { loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { pageMark } from '../files/page-mark.js';
import { readIfPresent, writeAtomically } from '../files/write.js';
import { printable } from '../reports/plain.js';
import { formatPage } from '../reports/status/page.js';
import { formatStatus } from '../reports/status/table.js';
import { statusOf } from '../reports/status/totals.js';
import { createPaint, withProgress } from '../reports/style.js';
import { checkProject } from '../rules/check.js';
import { type ExitCode, parseOptions } from './command.js';

const pageName = 'keyrail-status.html';

export const help = `Usage: keyrail status [--locale <tag>] [--format json] [--html [file]]

Shows how much of each locale and namespace is translated.

  --locale <tag>    Only this locale. Can be given several times
  --format <name>   text (the default) or json
  --html [file]     Also write a page with a heat map, the findings and every text
                    (default: ${pageName})`;

async function read(
  project: Project,
  needsFindings: boolean,
  step: (text: string) => void,
): Promise<{ context: CatalogContext; findings: Finding[]; notes: string[] }> {
  if (needsFindings) {
    const { catalog, findings, notes } = await checkProject(project, { env: false, step });
    if (catalog) return { context: catalog, findings, notes };
  }
  step('Reading the files');
  const { model, scan, diagnostics, settings } = requireCatalog(project);
  const context = createCatalogContext(model, [], findKeyUsage(model, scan, project.config.keep));
  return { context, findings: diagnostics, notes: settings.found ? [settings.found] : [] };
}

export async function run(args: string[]): Promise<ExitCode> {
  // `parseArgs` has no options whose value may be left out.
  const filled = args.map((arg, index) =>
    arg === '--html' && (args[index + 1] ?? '-').startsWith('-') ? `--html=${pageName}` : arg,
  );
  const { values } = parseOptions(filled, {
    locale: { type: 'string', multiple: true },
    format: { type: 'string', default: 'text' },
    html: { type: 'string' },
  });
  if (values.format !== 'text' && values.format !== 'json')
    throw new UsageError(`There is no format "${values.format}". Use text or json.`);
  const page = values.html && resolve(values.html);
  const present = page && readIfPresent(page);
  if (present && present.length > 0 && !present.subarray(0, 500).includes(pageMark))
    throw new UsageError(
      `${values.html} is not a status page, and is in the way. Name another file.`,
    );

  const project = loadProject(values.config);
  const { context, findings, notes } = await withProgress((step) =>
    read(project, Boolean(page), step),
  );
  const { model } = context;
  const all = [...model.locales.keys()];
  const chosen = values.locale?.map((name) => {
    const locale = canonicalLocale(name);
    if (!locale || !all.includes(locale))
      throw new UsageError(`There is no locale "${name}". The locales are ${all.join(', ')}.`);
    return locale;
  });
  const locales = statusOf(context.coverage, [...new Set(chosen ?? [model.source, ...all])]);
  if (page) writeAtomically(page, formatPage(context, locales, findings));

  if (values.format === 'json')
    console.log(JSON.stringify({ source: model.source, locales }, null, 2));
  else {
    const table = formatStatus(locales, model.source, model.prefixed, createPaint());
    console.log(
      [
        ...notes.flatMap((note) => [printable(note), '']),
        ...table,
        ...(page ? ['', `Wrote ${values.html}.`] : []),
      ].join('\n'),
    );
  }
  const diagnostics = findings.filter(({ file }) =>
    model.unread.some((each) => each.file === file),
  );
  return reportUnread({ diagnostics }) ? 1 : 0;
}
