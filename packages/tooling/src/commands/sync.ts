import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  canonicalLocale,
  counted,
  createCatalogContext,
  listed,
  planSync,
} from '@keyrail/i18n/node';
import type { Scan } from '../analysis/scan.js';
import { findKeyUsage } from '../analysis/usage/usage.js';
import { loadProject } from '../config/load.js';
import { runEdit } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail sync [--locale <tag>] [--dry-run]

Adds the keys that other locales lack, with each language's plural forms. They are left blank, so
the source locale's text is shown until they are translated.

  --locale <tag>   Only this locale, which may be a new one. Can be given several times
  --dry-run        Write nothing, and show what would change`;

/** 0 where i18next is not installed. */
function i18nextMajor(root: string): number {
  try {
    return Number.parseInt(
      createRequire(join(root, 'package.json'))('i18next/package.json').version,
      10,
    );
  } catch {
    return 0;
  }
}

/** Before version 27, i18next's own `t` shows `""` as a blank unless told not to. It skips null. */
function showsBlanks(root: string, { uses, setup }: Scan): boolean {
  const isPlain =
    uses.setups.length > 0 ||
    uses.keys.some(({ library, traced }) => library === 'i18next' && traced);
  return isPlain && (setup.returnEmptyString ?? i18nextMajor(root) < 27);
}

/** Before version 23, i18next returns null as it is unless told not to. */
function showsNull(root: string, { setup }: Scan): boolean {
  const major = i18nextMajor(root);
  return setup.returnNull ?? (major > 0 && major < 23);
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    locale: { type: 'string', multiple: true },
    'dry-run': { type: 'boolean', default: false },
  });
  const chosen = values.locale?.map((name) => {
    const locale = canonicalLocale(name);
    if (!locale) throw new UsageError(`"${name}" is not a language tag such as de or pt-BR.`);
    return locale;
  });
  const project = loadProject(values.config);
  const isDryRun = values['dry-run'];

  return runEdit(project, isDryRun, ({ model, scan }) => {
    const { alignments } = createCatalogContext(
      model,
      [],
      findKeyUsage(model, scan, project.config.keep),
    );
    const filler = showsBlanks(project.root, scan) ? 'null' : '""';
    const { edits, blocked, skipped } = planSync(
      model,
      alignments,
      [...new Set(chosen ?? model.locales.keys())],
      filler,
    );
    const total = edits.reduce((sum, { added }) => sum + added.length, 0);
    if (total > 0 && filler === 'null' && showsNull(project.root, scan)) {
      throw new UsageError(
        'Nothing was written: this app\'s i18next falls back for neither "" nor null, so new keys would hide the source\'s text. Set returnEmptyString: false or returnNull: false in i18next.init().',
      );
    }
    const report = [
      ...edits
        .map(
          ({ file, before, added }) =>
            `  ${file}${before === undefined ? ' (new)' : ''}: ${listed(added, 3)}`,
        )
        .sort(),
      total > 0
        ? `${isDryRun ? 'Would add' : 'Added'} ${counted(total, 'key')} to ${counted(edits.length, 'file')}.`
        : 'Nothing to add.',
    ];
    if (total > 0 && filler === 'null')
      report.push('They are null, because this app\'s i18next would show "" as a blank.');
    if (skipped.length > 0)
      report.push(`Left alone, since a parent locale fills the gaps: ${skipped.join(', ')}.`);
    if (blocked.length > 0) {
      const places = blocked.map(({ file, key }) => `${key} in ${file}`);
      report.push(
        `An obsolete text or group is in the way of ${listed(places, 3)}. \`keyrail prune\` removes it.`,
      );
    }
    return { edits, report };
  });
}
