import { relative, resolve } from 'node:path';
import { canonicalLocale, type Finding } from '@keyrail/i18n/node';
import { type Analysis, analyze, type Catalog } from '../analysis/analyze.js';
import { catalogsToWorkOn, notesOn } from '../analysis/select.js';
import { loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import { formatLine, printable } from '../reports/plain.js';
import { formatStatus } from '../reports/status/table.js';
import { statusOf } from '../reports/status/totals.js';
import { createPaint, withProgress } from '../reports/style.js';
import { checkWorkspace } from '../rules/check.js';
import { openWorkspace, type Workspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';
import { type CatalogStatus, writePage } from './status-page.js';

const pageName = 'keyrail-status.html';

export const help = `Usage: keyrail status [--locale <tag>] [--format json] [--html [file]]

Shows how much of each locale and namespace is translated.

  --locale <tag>     Only this locale. Can be given several times
  --package <name>   Only this package of a workspace. Can be given several times
  --format <name>    text (the default) or json
  --html [file]      Also write a page with a heat map, the findings and every text
                     (default: ${pageName})`;

async function read(
  workspace: Workspace,
  needsFindings: boolean,
  step: (text: string) => void,
): Promise<{ analysis: Analysis; findings: Finding[] }> {
  if (needsFindings) return checkWorkspace(workspace, { env: false, step });
  return { analysis: analyze(workspace, step), findings: [] };
}

function measure(catalogs: Catalog[], names: string[] | undefined): CatalogStatus[] {
  const all = [...new Set(catalogs.flatMap(({ model }) => [...model.locales.keys()]))];
  const chosen = names?.map((name) => {
    const locale = canonicalLocale(name);
    if (locale && all.includes(locale)) return locale;
    throw new UsageError(`There is no locale "${name}". The locales are ${all.join(', ')}.`);
  });
  return catalogs.flatMap((catalog) => {
    const { locales, source } = catalog.model;
    const own = [...new Set(chosen ?? [source, ...locales.keys()])].filter((each) =>
      locales.has(each),
    );
    return own.length > 0 ? { catalog, locales: statusOf(catalog.context.coverage, own) } : [];
  });
}

/** The first catalog stands at the top as well, where a lone one does. */
function toJson(statuses: CatalogStatus[]): object {
  const catalogs = statuses.map(({ catalog: { owner, location, model }, locales }) => ({
    package: owner.name,
    files: location.patterns,
    source: model.source,
    locales,
  }));
  return {
    source: catalogs[0]?.source,
    locales: catalogs[0]?.locales,
    ...(catalogs.length > 1 && { catalogs }),
  };
}

export async function run(args: string[]): Promise<ExitCode> {
  // `parseArgs` has no options whose value may be left out.
  const filled = args.map((arg, index) =>
    arg === '--html' && (args[index + 1] ?? '-').startsWith('-') ? `--html=${pageName}` : arg,
  );
  const { values } = parseOptions(filled, {
    ...packageOption,
    locale: { type: 'string', multiple: true },
    format: { type: 'string', default: 'text' },
    html: { type: 'string' },
  });
  if (values.format !== 'text' && values.format !== 'json')
    throw new UsageError(`There is no format "${values.format}". Use text or json.`);
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const { analysis, findings } = await withProgress((step) =>
    read(workspace, Boolean(values.html), step),
  );
  const statuses = measure(catalogsToWorkOn(analysis), values.locale);
  const page = values.html && resolve(values.html);
  if (page) await writePage(page, statuses, findings, analysis);
  const shown = pathsFrom(workspace.start.root, workspace.root);

  if (values.format === 'json') console.log(JSON.stringify(toJson(statuses), null, 2));
  else {
    const paint = createPaint();
    const sections = statuses.map(({ catalog, locales }) => {
      const { model, pathOf, location } = catalog;
      const title =
        statuses.length > 1
          ? [paint('bold', printable(shown(pathOf(location.patterns[0] ?? ''))))]
          : [];
      const notes = notesOn(analysis, [catalog]).flatMap((note) => [printable(note), '']);
      return [
        ...title,
        ...notes,
        ...formatStatus(locales, model.source, model.prefixed, paint),
      ].join('\n');
    });
    const unopened = analysis.unopened.map(({ error }) => printable(error.message));
    console.log(
      [...sections, ...unopened, ...(page ? [`Wrote ${relative('', page)}.`] : [])].join('\n\n'),
    );
  }
  const unread = statuses.flatMap(({ catalog: { diagnostics, model, pathOf } }) =>
    diagnostics
      .filter(
        ({ severity, file, code }) =>
          severity === 'error' &&
          (code === 'file-unreadable' || model.unread.some((each) => each.file === file)),
      )
      .map((each) => formatLine({ ...each, file: shown(pathOf(each.file)) })),
  );
  for (const line of unread) console.error(line);
  return unread.length > 0 ? 1 : 0;
}
