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

/** Whether `text` is what `pattern` could become once its values are filled in. */
function matches(pattern: string, text: string): boolean {
  if (!pattern.includes(anyValue)) return text === pattern;
  return RegExp(`^${pattern.replace(/\W/g, '\\$&').replaceAll(anyValue, '[^]*')}$`).test(text);
}

/** Whether a path is the key, or the key with a context, a plural form or the index of an item. */
function isFormOf(path: string, key: string, syntax: SyntaxOptions): boolean {
  const { contextSeparator = '_', pluralSeparator = '_' } = syntax;
  if (key.includes(anyValue)) return matches(key + anyValue, path);
  const suffix = path.slice(key.length);
  const isVariant = suffix.startsWith(contextSeparator) || suffix.startsWith(pluralSeparator);
  return isVariant || /^(\.\d+)?$/.test(suffix);
}

type Entry = [path: string, message: Message];

/** The entries whose path begins with `prefix`, of a list that is sorted by path. */
function entriesFrom(sorted: Entry[], prefix: string): Entry[] {
  let start = 0;
  let end = sorted.length;
  while (start < end) {
    const middle = (start + end) >> 1;
    if ((sorted[middle]?.[0] ?? '') < prefix) start = middle + 1;
    else end = middle;
  }
  while (sorted[end]?.[0].startsWith(prefix)) end++;
  return sorted.slice(start, end);
}

/** The paths by namespace. */
export type Selection = Map<string, Set<string>>;

/**
 * The messages in some groups, and those that they refer to, directly or not. `messages` has each
 * namespace's texts in all the locales that the reader is served from.
 */
export function selectGroups(
  messages: Map<string, Entry[]>,
  groups: Address[],
  syntax: SyntaxOptions,
): Selection {
  const selection: Selection = new Map(Array.from(messages.keys(), (name) => [name, new Set()]));
  const queue: [namespace: string, message: Message][] = [];
  const followed = new Set<string>();
  const sorted = new Map<string, Entry[]>();
  const fallbackNamespaces = [syntax.fallbackNS ?? []].flat();

  function select(namespace: string, entries: Entry[]): void {
    const selected = selection.get(namespace);
    for (const [path, message] of entries.filter(([each]) => !selected?.has(each))) {
      selected?.add(path);
      queue.push([namespace, message]);
    }
  }

  function follow([namespace, path]: Address): void {
    const id = `${namespace}\0${path}`;
    if (followed.has(id)) return;
    followed.add(id);
    const [prefix = ''] = path.split(anyValue);
    for (const [name, entries] of messages) {
      if (!matches(namespace, name) && !fallbackNamespaces.includes(name)) continue;
      const all = sorted.get(name) ?? entries.toSorted(([a], [b]) => Number(a > b) - Number(a < b));
      sorted.set(name, all);
      select(
        name,
        entriesFrom(all, prefix).filter(([each]) => isFormOf(each, path, syntax)),
      );
    }
  }

  for (const [namespace, group] of groups)
    select(namespace, messages.get(namespace)?.filter(([path]) => isWithin(path, group)) ?? []);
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
