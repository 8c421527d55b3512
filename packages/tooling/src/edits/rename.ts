import { join, posix } from 'node:path';
import { byCodeUnit } from '@keyrail/core/internal';
import {
  counted,
  EditRefused,
  type FileEdit,
  keyOf,
  type Link,
  listed,
  type Message,
  type Move,
  planRename,
  positionOf,
  sourceFiles,
  stuckReferences,
} from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import { libraries } from '../analysis/libraries/index.js';
import { movedKey, type Renaming } from '../analysis/libraries/renaming.js';
import { placeOf } from '../analysis/syntax/term.js';
import { keyOfMessage, sourceMessages } from '../analysis/usage/key-index.js';
import { addTo } from '../collections.js';
import { readIfPresent } from '../files/write.js';
import { realPath } from '../workspace/catalogs.js';
import { findMove } from './find-move.js';
import { hasKey } from './full-keys.js';
import { findLeftovers, type Leftover } from './leftovers.js';
import { renameCalls } from './rename-calls.js';
import { assertReadable, type EditContext, type EditPlan, inWorkspaceEdit } from './run-edit.js';
import { applyReplacements, type Replacement } from './write-literal.js';

export interface RenameOptions {
  from: string;
  to: string;
  /** Removes the old key even where something may still ask for it. */
  force: boolean;
  /** Whether the packages were named, so that a key in several of them is meant in each. */
  isExplicit: boolean;
  isDryRun: boolean;
}

interface Target {
  catalog: Catalog;
  move: Move;
}

const maxListedGaps = 10;

/** The catalogs that have the old key. Those that have its very file must change together. */
function findTargets(
  { analysis, catalogs, shown }: EditContext,
  { from, to, isExplicit }: RenameOptions,
): Target[] {
  const { targets, refusal } = findMoves(catalogs, from, to);
  const [first] = targets;
  if (!first) throw refusal;
  const fileOf = ({ catalog, move }: Target): string =>
    realPath(
      analysis.workspace,
      catalog.pathOf(sourceFiles(catalog.model).get(move.from[0])?.file ?? ''),
    );
  const owners = new Set(targets.map(({ catalog }) => catalog.owner));
  if (!isExplicit && owners.size > 1 && new Set(targets.map(fileOf)).size > 1) {
    const names = Array.from(owners, ({ name, dir }) => (name === dir ? shown(dir) : name));
    throw new EditRefused(
      `"${from}" is in the catalogs of ${listed(names)}. Say which with --package, once for each.`,
    );
  }
  const sharing = targets.flatMap(({ catalog }) =>
    catalog.location.sharesFilesWith.flatMap((each) => analysis.catalogAt(each) ?? []),
  );
  const others = [...new Set(sharing)].filter((each) => !catalogs.includes(each));
  const files = targets.map(fileOf);
  return [
    ...targets,
    ...findMoves(others, from, to).targets.filter((each) => files.includes(fileOf(each))),
  ];
}

function findMoves(
  catalogs: Catalog[],
  from: string,
  to: string,
): { targets: Target[]; refusal: unknown } {
  const refusals: EditRefused[] = [];
  const targets = catalogs.flatMap((catalog) => {
    try {
      return { catalog, move: findMove(catalog.usage, from, to) };
    } catch (error) {
      if (!(error instanceof EditRefused) || hasKey(catalog.index, from)) throw error;
      refusals.push(error);
      return [];
    }
  });
  return {
    targets,
    refusal: refusals.find(({ message }) => message.includes('Did you mean')) ?? refusals[0],
  };
}

