import {
  allLinks,
  type CatalogModel,
  keyOf,
  type LocaleFile,
  type Message,
  messagesOf,
  possibleTargets,
  sourceFiles,
} from '@keyrail/i18n/node';
import { once } from '../../collections.js';
import type { Gap } from '../gaps.js';
import { namespacesOf } from '../libraries/i18next/keys.js';
import { libraries } from '../libraries/index.js';
import { hole } from '../syntax/term.js';
import { keepPatterns } from '../values/patterns.js';
import type { DirectReads } from './direct-reads.js';
import { indexKeys, isListItem, type KeyIndex, keyOfMessage, sourceMessages } from './key-index.js';
import type { Mentions } from './mentions.js';
import { type Evidence, findReach, type Reach, type ReachingGap } from './reach.js';
import { type Resolution, resolveRequests } from './resolve.js';

/** A text that no use was found for. It is unused only if no gap could reach it. */
export interface Unclaimed {
  message: Message;
  key: string;
  gaps: Gap[];
}

/** How the code uses one catalog. Uses and gaps come together, so that no caller can forget either. */
export interface KeyUsage extends Reach, Pick<Evidence, 'mentions' | 'directReads' | 'isKept'> {
  index: KeyIndex;
  /** Without the computed keys that a comment has settled. */
  resolutions: Resolution[];
  /** Every gap that could reach a key of it. */
  gaps: Gap[];
  /** False where no translator was seen at all. No key then counts as unused. */
  seesCalls: boolean;
  /** The messages of the source locale that nothing is known to use. */
  unclaimed(): Unclaimed[];
  /** Whether a key is unclaimed although the code names nearly all others, so that hardly a reader sees it. */
  seemsDead(key: string): boolean;
  /** `unclaimed` for a text that only translations have. `undefined` if it is in use. */
  unclaimedTranslation(file: LocaleFile, path: string): Unclaimed | undefined;
}

export interface UsageInput {
  index: KeyIndex;
  resolutions: Resolution[];
  mentions: Mentions;
  directReads: DirectReads;
  /** The gaps whose code was not seen. */
  fileGaps: Gap[];
  /** The gap that a computed key is, unless it is in a test. */
  gapOf(resolution: Resolution): Gap | undefined;
  /** Whether a comment says which keys a computed one stands for. */
  isSettled(resolution: Resolution): boolean;
  keep: string[] | undefined;
  /** The catalogs that have some of the same files. Their references count too. */
  sharing: CatalogModel[];
  /** A file of the model, from the workspace's root. */
  pathOf(file: string): string;
}

/** With more of its keys unclaimed, a catalog has users that the analysis has not seen. */
const maxDeadShare = 0.2;

/** Each path that only translations have, as a message of its own. */
function translationMessages({ model, messages }: KeyIndex): Message[] {
  const found = new Map<string, Message>();
  for (const [locale, files] of model.locales) {
    for (const file of locale === model.source ? [] : files.values()) {
      for (const path of file.texts.keys()) {
        const key = keyOf(model, file.namespace, path);
        if (messages.get(key)?.forms.includes(path) || found.has(key)) continue;
        found.set(key, {
          file,
          path,
          kind: 'text',
          forms: [path],
          cardinal: false,
          ordinal: false,
        });
      }
    }
  }
  return [...found.values()];
}

/** i18next looks for `$t(key)` in the namespaces of the call. `undefined` if those could be any. */
function callNamespaces(model: CatalogModel, resolutions: Resolution[]): string[] | undefined {
  const calls = resolutions.filter(
    ({ use }) => !libraries[use.library].hasScopes && use.takes === 'key',
  );
  if (calls.some(({ isPinned, kind }) => !isPinned || kind === 'unresolved')) return undefined;
  return [
    ...new Set(
      calls.flatMap(({ use, setup, found }) => {
        const namespaces = namespacesOf({ model, setup }, use).flat();
        // In its own namespace, a reference is followed anyway.
        return found.every(({ base }) => base === `${namespaces[0]}.`) ? [] : namespaces;
      }),
    ),
  ];
}

function linkedKeys(model: CatalogModel, namespaces: string[] | undefined): string[] {
  const targets = new Set(allLinks(model).map((link) => possibleTargets(model, link, namespaces)));
  return [...targets].flat().map(({ file, path }) => keyOf(model, file.namespace, path));
}

