import { type Place, resolveLink } from '../catalog/links.js';
import { type Message, messagesOf, sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf, type LocaleFile } from '../catalog/model.js';
import { describeReference } from '../catalog/references.js';
import type { Address } from '../message/targets.js';
import { EditRefused } from './edit.js';

/** What a rename takes from where to where. */
export interface Move {
  from: Address;
  to: Address;
  isGroup: boolean;
  /** Whether `to` already has the texts of `from` in every locale, as a rename with `keepsOld` leaves it. */
  isCopied: boolean;
  /** The new path of a text, a message or a group that moves. It then lies in the namespace of `to`. */
  pathOf(namespace: string, path: string): string | undefined;
}

/** Whether the app uses a key such as `user_name` by itself, and not as a context of `base`. */
export type StandsAlone = (variant: Message, base: string) => boolean;

/** Takes Keyrail's `namespace.path` or i18next's `namespace:path`. */
function parseKey(model: CatalogModel, key: string): Address {
  const { nsSeparator, defaultNS } = model.syntax;
  if (!model.prefixed) return [defaultNS, key];
  const names = [...sourceFiles(model).keys()];
  const separators = nsSeparator ? ['.', nsSeparator] : ['.'];
  for (const name of names.sort((a, b) => b.length - a.length)) {
    const separator = separators.find((each) => key.startsWith(name + each));
    if (separator) return [name, key.slice(name.length + separator.length)];
  }
  const [, name = key, rest = ''] = /^([\p{L}\w@-]+(?:\/[\p{L}\w@-]+)*)(.*)$/su.exec(key) ?? [];
  const separator = separators.find((each) => rest.startsWith(each));
  if (separator) return [name, rest.slice(separator.length)];
  throw new EditRefused(
    names.includes(key)
      ? `"${key}" is a whole namespace. Name a key or a group in it, or rename its files.`
      : `"${key}" has no namespace. Write it like ${names.at(-1)}.${key}.`,
  );
}

/** Gives a test for the paths of one message: itself, its plural forms and its contexts. */
function formsOf(
  model: CatalogModel,
  [namespace, base]: Address,
  standsAlone: StandsAlone,
): (path: string) => boolean {
  const separators = [model.syntax.pluralSeparator, model.syntax.contextSeparator];
  const extendsKey = (path: string, key: string): boolean =>
    separators.some(
      (each) =>
        path.startsWith(key + each) &&
        (each.length > 1 || !/[.\s]/.test(path.slice(key.length + 1))),
    );
  const source = sourceFiles(model).get(namespace);
  const messages = source ? [...messagesOf(model, source).values()] : [];
  const apart = messages.filter(
    (each) => extendsKey(each.path, base) && standsAlone(each, keyOf(model, namespace, base)),
  );
  return (path) =>
    path === base ||
    (extendsKey(path, base) &&
      !apart.some((each) => path === each.path || extendsKey(path, each.path)));
}

/** A text with each reference replaced by what it leads to after the move, since a copy respells them. */
function comparable(model: CatalogModel, move: Move, { file, path }: Place): string {
  const parts = model.syntax.split(file.texts.get(path) ?? '').map((reference) => {
    if (typeof reference === 'string' || reference.type !== 'reference') return reference;
    const link = { file, path, reference, ...describeReference(model, file.namespace, reference) };
    const targets = (resolveLink(model, link, file.locale) ?? []).map((each) => {
      const moved = move.pathOf(each.file.namespace, each.path);
      return moved === undefined ? `${each.file.namespace}:${each.path}` : `${move.to[0]}:${moved}`;
    });
    const target = targets.length > 0 ? [...new Set(targets)].sort() : reference.target;
    return [target, reference.options, reference.format];
  });
  return JSON.stringify(parts);
}