/** A file whose name is no language tag is not read, but the app may well load it. */
function assertNoneLeftBehind(
  { analysis: { workspace }, shown }: EditContext,
  { catalog, move }: Target,
): void {
  const read = new Set(
    [...catalog.context.alignments.keys()].map(({ file }) => catalog.pathOf(file)),
  );
  const skipped = new Set(catalog.model.skipped.map(catalog.pathOf));
  const name = JSON.stringify(move.from[1].slice(move.from[1].lastIndexOf('.') + 1)).slice(1, -1);
  for (const { code, file } of catalog.diagnostics) {
    if (code !== 'locale-invalid') continue;
    const folder = posix.dirname(catalog.pathOf(file));
    const stranded = workspace.files.find(
      (each) =>
        posix.dirname(each) === folder &&
        each.endsWith('.json') &&
        !read.has(each) &&
        !skipped.has(each) &&
        RegExp(`["\\.]${name.replace(/\W/g, '\\$&')}[_."]`).test(
          `${readIfPresent(join(workspace.root, each))}`,
        ),
    );
    if (!stranded) continue;
    throw new EditRefused(
      `${shown(stranded)} seems to have the key too, but is not read, since its name is no language tag. Rename the file, list it in i18n.exclude, or add --force.`,
    );
  }
}

/** A program that lists a group would show the text twice while both keys are in it. */
function assertNotListed(
  { analysis: { scan }, shown }: EditContext,
  { catalog, move }: Target,
  moving: Message[],
): void {
  const { usage, model } = catalog;
  const to = keyOf(model, ...move.to);
  const listing = moving
    .flatMap(usage.groupCallsOf)
    .find(
      ({ use, found }) =>
        use.passed.has('returnObjects') && found.some(({ key }) => to.startsWith(`${key}.`)),
    );
  if (!listing) return;
  const { file, line } = scan.locate(listing.use.file, listing.use.start);
  throw new EditRefused(
    `${shown(file)}:${line} reads the key's whole group, so it may need the old name, or show the text twice if both stay. Look at it, and then add --force.`,
  );
}

function sourceEdits({ analysis: { scan } }: EditContext, replacements: Replacement[]): FileEdit[] {
  const unique = new Map<string, Replacement>();
  for (const each of replacements) {
    if ((unique.get(placeOf(each)) ?? each).text !== each.text)
      throw new EditRefused(
        `${each.file} has a call that two catalogs would spell differently. Rename the key in one at a time.`,
      );
    unique.set(placeOf(each), each);
  }
  const byFile = new Map<string, Replacement[]>();
  for (const each of unique.values()) addTo(byFile, each.file, each);
  return Array.from(byFile, ([file, own]) => {
    const before = scan.files.get(file)?.text ?? '';
    return { file, before, after: applyReplacements(before, own) };
  });
}

function describeLeftovers(
  { analysis: { scan }, shown }: EditContext,
  leftovers: Leftover[],
): string[] {
  const places = new Map(
    leftovers.toReversed().map((each) => [placeOf({ file: each.file, start: each.offset }), each]),
  );
  const sorted = [...places.values()].sort(
    (a, b) => byCodeUnit(a.file, b.file) || a.offset - b.offset,
  );
  const describe = ({ file, offset, reason }: Leftover): string => {
    const { line, column } = scan.locate(file, offset);
    return `  ${shown(file)}:${line}:${column} ${reason}`;
  };
  const gaps = sorted.filter(({ isGap }) => isGap);
  const rest = gaps.length - maxListedGaps;
  return [
    ...sorted.filter(({ isGap }) => !isGap).map(describe),
    ...gaps.slice(0, maxListedGaps).map(describe),
    ...(rest > 0
      ? [
          `  and ${rest.toLocaleString('en')} more that could reach any key, which \`keyrail check --all\` lists`,
        ]
      : []),
  ];
}

function describeStuck(
  { shown }: EditContext,
  { pathOf }: Catalog,
  { file, path, reference }: Link,
): string {
  const { line = 1, column = 1 } = positionOf(file, path) ?? {};
  return `  ${shown(pathOf(file.file))}:${line}:${column} ${reference.text} could not be written with the new key`;
}

