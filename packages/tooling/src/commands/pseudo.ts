import { canonicalLocale, counted, planPseudo } from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import { loadProject } from '../config/load.js';
import { inWorkspaceEdit, runEdit, unsupportedRefusal } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail pseudo [options]

Writes an accented, longer copy of the source locale. Shown in it, an app reveals its hard-coded
text and its tight layouts.

  --locale <tag>     The locale to write (default: the source's language with -XA, such as en-XA)
  --package <name>   Only this package of a workspace. Can be given several times
  --dry-run          Write nothing, and show what would change`;

/** ICU's syntax is kept whichever library reads it. Any other library's would be garbled. */
const refusal = (catalog: Catalog): string | undefined =>
  catalog.support.unsupported?.isIcu ? undefined : unsupportedRefusal(catalog);

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
    locale: { type: 'string' },
    'dry-run': { type: 'boolean', default: false },
  });
  const isDryRun = values['dry-run'];
  function localeFor({ model }: Catalog): string {
    const locale = canonicalLocale(values.locale ?? `${model.source.split('-')[0]}-XA`);
    if (locale) return locale;
    throw new UsageError(`"${values.locale}" is not a language tag such as en-XA.`);
  }
  const workspace = openWorkspace(loadProject(values.config), values.package);
  return runEdit(workspace, { isDryRun, refusal }, ({ catalogs, shown }) => {
    const edits = catalogs.flatMap((catalog) =>
      planPseudo(catalog.model, localeFor(catalog)).map((edit) => inWorkspaceEdit(catalog, edit)),
    );
    const locales = [...new Set(catalogs.map(localeFor))].join(' and ');
    const summary = `${isDryRun ? 'Would write' : 'Wrote'} ${counted(edits.length, 'file')} for ${locales}.`;
    return {
      edits,
      report: [
        ...edits.map(({ file }) => `  ${shown(file)}`),
        edits.length > 0 ? summary : `${locales} is up to date.`,
      ],
    };
  });
}