/** Where the app merges the files itself, one that no call reads may not be meant for the library. */
function unmergedFiles({ index: { model }, resolutions, pathOf }: UsageInput): ReachingGap[] {
  if (!model.prefixed || !resolutions.some(({ use }) => libraries[use.library].mergesFiles))
    return [];
  const read = new Set(
    resolutions.flatMap(({ kind, found }) =>
      kind === 'exact' ? found.map(({ key }) => key.split('.')[0]) : [],
    ),
  );
  const reason = 'No call names a key of this file, which the app may read by other means';
  return [...sourceFiles(model).values()]
    .filter(({ namespace }) => !read.has(namespace))
    .map(({ file, namespace }) => ({
      gap: { kind: 'call', file: pathOf(file), offset: 0, reason },
      reach: [keyOf(model, namespace, hole)],
    }));
}

export function findKeyUsage(input: UsageInput): KeyUsage {
  const { index, mentions, directReads } = input;
  const { model } = index;
  const resolutions = input.resolutions.filter((each) => !input.isSettled(each));
  // A settled call still says what options its keys are given, but finds none by itself.
  const forReach = (all: Resolution[]): Resolution[] =>
    all.map((each) => (input.isSettled(each) ? { ...each, kind: 'unresolved', found: [] } : each));
  const kept = keepPatterns(input.keep);
  const evidence: Evidence = {
    mentions,
    directReads,
    linked: once(() => {
      const namespaces = callNamespaces(model, input.resolutions);
      return [model, ...input.sharing].flatMap((each) => linkedKeys(each, namespaces));
    }),
    isKept: (namespace, path) =>
      [keyOf(model, namespace, path), `${namespace}${model.syntax.nsSeparator}${path}`].some(
        (each) => kept.find(each).length > 0,
      ),
    source: index,
    gaps: [
      ...input.fileGaps.map((gap) => ({ gap, reach: [hole] })),
      ...unmergedFiles(input),
      ...resolutions.flatMap((resolution) => {
        const { kind, use, isPinned, tried } = resolution;
        const gap = kind === 'unresolved' && use.takes !== 'group' && input.gapOf(resolution);
        return gap ? { gap, reach: isPinned ? tried.map(({ key }) => key) : [hole] } : [];
      }),
    ],
  };
  const reach = findReach(index, forReach(input.resolutions), evidence);
  const seesCalls = input.resolutions.some(
    ({ use, found, role }) =>
      use.form !== 'handover' &&
      ((use.library !== 'unknown' && role !== 'far') ||
        (found.length > 0 && use.form !== 'template' && use.form !== 'comment')),
  );

  const unclaimed = once((): Unclaimed[] =>
    (seesCalls ? sourceMessages(model) : []).flatMap((message) => {
      const { file, kind, forms } = message;
      // An array is used or unused as a whole.
      const items =
        kind === 'list' ? forms.flatMap((form) => messagesOf(model, file).get(form) ?? []) : [];
      if (isListItem(message) || forms.length === 0 || [message, ...items].some(reach.isUsed))
        return [];
      return { message, key: keyOfMessage(model, message), gaps: reach.gapsOf(message) };
    }),
  );

  const dead = once(() => {
    const isMostlyNamed = unclaimed().length <= sourceMessages(model).length * maxDeadShare;
    return new Set(isMostlyNamed ? unclaimed().map(({ key }) => key) : []);
  });

  // The same uses and gaps are held against what only translations have.
  const translations = once(() => {
    const own = indexKeys(model, translationMessages(index));
    return {
      own,
      reach: findReach(own, forReach(resolveRequests(own, input.resolutions)), evidence),
    };
  });
  function unclaimedTranslation(file: LocaleFile, path: string): Unclaimed | undefined {
    const { own, reach } = translations();
    const key = keyOf(model, file.namespace, path);
    const message = own.messages.get(key);
    return message && !reach.isUsed(message)
      ? { message, key, gaps: reach.gapsOf(message) }
      : undefined;
  }

  const gaps = [...new Set(evidence.gaps.map(({ gap }) => gap))];
  const { isKept } = evidence;
  return {
    ...reach,
    index,
    resolutions,
    mentions,
    directReads,
    isKept,
    gaps,
    seesCalls,
    unclaimed,
    seemsDead: (key) => dead().has(key),
    unclaimedTranslation,
  };
}
