import {
  type CatalogModel,
  keyOf,
  type Message,
  messagesOf,
  sourceFiles,
} from '@keyrail/i18n/node';
import { addTo } from '../../collections.js';
import { dotted } from '../libraries/reading.js';

/** Messages, as calls look them up. Every name is a full key. */
export interface KeyIndex {
  model: CatalogModel;
  /** Each message under its own key and under that of each of its forms. */
  messages: Map<string, Message>;
  /** Namespaces included. */
  groups: Set<string>;
  /** The messages whose key is the stem plus a suffix, which a context or a count may select. */
  variants: Map<string, Message[]>;
  /** Every message, group and stem. */
  names: Set<string>;
  /** The names that end in `path`, at a dot. */
  endingIn(path: string): string[];
}

export const keyOfMessage = (model: CatalogModel, { file, path }: Message): string =>
  keyOf(model, file.namespace, path);

/** The key that a call writes for a plural form. Any other name stays as it is. */
export function baseKey({ model, messages }: KeyIndex, key: string): string {
  const message = messages.get(key);
  return message ? keyOfMessage(model, message) : key;
}

/** `a.b.c` gives `a.b` and `a`. */
export function groupsAbove(key: string): string[] {
  const groups: string[] = [];
  for (let dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1))
    groups.push(key.slice(0, dot));
  return groups;
}

/** `a.b.c` gives itself, `b.c` and `c`. */
export function endingsOf(key: string): string[] {
  const endings = [key];
  for (
    let dot = key.indexOf('.');
    dot >= 0 && dot < key.length - 1;
    dot = key.indexOf('.', dot + 1)
  )
    endings.push(key.slice(dot + 1));
  return endings;
}

export const isListItem = ({ file, path, kind }: Message): boolean =>
  kind === 'text' && file.lists.has(path.replace(/\.\d+$/, ''));

export const sourceMessages = (model: CatalogModel): Message[] =>
  [...sourceFiles(model).values()].flatMap((file) => [...messagesOf(model, file).values()]);

export function indexKeys(model: CatalogModel, all: Message[]): KeyIndex {
  const messages = new Map<string, Message>();
  const groups = new Set<string>(model.prefixed ? sourceFiles(model).keys() : []);
  const variants = new Map<string, Message[]>();
  const separators = new Set([model.syntax.contextSeparator, model.syntax.pluralSeparator]);

  function add(message: Message, spell: (path: string) => string): void {
    const key = spell(message.path);
    messages.set(key, message);
    if (message.kind === 'text')
      for (const form of message.forms) messages.set(spell(form), message);
    // The dots of a sentence make no groups.
    for (const group of groupsAbove(key))
      if (!/\s/.test(key) || !/^\s|^\.*$/.test(key.slice(group.length + 1))) groups.add(group);
    for (const separator of separators) {
      const from = separator.length > 1 ? 1 : key.lastIndexOf('.') + 2;
      for (let at = key.indexOf(separator, from); at > 0; at = key.indexOf(separator, at + 1))
        addTo(variants, key.slice(0, at), message);
    }
  }

  for (const message of all) add(message, (path) => keyOf(model, message.file.namespace, path));
  // A flat key such as "a/b" is also found level by level.
  for (const message of all) {
    const spell = (path: string): string =>
      keyOf(model, message.file.namespace, dotted(model, path));
    if (dotted(model, message.path) !== message.path && !messages.has(spell(message.path)))
      add(message, spell);
  }

  const names = new Set([...messages.keys(), ...groups, ...variants.keys()]);
  const lastName = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  let byLastName: Map<string, string[]> | undefined;
  function endingIn(path: string): string[] {
    if (!byLastName) {
      byLastName = new Map();
      for (const name of names) addTo(byLastName, lastName(name), name);
    }
    return (byLastName.get(lastName(path)) ?? []).filter(
      (name) => name === path || name.endsWith(`.${path}`),
    );
  }
  return { model, messages, groups, variants, names, endingIn };
}

/** Every text of the source locale, with its path in its file. */
export const sourceTexts = (model: CatalogModel): [path: string, text: string][] =>
  [...sourceFiles(model).values()].flatMap((file) => [...file.texts]);
