import { counted, listed, planSync, type SyncPlan } from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import { blanksOf, i18nextMajor } from '../analysis/libraries/i18next/version.js';
import {
  type EditContext,
  type EditPlan,
  inWorkspaceEdit,
  unsupportedRefusal,
} from './run-edit.js';

type Blank = '""' | 'null';

/** A value that every reader of a catalog falls back from. Keyrail's translator does from both. */
function blankFor({ support, setupOf }: Catalog): Blank | undefined {
  const accepted = support.i18nextUsers.map((user) => blanksOf(setupOf(user), i18nextMajor(user)));
  return (['""', 'null'] as const).find((blank) => accepted.every((each) => each.includes(blank)));
}

function plan(catalog: Catalog, locales: string[] | undefined): SyncPlan {
  const { model, context } = catalog;
  const chosen = [...new Set(locales ?? model.locales.keys())];
  return planSync(model, context.alignments, chosen, blankFor(catalog) ?? 'null', context.code);
}

/** Why blanks would hide the source's text in a catalog, if they would. */
export function syncRefusal(catalog: Catalog, locales: string[] | undefined): string | undefined {
  const refusal = unsupportedRefusal(catalog);
  if (refusal) return refusal;
  if (catalog.support.hasNextIntl)
    return 'next-intl shows "" as a blank and null as an error, so a key has to stay out until it is translated. `keyrail status` lists the missing ones';
  const other = catalog.usage.resolutions.find(
    ({ use, role }) => use.unsupported && role !== 'far',
  )?.use;
  if (other)
    return `${other.unsupported?.name} may read it too (${other.file}), and would show a blank text as a blank`;
  if (blankFor(catalog) || plan(catalog, locales).edits.length === 0) return undefined;
  const remedy = 'Set returnEmptyString: false or returnNull: false in i18next.init()';
  const { support, setupOf } = catalog;
  if (
    support.i18nextUsers.some((user) =>
      setupOf(user).fallbacks.some((each) => each.returnNull === 'unknown'),
    )
  )
    return `the options of this app's i18next cannot all be seen, so new keys might hide the source's text. ${remedy}, after any spread`;
  if (
    support.i18nextUsers.some(
      (user) => i18nextMajor(user) === undefined && blanksOf(setupOf(user), Infinity).length > 0,
    )
  )
    return `no package.json says which i18next this app has, and an old one would show new keys as blanks. List it there. Or: ${remedy}`;
  return `this app's i18next falls back for neither "" nor null, so new keys would hide the source's text. ${remedy}`;
}

export function syncCatalogs(
  { catalogs, shown }: EditContext,
  locales: string[] | undefined,
  isDryRun: boolean,
): EditPlan {
  const plans = catalogs.map((catalog) => ({ catalog, ...plan(catalog, locales) }));
  const edits = plans.flatMap(({ catalog, edits }) =>
    edits.map((edit) => inWorkspaceEdit(catalog, edit)),
  );
  const total = edits.reduce((sum, { added }) => sum + added.length, 0);
  const report = [
    ...edits
      .map(
        ({ file, before, added }) =>
          `  ${shown(file)}${before === undefined ? ' (new)' : ''}: ${listed(added, 3)}`,
      )
      .sort(),
    total > 0
      ? `${isDryRun ? 'Would add' : 'Added'} ${counted(total, 'key')} to ${counted(edits.length, 'file')}.`
      : 'Nothing to add.',
  ];
  if (plans.some(({ catalog, edits }) => edits.length > 0 && blankFor(catalog) === 'null'))
    report.push('They are null, because this app\'s i18next would show "" as a blank.');
  const skipped = [...new Set(plans.flatMap((each) => each.skipped))];
  if (skipped.length > 0)
    report.push(`Left alone, since a parent locale fills the gaps: ${skipped.join(', ')}.`);
  const places = (kind: 'blocked' | 'withheld'): string[] =>
    plans.flatMap((each) =>
      each[kind].map(({ file, key }) => `${key} in ${shown(each.catalog.pathOf(file))}`),
    );
  if (places('blocked').length > 0)
    report.push(
      `An obsolete text or group is in the way of ${listed(places('blocked'), 3)}. \`keyrail prune\` removes it.`,
    );
  if (places('withheld').length > 0)
    report.push(
      `Not added, since the code reads their whole group or their file, and would get the blanks: ${listed(places('withheld'), 3)}.`,
    );
  return { edits, report };
}
