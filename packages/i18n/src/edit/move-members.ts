import { type CatalogModel, keyOf } from '../catalog/model.js';
import type { Entry, JsonDocument, Placement } from './document.js';
import { EditRefused, fileFor } from './edit.js';
import type { Member } from './json-tree.js';
import type { Move } from './move.js';

/** A flat key goes after its nearest relative, and any other last. */
const afterRelative: Placement['after'] = ({ members }, name) => {
  for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
    const relative = members.findLast((each) => each.name.startsWith(name.slice(0, dot + 1)));
    if (relative) return relative;
  }
  return members.at(-1);
};

/** A member that moves, with its new path. */
interface Moving {
  entry: Entry;
  path: string;
}

/** The outermost members that move. A group that only shares a message's name stays. */
export function movingEntries(move: Move, document: JsonDocument): Moving[] {
  const [namespace, old] = move.from;
  const taken = new Set<Entry | undefined>();
  return document.entries().flatMap((entry): Moving[] => {
    const isObject = typeof entry.member.value !== 'string';
    const path =
      isObject && move.isGroup && entry.path === old
        ? move.to[1]
        : move.pathOf(namespace, entry.path);
    const isInside = taken.has(entry.parent);
    if (!isInside && (path === undefined || (isObject && !move.isGroup))) return [];
    taken.add(entry);
    return isInside || path === undefined ? [] : [{ entry, path }];
  });
}

function leafOf(model: CatalogModel, { entry, path }: Moving): string {
  const isOneName =
    model.syntax.keySeparator === false || /\s/.test(path) || entry.member.name.includes('.');
  return isOneName ? path : path.slice(path.lastIndexOf('.') + 1);
}

/** One locale's part in a move. The file of `to` is opened, or made, only if something goes there. */
export interface Transfer {
  model: CatalogModel;
  move: Move;
  locale: string;
  from: JsonDocument;
  to(): JsonDocument;
}

function insertMember(transfer: Transfer, moving: Moving, after: Placement['after']): Entry {
  const { model, move, locale, from, to } = transfer;
  const { entry, path } = moving;
  const leaf = leafOf(model, moving);
  // The source decides whether a text is in the way. Another locale makes do with a flat key.
  for (const each of locale === model.source ? [leaf] : [leaf, path]) {
    const inserted = to().insert(path, from.detach(entry), { leaf: each, after });
    if (inserted) return inserted;
  }
  throw new EditRefused(
    `"${keyOf(model, move.to[0], path)}" is taken: ${fileFor(model, locale, move.to[0])} has a text or a group in its way.`,
  );
}

export function moveMembers(transfer: Transfer): void {
  const { model, move, from } = transfer;
  const leaving = movingEntries(move, from).filter(
    (each) =>
      move.from[0] !== move.to[0] ||
      !from.renameInPlace(each.entry, each.path, leafOf(model, each)),
  );
  from.remove(leaving.map(({ entry }) => entry));
  for (const each of leaving) insertMember(transfer, each, afterRelative);
}

/** Copies the members of `from`. Each goes after the old ones, if it is in the same group as they. */
export function copyMembers(transfer: Transfer): void {
  const { move, from, to } = transfer;
  const copies = movingEntries(move, from);
  const originals =
    copies.length > 0 && move.from[0] === move.to[0] ? movingEntries(move, to()) : [];
  const latest = new Map<unknown, Member>(
    originals.map(({ entry }) => [entry.owner, entry.member]),
  );
  for (const each of copies) {
    const { owner, member } = insertMember(
      transfer,
      each,
      (group, name) => latest.get(group) ?? afterRelative(group, name),
    );
    if (latest.has(owner)) latest.set(owner, member);
  }
}
