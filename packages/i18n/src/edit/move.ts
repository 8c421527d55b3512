import { type Message, messagesOf, sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf } from '../catalog/model.js';
import type { Address } from '../message/targets.js';
import { EditRefused } from './edit.js';

/** What a rename takes from where to where. */
export interface Move {
  from: Address;
  to: Address;
  isGroup: boolean;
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
    pathOf(inNamespace, path) {
      if (inNamespace !== namespace || !path.startsWith(old)) return undefined;
      const isBelow = path[old.length] === '.';
      // A message may share its path with a group of flat keys, and each moves without the other.
      const moves = isGroup
        ? isBelow || (path === old && !isMessage)
        : isForm(isList ? path.replace(/\.\d+$/, '') : path);
      return moves ? target + path.slice(old.length) : undefined;
    },
  };
  assertFree(model, move, formsOf(model, to, standsAlone));
  return move;
}