/** Whether the new key holds just what the move would write there, in every locale. */
function hasCopy(model: CatalogModel, move: Move, isForm: (path: string) => boolean): boolean {
  const [[fromNamespace], [toNamespace, target]] = [move.from, move.to];
  const isTaken = (path: string): boolean =>
    (move.isGroup ? path.startsWith(`${target}.`) : isForm(path.replace(/\.\d+$/, ''))) &&
    move.pathOf(toNamespace, path) === undefined;
  const isCopiedIn = (files: Map<string, LocaleFile>): boolean => {
    const [from, to] = [files.get(fromNamespace), files.get(toNamespace)];
    const copies = new Set([...(to?.texts.keys() ?? [])].filter(isTaken));
    const originals = [...(from?.texts.keys() ?? [])].flatMap((path) => {
      const next = move.pathOf(fromNamespace, path);
      return next === undefined ? [] : { path, next };
    });
    if (copies.size !== originals.length) return false;
    return originals.every(({ path, next }) => {
      const original = from && comparable(model, move, { file: from, path });
      return (
        copies.has(next) && to && original === comparable(model, move, { file: to, path: next })
      );
    });
  };
  return [...model.locales.values()].every(isCopiedIn);
}

function assertFree(model: CatalogModel, move: Move, isForm: (path: string) => boolean): void {
  const [namespace, target] = move.to;
  for (const files of model.locales.values()) {
    const file = files.get(namespace);
    for (const path of file ? [...file.texts.keys(), ...file.lists.keys()] : []) {
      const isTaken = move.isGroup ? path.startsWith(`${target}.`) : isForm(path);
      if (!isTaken || move.pathOf(namespace, path) !== undefined) continue;
      const stale =
        sourceFiles(model).get(namespace)?.texts.has(path) || file?.locale === model.source
          ? ''
          : ' If it is obsolete, `keyrail prune` removes it.';
      throw new EditRefused(
        `"${keyOf(model, namespace, target)}" is taken: ${file?.file} already has "${path}".${stale}`,
      );
    }
  }
}

/** Works out what `from` names, and refuses a `to` that is taken. `from.*` is always the group. */
export function planMove(
  model: CatalogModel,
  fromKey: string,
  toKey: string,
  standsAlone: StandsAlone,
): Move {
  const from = parseKey(model, fromKey.replace(/\.\*$/, ''));
  const to = parseKey(model, toKey.replace(/\.\*$/, ''));
  const [[namespace, old], [, target]] = [from, to];
  if (from.every((part, index) => part === to[index]))
    throw new EditRefused('The old key and the new one are the same.');
  const isSentence = model.syntax.keySeparator === false || /\s/.test(target);
  if (!target.trim() || (!isSentence && target.split('.').includes('')))
    throw new EditRefused(`"${toKey}" has an empty name in it.`);

  const source = sourceFiles(model).get(namespace);
  const paths = source ? [...source.texts.keys(), ...source.lists.keys()] : [];
  const isForm = formsOf(model, from, standsAlone);
  const isMessage = source && (messagesOf(model, source).has(old) || source.texts.has(old));
  const isGroup =
    (fromKey.endsWith('.*') || !isMessage) && paths.some((path) => path.startsWith(`${old}.`));
  if (!isGroup && !paths.some(isForm))
    throw new EditRefused(`There is no key or group "${fromKey}" in ${model.source}.`, {
      cause: 'unknown',
    });

  const isList = source?.lists.has(old);
  const move: Move = {
    from,
    to,
    isGroup,
    isCopied: false,
    pathOf(inNamespace, path) {
      if (inNamespace !== namespace || !path.startsWith(old)) return undefined;
      const isBelow = path[old.length] === '.';
      // A message may share its path with a group of flat keys, and each moves without the other.
      const moves = isGroup
        ? isBelow || (path === old && !isMessage)
        : isForm(isList && isBelow ? path.replace(/\.\d+$/, '') : path);
      return moves ? target + path.slice(old.length) : undefined;
    },
  };
  const isNewForm = formsOf(model, to, standsAlone);
  if (hasCopy(model, move, isNewForm)) return { ...move, isCopied: true };
  assertFree(model, move, isNewForm);
  return move;
}
