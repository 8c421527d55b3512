import { canonicalLocale, counted, planPseudo } from '@keyrail/i18n/node';
import { loadProject } from '../config/load.js';
import { runEdit } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail pseudo [--locale <tag>] [--dry-run]

Writes an accented, longer copy of the source locale. Shown in it, an app reveals its hard-coded
text and its tight layouts.

  --locale <tag>   The locale to write (default: the source's language with -XA, such as en-XA)
  --dry-run        Write nothing, and show what would change`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    locale: { type: 'string' },
    'dry-run': { type: 'boolean', default: false },
  });
  const isDryRun = values['dry-run'];
  return runEdit(loadProject(values.config), isDryRun, ({ model }) => {
    const locale = canonicalLocale(values.locale ?? `${model.source.split('-')[0]}-XA`);
    if (!locale) throw new UsageError(`"${values.locale}" is not a language tag such as en-XA.`);
    const edits = planPseudo(model, locale);
    const summary = `${isDryRun ? 'Would write' : 'Wrote'} ${counted(edits.length, 'file')} for ${locale}.`;
    return {
      edits,
      report: [
        ...edits.map(({ file }) => `  ${file}`),
        edits.length > 0 ? summary : `${locale} is up to date.`,
      ],
    };
  });
}
