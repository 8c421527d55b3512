// Where a new member goes: in its place in a sorted file, and otherwise last.
import { byCodeUnit } from '@keyrail/core/internal';
import { splitPluralForm } from '../catalog/plurals.js';
import type { Entry, Placement } from './document.js';
import type { JsonObject, Member } from './json-tree.js';

type Compare = (a: string, b: string) => number;

/** A collator is slow to make, so that waits until one is needed. */
function collated(options?: Intl.CollatorOptions): Compare {
  let collator: Intl.Collator | undefined;
  return (a, b) => {
    collator ??= new Intl.Collator('en', options);
    return collator.compare(a, b);
  };
}

/** The orders that editors and extractors sort by. */
const orders: Compare[] = [
  byCodeUnit,
  collated(),
  (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()),
  collated({ numeric: true }),
];

/** A sorted file may have a few keys that were added by hand. */
const minSortedShare = 0.9;
/** Fewer neighbours than this may be in order by chance. */
const minPairs = 3;

function findOrder(groups: string[][]): Compare | undefined {
  const pairs = groups.flatMap((names) =>
    names.slice(1).map((name, index) => [names[index] ?? '', name] as const),
  );
  const distinct = pairs.filter(([a, b]) => a !== b);
  if (distinct.length < minPairs) return undefined;
  const [best] = orders
    .map((compare) => ({ compare, sorted: distinct.filter(([a, b]) => compare(a, b) < 0).length }))
    .sort((a, b) => b.sorted - a.sorted);
  return best && best.sorted >= distinct.length * minSortedShare ? best.compare : undefined;
}

/** `stem` gives the message that a name is a form of. Its forms stay together. */
export function createOrder(
  entries: Entry[],
  pluralSeparator: string,
): (owner: JsonObject, name: string, stem: string) => ReturnType<Placement['after']> {
  const baseOf = (name: string): string => splitPluralForm(name, pluralSeparator)?.base ?? name;
  const owners = new Set(entries.map(({ owner }) => owner));
  const compare = findOrder(
    Array.from(owners, ({ members }) => members.map(({ name }) => baseOf(name))),
  );
  return ({ members }, name, stem): Member | undefined => {
    if (!compare) {
      const isForm = (other: Member): boolean => baseOf(other.name) === stem;
      const isSibling = (other: Member): boolean => baseOf(other.name) === baseOf(name);
      const last = members.at(-1);
      return name === stem
        ? last
        : (members.findLast(isSibling) ?? members.findLast(isForm) ?? last);
    }
    let [low, high] = [0, members.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(baseOf(members[middle]?.name ?? ''), baseOf(name)) <= 0) low = middle + 1;
      else high = middle;
    }
    return members[low - 1];
  };
}
