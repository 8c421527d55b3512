import { canonicalLocale } from '@keyrail/i18n/node';
import { loadProject } from '../config/load.js';
import { runEdit } from '../edits/run-edit.js';
import { syncCatalogs, syncRefusal } from '../edits/sync.js';
import { UsageError } from '../errors.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail sync [options]

Adds the keys that other locales lack, with each language's plural forms. They are left blank, so
the source locale's text is shown until they are translated.

  --locale <tag>     Only this locale, which may be a new one. Can be given several times
  --package <name>   Only this package of a workspace. Can be given several times
  --dry-run          Write nothing, and show what would change`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
    locale: { type: 'string', multiple: true },
    'dry-run': { type: 'boolean', default: false },
  });
  const locales = values.locale?.map((name) => {
    const locale = canonicalLocale(name);
    if (!locale) throw new UsageError(`"${name}" is not a language tag such as de or pt-BR.`);
    return locale;
  });
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const isDryRun = values['dry-run'];
  return runEdit(
    workspace,
    { isDryRun, refusal: (catalog) => syncRefusal(catalog, locales) },
    (context) => syncCatalogs(context, locales, isDryRun),
  );
}
