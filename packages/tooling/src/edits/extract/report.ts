import { counted, todoMark } from '@keyrail/i18n/node';
import { describeConflict, findConflicts } from '../../analysis/drafts/conflicts.js';
import type { KeyUse } from '../../analysis/libraries/key-use.js';
import { isSilenced } from '../../analysis/scan.js';
import { formatLine } from '../../reports/plain.js';
import type { EditContext } from '../run-edit.js';
import type { Addition, ExtractPlan } from './plan.js';

/** The first 60 characters stand for a longer text. */
const cut = (text: string): string => text.replace(/^(.{60}).{2,}/su, '$1…');

const countKeys = (additions: Addition[]): number =>
  new Set(additions.map(({ catalog, key }) => `${catalog.location.owner.dir}\0${key}`)).size;

function describeAddition({ levels, suffix, text }: Addition): string {
  const path = levels.join('.') + suffix;
  return path === text ? `  + ${cut(path)}` : `  + ${cut(path)}: ${JSON.stringify(cut(text))}`;
}

/** A heading and a line for each key, at its first call. Nothing if there is none. */
function section<Item extends { use: KeyUse; key: string }>(
  { analysis, shown }: EditContext,
  items: Item[],
  heading: (count: string) => string,
  describe: (item: Item) => string,
): string[] {
  const lines = new Map<string, string>();
  for (const item of items) {
    const { file, line, column } = analysis.scan.locate(item.use.file, item.use.start);
    const text = describe(item);
    if (!lines.has(text)) lines.set(text, `  ${shown(file)}:${line}:${column} ${text}`);
  }
  return lines.size > 0 ? [heading(counted(lines.size, 'key')), ...lines.values()] : [];
}

function describeConflicts({ analysis, catalogs, shown }: EditContext): string[] {
  const { workspace, scan } = analysis;
  return catalogs
    .flatMap((catalog) => findConflicts(analysis, catalog))
    .filter(({ use }) => {
      const { rules } = workspace.packageOf(use.file).config;
      return !isSilenced(scan, use, 'default-conflict') && rules?.['default-conflict'] !== 'off';
    })
    .map((conflict) => {
      const { file, line, column, message } = describeConflict(analysis, conflict, shown);
      const finding = { code: 'default-conflict', severity: 'warning', line, column } as const;
      return formatLine({ ...finding, file: shown(file), message });
    });
}

function describeUnread({ catalogs, shown }: EditContext): string[] {
  const gaps = new Set(catalogs.flatMap(({ usage }) => usage.gaps));
  return [...gaps]
    .filter(({ kind }) => kind !== 'call')
    .map(({ file, reason }) => `Keys may be missed in ${shown(file)}: ${reason}.`);
}

export function describeExtract(
  context: EditContext,
  { edits, skipped, typos }: ExtractPlan,
  isDryRun: boolean,
): string[] {
  const added = edits.flatMap((edit) => edit.added);
  const isAdded = new Set(added.map(({ key }) => key));
  const todo = countKeys(added.filter(({ from }) => from === 'todo'));
  const report = [
    ...edits.flatMap(({ file, before, added }) => [
      context.shown(file) + (before === undefined ? ' (new)' : ''),
      ...added.map(describeAddition),
    ]),
    ...describeConflicts(context),
    ...describeUnread(context),
    ...section(
      context,
      skipped,
      (count) => `Cannot add ${count}:`,
      ({ key, reason }) => `"${key}": ${reason}.`,
    ),
    ...section(
      context,
      typos.filter(({ key }) => !isAdded.has(key)),
      (count) => `Left out ${count} that may be misspelt. --allow-similar adds such keys:`,
      ({ key, intended }) => `"${key}": did you mean "${intended}"?`,
    ),
    added.length > 0
      ? `${isDryRun ? 'Would add' : 'Added'} ${counted(countKeys(added), 'key')} to ${counted(edits.length, 'file')}.`
      : 'Nothing to add.',
  ];
  if (todo > 0 && !isDryRun)
    report.push(
      `Write the text of ${counted(todo, 'key')} in place of ${todoMark}. Until then, \`keyrail check\` fails.`,
    );
  if (!isDryRun && edits.some(({ before }) => before === undefined))
    report.push(
      'If the app lists its namespaces or imports its locale files, add the new ones there.',
    );
  return report;
}
