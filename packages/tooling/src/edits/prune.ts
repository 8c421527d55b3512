import { byCodeUnit } from '@keyrail/core/internal';
import { counted, EditRefused, keyOf, type LocaleFile, listed, sample } from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import type { Gap } from '../analysis/gaps.js';
import { isListItem, sourceMessages } from '../analysis/usage/key-index.js';
import { memoize } from '../collections.js';
import { realPath } from '../workspace/catalogs.js';
import {
  createChooser,
  findRemovals,
  type PruneOptions,
  type PrunePlan,
  planPrune,
} from './plan-prune.js';
import { assertReadable, type EditContext, type EditPlan, inWorkspaceEdit } from './run-edit.js';

const maxListedGaps = 20;

/** A text of a file that several catalogs have goes only if none of them needs it. */
function createVeto({ analysis }: EditContext, options: PruneOptions) {
  const removalsOf = memoize((catalog: Catalog) => {
    const { removals } = findRemovals(catalog, options);
    return new Map(
      Array.from(removals, ([{ file }, paths]) => [
        realPath(analysis.workspace, catalog.pathOf(file)),
        paths,
      ]),
    );
  });
  return (catalog: Catalog): ((file: LocaleFile, path: string) => boolean) => {
    const others = catalog.location.sharesFilesWith.flatMap(
      (each) => analysis.catalogAt(each) ?? [],
    );
    const real = memoize((file: string) => realPath(analysis.workspace, catalog.pathOf(file)));
    return ({ file }, path) =>
      others.every((other) => removalsOf(other).get(real(file))?.has(path) ?? true);
  };
}

function assertNamesExist({ catalogs }: EditContext, names: string[]): void {
  const exists = (name: string): boolean =>
    catalogs.some((catalog) => {
      const isChosen = createChooser(catalog, [name]);
      return [...catalog.context.alignments.keys()].some(({ namespace, texts }) =>
        [...texts.keys()].some((path) => isChosen(namespace, path)),
      );
    });
  const unknown = names.find((name) => !exists(name));
  if (unknown !== undefined)
    throw new EditRefused(`No key matches "${unknown}". Nothing was written.`);
}

/** The keys that were asked for by name, and that the code uses. */
function namedInUse(
  catalog: Catalog,
  { names, only }: PruneOptions,
  { unused, held }: PrunePlan,
): string[] {
  if (names.length === 0 || only === 'obsolete') return [];
  const [isChosen, going] = [createChooser(catalog, names), new Set(unused)];
  return sourceMessages(catalog.model)
    .filter((message) => isChosen(message.file.namespace, message.path) && !isListItem(message))
    .map(({ file, path }) => keyOf(catalog.model, file.namespace, path))
    .filter((key) => !going.has(key) && !held.has(key));
}

function describeHeld({ analysis, shown }: EditContext, plans: PrunePlan[]): string[] {
  const keys = plans.flatMap(({ held }) => [...held.keys()]);
  if (keys.length === 0) return [];
  // Most keys share one list of gaps.
  const lists = new Map<Gap[], number>();
  for (const gaps of plans.flatMap(({ held }) => [...held.values()]))
    lists.set(gaps, (lists.get(gaps) ?? 0) + 1);
  const counts = new Map<Gap, number>();
  for (const [gaps, count] of lists)
    for (const gap of gaps) counts.set(gap, (counts.get(gap) ?? 0) + count);
  const lines = [...counts]
    .map(([gap, count]) => ({
      ...analysis.scan.locate(gap.file, gap.offset),
      reason: gap.reason,
      count,
    }))
    .sort((a, b) => b.count - a.count || byCodeUnit(a.file, b.file) || a.line - b.line)
    .map(
      ({ file, line, column, reason, count }) =>
        `  ${shown(file)}:${line}:${column} ${reason} (${counted(count, 'key')})`,
    );
  const rest = lines.length - maxListedGaps;
  return [
    `Kept ${counted(keys.length, 'key')} that the code never names, but that these places could reach: ${sample(keys)}.`,
    ...lines.slice(0, maxListedGaps),
    ...(rest > 0
      ? [`  and ${rest.toLocaleString('en')} more, which \`keyrail check --all\` lists`]
      : []),
    'Say which keys a call reaches in a comment above it: // keyrail-keys status.*',
    "Or name the keys to take, as in keyrail prune 'old.*'. --force takes them all.",
  ];
}

export function pruneCatalogs(
  context: EditContext,
  options: PruneOptions,
  isDryRun: boolean,
): EditPlan {
  const { catalogs, shown } = context;
  assertReadable(context);
  assertNamesExist(context, options.names);
  const vetoFor = createVeto(context, options);
  const plans = catalogs.map((catalog) => ({
    catalog,
    ...planPrune(catalog, options, vetoFor(catalog)),
  }));
  const edits = plans.flatMap(({ catalog, edits }) =>
    edits.map((edit) => inWorkspaceEdit(catalog, edit)),
  );
  const total = (kind: 'unused' | 'obsolete'): number =>
    plans.reduce((sum, plan) => sum + plan[kind].length, 0);
  const report = plans.flatMap(({ catalog, unused, obsolete }) => {
    const place =
      catalogs.length > 1 ? ` in ${shown(catalog.location.folders[0] ?? '') || '.'}` : '';
    return [
      ...unused.map((key) => `  unused    ${key}${place}`),
      ...obsolete.map(({ file, key }) => `  obsolete  ${key} in ${shown(catalog.pathOf(file))}`),
    ];
  });
  const files = new Set(edits.map(({ file }) => file)).size;
  const found = `${counted(total('unused'), 'unused key')} and ${counted(total('obsolete'), 'obsolete translation')} from ${counted(files, 'file')}`;
  if (edits.length === 0) report.push('Nothing to remove.');
  else report.push(isDryRun ? `Would remove ${found}. --write does it.` : `Removed ${found}.`);

  const inUse = plans.flatMap((plan) => namedInUse(plan.catalog, options, plan));
  if (inUse.length > 0)
    report.push(`Kept ${counted(inUse.length, 'key')} in use: ${listed(inUse, 10)}.`);
  report.push(...describeHeld(context, plans));
  if (options.only !== 'obsolete' && catalogs.some(({ usage }) => !usage.seesCalls))
    report.push(
      `The source files have no translation calls${catalogs.length > 1 ? ' for some catalogs' : ''}, so no key was taken for unused.`,
    );
  return { edits, report };
}
