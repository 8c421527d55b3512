import { type CodeFacts, keyOf, type Message, type MessageCall } from '@keyrail/i18n/node';
import { memoize, once } from '../../collections.js';
import { namespacesOf } from '../libraries/i18next/keys.js';
import type { Scan } from '../scan.js';
import { hole } from '../syntax/term.js';
import type { AppOptions } from './app-options.js';
import { endingsOf, groupsAbove } from './key-index.js';
import type { Resolution } from './resolve.js';
import type { KeyUsage } from './usage.js';

/** What the catalog rules need to know of the code, to judge a text by how it is called. */
export function codeFactsOf(
  usage: KeyUsage,
  scan: Scan,
  app: AppOptions,
  settings: Pick<CodeFacts, 'hasLegacyPlurals' | 'defaultVariables'>,
): CodeFacts {
  const { model } = usage.index;

  function toCall(message: Message, { use, found, isPinned, setup }: Resolution): MessageCall {
    const { namespace } = message.file;
    const named = message.forms.find((form) =>
      found.some(({ key }) => key === keyOf(model, namespace, form)),
    );
    const isWhole = found.some(({ key }) => key === keyOf(model, namespace, message.path));
    const namespaces = namespacesOf({ model, setup }, use).flat();
    const hasDefaults = use.library === 'keyrail' && use.renders === 'rich';
    const defaults = hasDefaults ? app.tagsFor(use) : undefined;
    return {
      path: isWhole || named === undefined ? message.path : named,
      passed: use.passed,
      tags: defaults ? new Set([...use.tags, ...defaults.names]) : use.tags,
      hasOpenTags: defaults?.isOpen ?? false,
      isOpen: use.isOpen,
      kind: use.library !== 'i18next' && use.passed.has('returnObjects') ? 'raw' : use.renders,
      namespaces: use.library === 'i18next' && isPinned ? namespaces : undefined,
      isKeyrail: use.library === 'keyrail',
    };
  }

  function groupOf({ file, path }: Message, { found }: Resolution): string {
    const groups = groupsAbove(path);
    return (
      groups.find((group) =>
        found.some(({ key }) => key === keyOf(model, file.namespace, group)),
      ) ??
      groups[0] ??
      path
    );
  }

  const exact = once(() =>
    usage.resolutions.filter(({ kind, use }) => kind === 'exact' && use.takes !== 'group'),
  );
  const named = once(
    () =>
      new Set(exact().flatMap(({ tried, found }) => [...tried, ...found].map(({ key }) => key))),
  );
  const endings = once(
    () =>
      new Set(
        exact().flatMap(({ isPinned, spelling }) =>
          isPinned ? [] : spelling.text.replace(/^\S+:/, ''),
        ),
      ),
  );

  return {
    ...settings,
    hasCalls: usage.seesCalls,
    callsOf: memoize((message: Message) =>
      [
        ...usage.callsOf(message).map((each) => ({ each, call: toCall(message, each) })),
        ...usage.groupCallsOf(message).map((each) => ({
          each,
          call: { ...toCall(message, each), path: groupOf(message, each) },
        })),
      ].flatMap(({ each, call }) => (each.use.takes === 'key' ? call : [])),
    ),
    isMentioned: ({ file: { namespace }, path }) =>
      usage.mentions.isInSources(namespace, path) || usage.isKept(namespace, path),
    isReadDirectly: ({ file, forms }) =>
      forms.some((form) => usage.directReads(file.namespace, form).length > 0),
    names: (namespace, path) =>
      named().has(keyOf(model, namespace, path)) ||
      endingsOf(path).some((each) => endings().has(each)) ||
      usage.mentions.find(namespace, path).some(({ text }) => !text.includes(hole)),
    definesFormat: (name) => app.formats().names.includes(name.toLowerCase()),
    mayDefineFormat: memoize(
      (name: string) =>
        app.formats().isOpen ||
        [...scan.files.values()].some(({ strings }) =>
          [...strings.keys()].some(
            (text) => text.length === name.length && text.toLowerCase() === name.toLowerCase(),
          ),
        ),
    ),
    definesStyle: (name) => app.styles().has(name),
    mentions: memoize((text: string) =>
      [...scan.files.values()].some(({ strings }) => strings.has(text)),
    ),
  };
}
