import { type CodeFacts, noCode } from '../catalog/code-facts.js';
import type { Link } from '../catalog/links.js';
import { sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf, type LocaleFile } from '../catalog/model.js';
import { JsonDocument } from './document.js';
import { EditRefused, type FileEdit, fileFor } from './edit.js';
import { replaceTexts } from './json-strings.js';
import type { Move } from './move.js';
import { copyMembers, moveMembers, movingEntries } from './move-members.js';
import { assertNoSideEffects } from './rename-conflicts.js';
import { renameReferences, stuckReferences } from './rename-references.js';
import { verified } from './verify.js';

export interface RenameOptions {
  /** Writes the new key beside the old one, for what may still ask for that. */
  keepsOld?: boolean;
  /** The calls, which decide where i18next looks for a `$t()` that names no namespace. */
  code?: CodeFacts;
}

/** One file while it is being edited, with the texts that it must end up with. */
interface Draft {
  before: string | undefined;
  text: string | undefined;
  document?: JsonDocument;
  expected: Map<string, string>;
}

/** A text cannot take the name of a JSON object, nor an object that of a text. */
function assertNoTwin(model: CatalogModel, move: Move, file: string, document: JsonDocument): void {
  const twins = document.entries().filter(({ path }) => path === move.to[1]);
  if (new Set(twins.map(({ member }) => typeof member.value)).size < 2) return;
  throw new EditRefused(
    `"${keyOf(model, ...move.to)}" is taken: it would be both a text and a group in ${file}.`,
  );
}

function withTexts(file: LocaleFile, texts: Map<string, string>): string {
  if (texts.size === 0) return file.text;
  return replaceTexts(file, (path, text) =>
    text === file.texts.get(path) ? (texts.get(path) ?? text) : text,
  );
}

function renameInLocale(
  model: CatalogModel,
  move: Move,
  locale: string,
  { keepsOld, code }: Required<RenameOptions>,
): FileEdit[] {
  const files = model.locales.get(locale) ?? new Map<string, LocaleFile>();
  const [[fromNamespace], [toNamespace]] = [move.from, move.to];
  const origin = files.get(fromNamespace);
  const drafts = new Map<string, Draft>();
  const draftOf = (namespace: string): Draft => {
    const file = files.get(namespace);
    const draft = drafts.get(namespace) ?? {
      before: file?.text,
      text: file?.text,
      expected: new Map(file?.texts),
    };
    drafts.set(namespace, draft);
    return draft;
  };
  const open = (namespace: string): JsonDocument => {
    const draft = draftOf(namespace);
    draft.document ??= new JsonDocument(draft.text, origin?.text);
    return draft.document;
  };

  let rewrittenInOrigin = new Map<string, string>();
  for (const file of files.values()) {
    const { texts } = renameReferences(model, code, move, file);
    if (file === origin) rewrittenInOrigin = texts;
    // A text that is kept stays as it is, since all that it refers to is kept too.
    const changed = [...texts].filter(
      ([path]) => !keepsOld || move.pathOf(file.namespace, path) === undefined,
    );
    if (changed.length === 0) continue;
    const draft = draftOf(file.namespace);
    draft.text = withTexts(file, new Map(changed));
    for (const entry of changed) draft.expected.set(...entry);
  }

  if (origin) {
    const { expected } = draftOf(fromNamespace);
    const moved = [...origin.texts].flatMap(([path, text]) => {
      const next = move.pathOf(fromNamespace, path);
      return next === undefined ? [] : { path, next, text: rewrittenInOrigin.get(path) ?? text };
    });
    if (!keepsOld) for (const { path } of moved) expected.delete(path);
    if (!move.isCopied)
      for (const { next, text } of moved) draftOf(toNamespace).expected.set(next, text);

    const from = keepsOld
      ? new JsonDocument(withTexts(origin, rewrittenInOrigin))
      : open(fromNamespace);
    const transfer = { model, move, locale, from, to: () => open(toNamespace) };
    if (keepsOld) copyMembers(transfer);
    else if (move.isCopied) from.remove(movingEntries(move, from).map(({ entry }) => entry));
    else moveMembers(transfer);
  }

  return [...drafts].flatMap(([namespace, { before, text, document, expected }]) => {
    const file = fileFor(model, locale, namespace);
    // An empty file prints as `{}`, which would be a change of its own.
    const hasKeys = before === undefined || expected.size > 0 || files.get(namespace)?.outline.keys;
    const after = document && hasKeys ? document.print() : text;
    if (after === undefined || after === before) return [];
    if (document && namespace === toNamespace) assertNoTwin(model, move, file, document);
    return verified({ file, before, after }, expected);
  });
}

/** Both keys cannot exist where one would lie inside the other, or take over one of its paths. */
function assertRoomForBoth(model: CatalogModel, { from, to, isGroup }: Move): void {
  const isInside = to[1].startsWith(`${from[1]}.`) || from[1].startsWith(`${to[1]}.`);
  if (from[0] !== to[0] || !isGroup || !isInside) return;
  throw new EditRefused(
    `"${keyOf(model, ...from)}" has to stay for now, and cannot stand beside "${keyOf(model, ...to)}", since one is inside the other.`,
  );
}

/** The edits to the locale files, and the references that they could not cover. */
export function planRename(
  model: CatalogModel,
  move: Move,
  { keepsOld = false, code = noCode }: RenameOptions = {},
): { edits: FileEdit[]; stuck: Link[] } {
  const source = sourceFiles(model).get(move.from[0]);
  if (movingEntries(move, new JsonDocument(source?.text)).length === 0)
    throw new EditRefused(`"${keyOf(model, ...move.from)}" is inside an array. Rename the array.`);
  const stuck = stuckReferences(model, move, code);
  if (move.isCopied && keepsOld) return { edits: [], stuck };
  if (keepsOld) assertRoomForBoth(model, move);
  if (!move.isCopied) assertNoSideEffects(model, code, move, keepsOld);
  const edits = [...model.locales.keys()].flatMap((locale) =>
    renameInLocale(model, move, locale, { keepsOld, code }),
  );
  return { edits, stuck };
}
