import {
  allLinks,
  type CatalogModel,
  type CodeFacts,
  keyOf,
  legacyPluralBase,
  type Message,
  messagesOf,
  resolveLink,
  sourceFiles,
  splitPluralForm,
} from '@keyrail/i18n/node';
import type { Scan } from '../scan.js';
import { hole } from '../syntax/term.js';
import type { KeyUse } from '../uses.js';
import { type DirectRead, findDirectReads } from './direct-reads.js';
import { addTo, groupsAbove, indexKeys, type KeyIndex, keyOfMessage } from './key-index.js';
import { findMentions, type Mentions } from './mentions.js';
import { keepPatterns, PatternSet } from './patterns.js';
import { type Resolution, resolveUses } from './resolve.js';

export interface UnusedKey {
  message: Message;
  key: string;
  /** A call that could not be resolved, and that may use it after all. */
  doubt: KeyUse | undefined;
}

/** How the source code uses the catalog. */
export interface KeyUsage extends CodeFacts {
  index: KeyIndex;
  resolutions: Resolution[];
  mentioned: Mentions;
  directReads: DirectRead[];
  /** False where the scan has seen no translator at all. No key then counts as unused. */
  seesCalls: boolean;
  unused(): UnusedKey[];
}

/** The messages that a call of `key` may show. */
function selected({ model, messages, variants }: KeyIndex, key: string, use?: KeyUse): Message[] {
  const { pluralSeparator } = model.syntax;
  const isPlural = ({ path }: Message): boolean =>
    Boolean(splitPluralForm(path, pluralSeparator) ?? legacyPluralBase(path, pluralSeparator));
  const takesAll = !use || use.isOpen || use.passed.has('context');
  const others = (variants.get(key) ?? []).filter(
    (each) => takesAll || (use.passed.has('count') && isPlural(each)),
  );
  const own = messages.get(key);
  return own ? [own, ...others] : others;
}

function findUnused(
  usage: Omit<KeyUsage, 'unused'>,
  calls: Map<Message, KeyUse[]>,
  keep: string[] | undefined,
): UnusedKey[] {
  const { index, resolutions, mentioned, directReads } = usage;
  const { model } = index;
  const used = new Set(calls.keys());
  const usedGroups = new Set<string>();
  const doubts = new Map<string, KeyUse>();
  for (const { use, kind, found, tried, isPinned } of resolutions) {
    if (use.takes === 'group') continue;
    // A `t` that could mean any group called "title" does not return all of them as objects.
    const isGuess = kind === 'pattern' || !isPinned;
    if (!isGuess || use.isOpen || use.passed.has('returnObjects'))
      for (const { key } of found) usedGroups.add(key);
    if (kind !== 'unresolved') continue;
    for (const pattern of isPinned ? tried.map(({ key }) => key) : [hole]) {
      if (!doubts.has(pattern)) doubts.set(pattern, use);
    }
  }
  for (const link of allLinks(model)) {
    for (const { file, path } of resolveLink(model, link, model.source) ?? []) {
      for (const message of selected(index, keyOf(model, file.namespace, path))) used.add(message);
    }
  }
  const kept = keepPatterns(keep);
  const all = [...sourceFiles(model).values()].flatMap((file) => [
    ...messagesOf(model, file).values(),
  ]);
  const mayAddContext = resolutions.some(
    ({ kind, use }) => kind === 'unresolved' && use.passed.has('context'),
  );
  for (const [stem, [first]] of index.variants) {
    const namespace = first?.file.namespace ?? '';
    const path = stem.slice(keyOf(model, namespace, '').length);
    const isBase = index.messages.has(stem) || path.includes('.') || mayAddContext;
    if (isBase && mentioned.covers(namespace, path))
      for (const message of selected(index, stem)) used.add(message);
  }

  const isUsed = (message: Message): boolean => {
    if (used.has(message)) return true;
    const { file, path, forms } = message;
    const key = keyOfMessage(model, message);
    return (
      // A key that extends a message is no part of it.
      groupsAbove(key).some(
        (group) => usedGroups.has(group) && index.messages.get(group)?.kind !== 'text',
      ) ||
      [path, ...forms].some((each) => mentioned.covers(file.namespace, each)) ||
      directReads.some(({ reaches }) => forms.some((form) => reaches(file.namespace, form))) ||
      [key, `${file.namespace}${model.syntax.nsSeparator}${path}`].some(
        (each) => kept.find(each).length > 0,
      )
    );
  };
  const doubted = new PatternSet(doubts.keys());
  return all.flatMap((message): UnusedKey[] => {
    const { file, path, kind, forms } = message;
    const isItem = file.lists.has(path.replace(/\.\d+$/, '')) && kind === 'text';
    const items =
      kind === 'list' ? forms.flatMap((form) => messagesOf(model, file).get(form) ?? []) : [];
    if (isItem || forms.length === 0 || [message, ...items].some(isUsed)) return [];
    const key = keyOfMessage(model, message);
    const [pattern = ''] = doubted.find(key).sort((a, b) => b.length - a.length);
    const doubt = doubts.get(pattern);
    // Beside a call such as t(`${prefix}.${name}`), a string that names the key's group is that prefix.
    const [group] = groupsAbove(path);
    if (doubt && group && mentioned.covers(file.namespace, group)) return [];
    return [{ message, key, doubt }];
  });
}

export function findKeyUsage(
  model: CatalogModel,
  scan: Scan,
  keep: string[] | undefined,
): KeyUsage {
  const index = indexKeys(model);
  const resolutions = resolveUses(index, scan);
  const mentioned = findMentions(model, scan, resolutions);
  const calls = new Map<Message, KeyUse[]>();
  for (const { use, found } of resolutions) {
    if (use.takes === 'group') continue;
    for (const { key } of found)
      for (const message of selected(index, key, use)) addTo(calls, message, use);
  }
  const strings = new Map<string, boolean>();
  const usage: Omit<KeyUsage, 'unused'> = {
    index,
    resolutions,
    mentioned,
    directReads: findDirectReads(model, scan),
    seesCalls: resolutions.some(
      ({ use, found }) => use.library !== 'loose' || (found.length > 0 && !use.isMarkup),
    ),
    hasCalls: resolutions.length > 0,
    hasLegacyPlurals: false,
    defaultVariables: scan.setup.defaultVariables,
    callsOf: (message) =>
      (calls.get(message) ?? []).map(({ passed, isOpen }) => ({
        path: message.path,
        passed,
        isOpen,
        tags: new Set(),
        kind: 'rich',
        namespaces: undefined,
      })),
    isMentioned: (message) => mentioned.covers(message.file.namespace, message.path),
    names: () => false,
    mentions(text) {
      const isThere =
        strings.get(text) ?? [...scan.files.values()].some((file) => file.strings.has(text));
      strings.set(text, isThere);
      return isThere;
    },
  };
  return { ...usage, unused: () => (usage.seesCalls ? findUnused(usage, calls, keep) : []) };
}