export function renameKey(context: EditContext, options: RenameOptions): EditPlan {
  const { analysis, shown } = context;
  const { scan, workspace } = analysis;
  const targets = findTargets(context, options);
  assertReadable({ ...context, catalogs: targets.map(({ catalog }) => catalog) });
  const renamed = targets.map(({ catalog }) => catalog.index);

  const parts = targets.map((target) => {
    const { catalog, move } = target;
    const { model, usage } = catalog;
    if (!options.force) assertNoneLeftBehind(context, target);
    const renaming: Renaming = {
      model,
      move,
      isAllI18next: !usage.resolutions.some(({ use }) => libraries[use.library].hasScopes),
    };
    const moving = sourceMessages(model).filter(
      (each) =>
        movedKey(renaming, keyOfMessage(model, each)) !== undefined ||
        each.forms.some((form) => move.pathOf(each.file.namespace, form) !== undefined),
    );
    if (!options.force) assertNotListed(context, target, moving);
    const calls = renameCalls({ scan, catalog, renaming, renamed, shown });
    return {
      ...target,
      ...calls,
      leftovers: [
        ...calls.leftovers,
        ...findLeftovers({ root: workspace.root, scan, catalog, renaming }, moving),
      ],
      stuck: stuckReferences(model, move, catalog.context.code).map((link) =>
        describeStuck(context, catalog, link),
      ),
      isKept: moving.some(({ file, path }) => usage.isKept(file.namespace, path)),
    };
  });
  const remaining = [
    ...parts.flatMap(({ stuck }) => stuck),
    ...(parts.some(({ isKept }) => isKept)
      ? ['  the config\'s "keep" says that something else uses it']
      : []),
    ...describeLeftovers(
      context,
      parts.flatMap(({ leftovers }) => leftovers),
    ),
  ];
  const keepsOld = remaining.length > 0 && !options.force;
  const localeEdits = parts.flatMap(({ catalog, move }) =>
    planRename(catalog.model, move, { keepsOld, code: catalog.context.code }).edits.map((edit) =>
      inWorkspaceEdit(catalog, edit),
    ),
  );
  const replacements = parts.flatMap((each) => [...each.replacements.values()]);
  const edits = [...localeEdits, ...sourceEdits(context, replacements)];

  // `findTargets` gives at least one.
  const { catalog, move } = targets[0] as Target;
  const [from, to] = [keyOf(catalog.model, ...move.from), keyOf(catalog.model, ...move.to)];
  const count = new Set(replacements.map(placeOf)).size;
  const where = `in ${counted(new Set(localeEdits.map(({ file }) => file)).size, 'locale file')} and at ${counted(count, 'place')} in the code`;
  const report = [
    ...new Set(
      edits.map(({ file, before }) => `  ${shown(file)}${before === undefined ? ' (new)' : ''}`),
    ),
    `${options.isDryRun ? 'Would rename' : 'Renamed'} ${move.isGroup ? 'the group ' : ''}"${from}" to "${to}" ${where}.`,
  ];
  if (move.from[0] !== move.to[0] && count > 0 && catalog.support.i18nextUsers.length > 0)
    report.push(
      `If i18next loads namespaces on demand, see that those places have "${move.to[0]}".`,
    );
  const typed = new Set(
    parts
      .flatMap((each) => each.typed)
      .map(({ file, start }) => `${shown(file)}:${scan.locate(file, start).line}`),
  );
  if (typed.size > 0)
    report.push(
      `Values typed as keys change too, so see that nothing stores or sends them: ${listed([...typed], 10)}.`,
    );
  const skipped = parts.flatMap(({ catalog }) =>
    catalog.model.skipped.map((file) => shown(catalog.pathOf(file))),
  );
  if (skipped.length > 0)
    report.push(`The config leaves these out, so they are not edited: ${listed(skipped, 3)}.`);
  if (remaining.length > 0)
    report.push('', 'Not changed, so look at these yourself:', ...remaining);
  if (keepsOld) {
    report.push(
      '',
      `The old key ${options.isDryRun ? 'would stay' : 'stays'} beside the new one, since those places may still ask for it.`,
      'Once none does, run the same rename with --force to remove it.',
    );
  }
  return { edits, report };
}
