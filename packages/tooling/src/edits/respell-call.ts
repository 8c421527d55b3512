import { keyOf } from '@keyrail/i18n/node';
import { libraries } from '../analysis/libraries/index.js';
import { isInline } from '../analysis/libraries/key-use.js';
import type { Reading } from '../analysis/libraries/reading.js';
import type { Change, Renaming } from '../analysis/libraries/renaming.js';
import type { Resolution } from '../analysis/usage/resolve.js';

export const assembled = 'its key is put together at run time';

/** What makes one call follow a rename, or else why nothing can. */
export function respellCall(
  renaming: Renaming,
  { use, tried }: Resolution,
  reading: Reading,
): Change[] | string {
  const { model, move } = renaming;
  const { base, chain, lead } = reading;
  const library = libraries[use.library];
  const from = keyOf(model, ...move.from);
  const pieces = chain.map(({ text, head }, index) =>
    (index === chain.length - 1 ? text.slice(lead.length) : text).replaceAll(
      library.separator(model, head),
      '.',
    ),
  );
  const whole = base + pieces.join('.');
  if (!whole.startsWith(from)) return assembled;
  if (base.length >= from.length) {
    const isGuessed = !tried.some((each) => each.base === base);
    return isGuessed ? "the old name is in its translator's prefix, which could not be traced" : [];
  }

  // The piece of the chain in which the old name ends.
  let index = 0;
  let before = base;
  while (before.length + (pieces[index] ?? from).length < from.length)
    before += `${pieces[index++]}.`;
  const literal = chain[index]?.head;
  const isKey = index === chain.length - 1;
  // A scope is changed where it is written, as a use of its own.
  if (!isKey && literal && !isInline(use, literal)) return [];
  const ownLead = isKey ? lead : '';
  const oldPath = from.slice(before.length);
  const written = literal?.value.startsWith(oldPath, ownLead.length)
    ? oldPath
    : oldPath.replaceAll('.', library.separator(model, literal));
  const length = ownLead.length + written.length;
  if (!literal || literal.value.length < length) return assembled;
  return library.respell(renaming, {
    use,
    reading,
    literal,
    length,
    lead: ownLead,
    before,
    after: whole.slice(from.length),
  });
}
