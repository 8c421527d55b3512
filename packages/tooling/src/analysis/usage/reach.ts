// Which messages the code can reach: for sure, or through a gap.
import { keyOf, legacyPluralBase, type Message, splitPluralForm } from '@keyrail/i18n/node';
import { addTo, memoize, once } from '../../collections.js';
import type { Gap } from '../gaps.js';
import type { KeyUse } from '../libraries/key-use.js';
import { dotted } from '../libraries/reading.js';
import { hole } from '../syntax/term.js';
import { PatternSet } from '../values/patterns.js';
import type { DirectReads } from './direct-reads.js';
import { groupsAbove, type KeyIndex, keyOfMessage } from './key-index.js';
import type { Mentions } from './mentions.js';
import type { Resolution } from './resolve.js';

/** A gap with the keys of one catalog that it might reach, as patterns. */
export interface ReachingGap {
  gap: Gap;
  reach: string[];
}

/** All that speaks for a key beside the calls. */
export interface Evidence {
  mentions: Mentions;
  directReads: DirectReads;
  /** The full keys of the texts that a `$t()` may show. */
  linked(): string[];
  /** Whether the config's `keep` names a key. */
  isKept(namespace: string, path: string): boolean;
  gaps: ReachingGap[];
  /** The source locale, which says what is a text and what a group. */
  source: KeyIndex;
}

export interface Reach {
  /** The resolutions that may show a message. */
  callsOf(message: Message): Resolution[];
  /** Those that may take it from a group above it, as an object. */
  groupCallsOf(message: Message): Resolution[];
  /** The paths without their plural or context suffix under which a string may name it. */
  stemsOf(message: Message): string[];
  isUsed(message: Message): boolean;
  gapsOf(message: Message): Gap[];
}

function isPluralForm({ model }: KeyIndex, { path }: Message): boolean {
  const { pluralSeparator } = model.syntax;
  return Boolean(splitPluralForm(path, pluralSeparator) ?? legacyPluralBase(path, pluralSeparator));
}

/** The messages that a call of `key` may show. Without the call, any count or context may be given. */
function selected(index: KeyIndex, key: string, use?: KeyUse): Message[] {
  const takesAll = !use || use.isOpen || use.passed.has('context');
  const others = (index.variants.get(key) ?? []).filter(
    (each) => takesAll || (use.passed.has('count') && isPluralForm(index, each)),
  );
  const own = index.messages.get(key);
  return own ? [own, ...others] : others;
}

/** The calls that may return a group as an object, by a pattern for its keys. */
function groupCalls(
  { model, messages }: KeyIndex,
  resolutions: Resolution[],
): Map<string, Resolution[]> {
  const calls = new Map<string, Resolution[]>();
  for (const resolution of resolutions) {
    const { use, kind, found, possible, isPinned, lookup, setup } = resolution;
    const asksForObjects = use.isOpen || use.passed.has('returnObjects') || setup.returnsObjects;
    // A `t` that could mean any group called "title" does not return all of them as objects.
    if (!asksForObjects && !lookup.isHint && (kind === 'pattern' || !isPinned)) continue;
    const hasVariants =
      use.passed.has('returnObjects') && (use.passed.has('context') || use.passed.has('count'));
    for (const key of [...found.map((each) => each.key), ...possible]) {
      // A key that extends a message is no part of it.
      if (messages.get(key)?.kind !== 'text') addTo(calls, `${key}.${hole}`, resolution);
    }
    for (const { key } of hasVariants ? resolution.tried : [])
      addTo(calls, `${key}${model.syntax.contextSeparator}${hole}`, resolution);
  }
  return calls;
}

export function findReach(index: KeyIndex, all: Resolution[], evidence: Evidence): Reach {
  const { model } = index;
  const { mentions } = evidence;
  const resolutions = all.filter(({ use }) => use.takes !== 'group');
  const calls = once(() => {
    const byMessage = new Map<Message, Resolution[]>();
    for (const resolution of resolutions) {
      const { use, found, possible } = resolution;
      for (const key of [...found.map((each) => each.key), ...possible])
        for (const message of selected(index, key, use)) addTo(byMessage, message, resolution);
    }
    return byMessage;
  });
  const groups = once(() => {
    const byPattern = groupCalls(evidence.source, resolutions);
    return { byPattern, patterns: new PatternSet(byPattern.keys()) };
  });
  const groupCallsOf = (message: Message): Resolution[] =>
    groups()
      .patterns.find(dotted(model, keyOfMessage(model, message)))
      .flatMap((pattern) => groups().byPattern.get(pattern) ?? []);

  const linked = once(() => new Set(evidence.linked().map((key) => index.messages.get(key))));

  const computed = resolutions.filter(({ kind }) => kind === 'unresolved');
  const mayAddContext = computed.some(
    ({ use }) => use.passed.has('context') || (use.isOpen && use.declared),
  );
  const leavesKeysToStrings = computed.some(({ use }) => use.declared?.length === 0);
  const stems = once(() => {
    const byMessage = new Map<Message, string[]>();
    for (const [stem, variants] of index.variants) {
      for (const variant of variants) {
        const path = stem.slice(keyOf(model, variant.file.namespace, '').length);
        const isBase =
          evidence.source.messages.has(stem) ||
          path.includes('.') ||
          mayAddContext ||
          isPluralForm(index, variant);
        if (isBase) addTo(byMessage, variant, path);
      }
    }
    return byMessage;
  });
  const stemsOf = (message: Message): string[] => stems().get(message) ?? [];

  const gapsByPattern = new Map<string, Gap[]>();
  for (const { gap, reach } of evidence.gaps)
    for (const pattern of reach) addTo(gapsByPattern, pattern, gap);
  const gapPatterns = new PatternSet(gapsByPattern.keys());
  // The narrowest first, as the most likely user of a key. Most keys share one list.
  const gapsFor = memoize((patterns: string) => [
    ...new Set(patterns.split('\n\n').flatMap((each) => gapsByPattern.get(each) ?? [])),
  ]);
  const gapsOf = (message: Message): Gap[] =>
    gapsFor(
      gapPatterns
        .find(dotted(model, keyOfMessage(model, message)))
        .sort((a, b) => b.length - a.length)
        .join('\n\n'),
    );

  function isUsed(message: Message): boolean {
    if (calls().has(message)) return true;
    const { file, path, forms } = message;
    const { namespace } = file;
    const names = [...new Set([path, ...forms, ...stemsOf(message)])];
    // Beside a call such as t(`${prefix}.${name}`), a string that names the key's group is that prefix.
    const [group] = groupsAbove(path);
    const mayBePrefixed =
      group !== undefined && (leavesKeysToStrings || gapsOf(message).length > 0);
    return (
      groupCallsOf(message).length > 0 ||
      linked().has(message) ||
      names.some((each) => evidence.isKept(namespace, each)) ||
      forms.some((form) => evidence.directReads(namespace, form).length > 0) ||
      (mayBePrefixed && mentions.isInSources(namespace, group)) ||
      names.some((each) => mentions.isAnywhere(namespace, each))
    );
  }

  return {
    callsOf: (message) => calls().get(message) ?? [],
    groupCallsOf,
    stemsOf,
    isUsed,
    gapsOf,
  };
}
