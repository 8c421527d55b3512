import type { Link } from '../catalog/links.js';
import { sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf } from '../catalog/model.js';
import { type Entry, JsonDocument, type Placement } from './document.js';
import { EditRefused, type FileEdit, fileFor } from './edit.js';
import { replaceTexts } from './json-strings.js';
import type { Move } from './move.js';
import { renameReferences } from './rename-references.js';
import { verified } from './verify.js';

/** One file while it is being edited, with the texts that it must end up with. */
interface Draft {
  before: string | undefined;
  text: string | undefined;
  document?: JsonDocument;
  expected: Map<string, string>;
}

/** A flat key goes after its nearest relative, and any other last. */
const afterRelative: Placement['after'] = ({ members }, name) => {
  for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
    const relative = members.findLast((each) => each.name.startsWith(name.slice(0, dot + 1)));
    if (relative) return relative;
  }
  return members.at(-1);
};

/** The outermost members that move. A group that only shares a message's name stays. */
function movingEntries(move: Move, document: JsonDocument): [Entry, string][] {
  const [namespace, old] = move.from;
  const taken = new Set<Entry | undefined>();
  return document.entries().flatMap((entry): [Entry, string][] => {
    const isObject = typeof entry.member.value !== 'string';
    const path =
      isObject && move.isGroup && entry.path === old
        ? move.to[1]
        : move.pathOf(namespace, entry.path);
    const isInside = taken.has(entry.parent);
    if (!isInside && (path === undefined || (isObject && !move.isGroup))) return [];
    taken.add(entry);
    return isInside || path === undefined ? [] : [[entry, path]];
  });
}

function moveMembers(
  model: CatalogModel,
  move: Move,
  locale: string,
  from: JsonDocument,
  to: () => JsonDocument,
): void {
  const entries = movingEntries(move, from);
  const leaving: [Entry, string, leaf: string][] = [];
  for (const [entry, path] of entries) {
    const isOneName =
      model.syntax.keySeparator === false || /\s/.test(path) || entry.member.name.includes('.');
    const leaf = isOneName ? path : path.slice(path.lastIndexOf('.') + 1);
    if (move.from[0] !== move.to[0] || !from.renameInPlace(entry, path, leaf))
      leaving.push([entry, path, leaf]);
  }
  const detached = leaving.map(([entry, path, leaf]) => ({
    path,
    leaf,
    value: from.remove(entry),
  }));
  for (const { path, leaf, value } of detached) {
    // The source decides whether a text is in the way. Another locale makes do with a flat key.
    const leaves = locale === model.source ? [leaf] : [leaf, path];
    if (leaves.some((each) => to().insert(path, value, { leaf: each, after: afterRelative })))
      continue;
    throw new EditRefused(
      `"${keyOf(model, move.to[0], path)}" is taken: ${fileFor(model, locale, move.to[0])} has a text or a group in its way.`,
    );
  }
}

/** A text cannot take the name of a JSON object, nor an object that of a text. */
function assertNoTwin(model: CatalogModel, move: Move, file: string, document: JsonDocument): void {
  const twins = document.entries().filter(({ path }) => path === move.to[1]);
  if (new Set(twins.map(({ member }) => typeof member.value)).size < 2) return;
  throw new EditRefused(
    `"${keyOf(model, ...move.to)}" is taken: it would be both a text and a group in ${file}.`,
  );
}

/** The edits to the locale files, and the dynamic references that they could not cover. */
export function planRename(model: CatalogModel, move: Move): { edits: FileEdit[]; stuck: Link[] } {
  const edits: FileEdit[] = [];
  const stuck: Link[] = [];
  const [[fromNamespace, old], [toNamespace]] = [move.from, move.to];
  const source = sourceFiles(model).get(fromNamespace);
  if (movingEntries(move, new JsonDocument(source?.text)).length === 0)
    throw new EditRefused(
      `"${keyOf(model, fromNamespace, old)}" is inside an array. Rename the array.`,
    );

  for (const [locale, files] of model.locales) {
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
      draft.document ??= new JsonDocument(draft.text, files.get(fromNamespace)?.text);
      return draft.document;
    };
    for (const file of files.values()) {
      const references = renameReferences(model, move, file);
      const fixed = references.stuck.find(({ dynamic }) => !dynamic);
      if (fixed)
        throw new EditRefused(
          `${fixed.reference.text} in ${file.file} could not be written with the new key.`,
        );
      stuck.push(...references.stuck);
      if (references.texts.size === 0) continue;
      const draft = draftOf(file.namespace);
      draft.text = replaceTexts(file, (path, text) =>
        text === file.texts.get(path) ? (references.texts.get(path) ?? text) : text,
      );
      for (const entry of references.texts) draft.expected.set(...entry);
    }

    if (files.has(fromNamespace)) {
      const { expected } = draftOf(fromNamespace);
      const moved = [...expected].flatMap(([path, text]) => {
        const next = move.pathOf(fromNamespace, path);
        return next !== undefined && expected.delete(path) ? [[next, text] as const] : [];
      });
      for (const entry of moved) draftOf(toNamespace).expected.set(...entry);
      moveMembers(model, move, locale, open(fromNamespace), () => open(toNamespace));
    }
    for (const [namespace, { before, text, document, expected }] of drafts) {
      const file = fileFor(model, locale, namespace);
      // An empty file prints as `{}`, which would be a change of its own.
      const after =
        document &&
        (before === undefined || expected.size > 0 || files.get(namespace)?.outline.keys)
          ? document.print()
          : text;
      if (after === undefined || after === before) continue;
      if (document && namespace === toNamespace) assertNoTwin(model, move, file, document);
      edits.push(verified({ file, before, after }, expected));
    }
  }
  return { edits, stuck };
}
