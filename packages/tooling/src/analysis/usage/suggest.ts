import { nearest } from '@keyrail/core/internal';
import { baseKey, groupsAbove, type KeyIndex } from './key-index.js';
import type { Resolution } from './resolve.js';

/** How many characters two texts share at their beginnings and their ends. */
function overlap(a: string, b: string): number {
  const limit = Math.min(a.length, b.length);
  let head = 0;
  while (head < limit && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < limit && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return head + tail;
}

/** `nearest` is too slow for a whole catalog, so it sees only the most promising keys. */
export function nearestKey(name: string, keys: Iterable<string>): string | undefined {
  const byOverlap: string[][] = [];
  for (const key of keys) {
    if (Math.abs(key.length - name.length) > 4) continue;
    const shared = overlap(name, key);
    byOverlap[shared] ??= [];
    byOverlap[shared].push(key);
  }
  return nearest(name, byOverlap.reverse().flat().slice(0, 40));
}

/** The key that a call most likely meant, as the call would spell it. */
export function suggestKey(
  index: KeyIndex,
  { use, spelling, tried }: Resolution,
): string | undefined {
  const { text } = spelling;
  const names = [...(use.takes === 'group' ? index.groups : index.messages.keys())];
  for (const { key, lead } of tried) {
    const outer = key.slice(0, key.length - text.length + lead.length);
    const inner = names
      .filter((name) => name.startsWith(outer))
      .map((name) => name.slice(outer.length));
    const near = nearestKey(key.slice(outer.length), inner);
    const meant = near && baseKey(index, outer + near).slice(outer.length);
    if (meant && lead + meant !== text) return `Did you mean "${lead}${meant}"?`;
  }
  const path = text.slice(tried[0]?.lead.length);
  const [elsewhere] = index.endingIn(path).filter((key) => index.messages.has(key));
  if (elsewhere) return `There is "${baseKey(index, elsewhere)}", which this call does not reach.`;
  // What is left is a slip in the namespace, or a translator that may have any.
  const [first] = tried;
  const hasNamespace = first && groupsAbove(first.key).some((group) => index.groups.has(group));
  const candidates = first ? names : Array.from(index.messages.values(), (message) => message.path);
  const meant = hasNamespace ? undefined : nearestKey(first?.key ?? path, candidates);
  return meant && `Did you mean "${baseKey(index, meant)}"?`;
}
