// For snapshots, and so not for browsers.
import { parseReferenceOptions } from '../message/reference-options.js';
import type { Address } from '../message/targets.js';
import type { SyntaxOptions } from '../options.js';
import type { Message, ReferencePart } from './compiled.js';
import { locateReference } from './features/references.js';
import { isWithin } from './scopes.js';

/** Stands for a value in a reference's key or options. It is valid JSON, in quotes or out. */
const anyValue = '987654321';

function referencesIn(message: Message): ReferencePart[] {
  if (typeof message === 'string') return [];
  return message.flatMap((part) => {
    if (typeof part === 'string' || Array.isArray(part)) return [];
    if (part.type === 'tag') return referencesIn(part.children ?? '');
    return part.type === 'reference' ? part : [];
  });
}

const withStandIns = (message: Message = ''): string =>
  [message]
    .flat()
    .map((part) => (typeof part === 'string' ? part : anyValue))
    .join('');

const toPattern = (text: string): string =>
  text.replace(/\W/g, '\\$&').replaceAll(anyValue, '[^]*');

/** The paths by namespace. */
export type Selection = Map<string, Set<string>>;

/**
 * The messages in some groups, and those that they refer to, directly or not. `messages` has each
 * namespace's texts in all the locales that the reader is served from.
 */
export function selectGroups(
  messages: Map<string, [path: string, message: Message][]>,
  groups: Address[],
  syntax: SyntaxOptions,
): Selection {
  const { contextSeparator = '_', pluralSeparator = '_', fallbackNS = [] } = syntax;
  // After a key may come a context, a plural form or the index of an item.
  const ending = `(?:$|${[contextSeparator, pluralSeparator].map(toPattern).join('|')}|\\.\\d+$)`;
  const selection: Selection = new Map(Array.from(messages.keys(), (name) => [name, new Set()]));
  const queue: [namespace: string, message: Message][] = [];
  const followed = new Set<string>();

  function select(namespace: string, isWanted: (path: string) => boolean): void {
    const selected = selection.get(namespace);
    const fresh = messages
      .get(namespace)
      ?.filter(([path]) => !selected?.has(path) && isWanted(path));
    for (const [path, message] of fresh ?? []) {
      selected?.add(path);
      queue.push([namespace, message]);
    }
  }

  function follow([namespace, path]: Address): void {
    const id = `${namespace}\0${path}`;
    if (followed.has(id)) return;
    followed.add(id);
    const namespacePattern = RegExp(`^${toPattern(namespace)}$`);
    const pathPattern = RegExp(`^${toPattern(path)}${ending}`);
    for (const name of messages.keys())
      if (namespacePattern.test(name) || [fallbackNS].flat().includes(name))
        select(name, (each) => pathPattern.test(each));
  }

  for (const [namespace, group] of groups) select(namespace, (path) => isWithin(path, group));
  // An array's iterator also visits what is added on the way.
  for (const [namespace, message] of queue)
    for (const { key, options } of referencesIn(message)) {
      const given = parseReferenceOptions(withStandIns(options));
      locateReference(withStandIns(key), namespace, given, syntax).forEach(follow);
    }
  return selection;
}

/** JSON that can stand in a script. */
export const toSafeJson = (value: unknown): string =>
  JSON.stringify(value).replaceAll('<', '\\u003c');
