import type { Catalog } from '../analysis/analyze.js';
import { libraries } from '../analysis/libraries/index.js';
import { isInline } from '../analysis/libraries/key-use.js';
import { type Change, movedKey, type Renaming } from '../analysis/libraries/renaming.js';
import type { Scan } from '../analysis/scan.js';
import { hole, type Literal, placeOf } from '../analysis/syntax/term.js';
import type { KeyIndex } from '../analysis/usage/key-index.js';
import { declaredKeys, type Resolution } from '../analysis/usage/resolve.js';
import { addTo } from '../collections.js';
import type { Leftover } from './leftovers.js';
import { assembled, respellCall } from './respell-call.js';
import { servesOnlyAsKey } from './sole-use.js';
import { type Replacement, replaceStart } from './write-literal.js';

export interface CallContext {
  scan: Scan;
  catalog: Catalog;
  renaming: Renaming;
  /** The catalogs in which this rename is made. */
  renamed: KeyIndex[];
  shown(file: string): string;
}

/** Why a use that names the old key must stay as it is, whatever its spelling. */
function reasonToStay(
  { scan, renamed }: CallContext,
  { use, lookup, role }: Resolution,
): string | undefined {
  if (lookup.isHint) return 'a comment says that a computed key may be this one';
  if (use.form === 'template') return 'it is in a template or an attribute, which is not parsed';
  if (use.form === 'guess') return 'it is only named like a translation call';
  if (use.hasOtherUses) return 'the function that gets it may have other uses for it';
  if (!scan.files.get(use.file)?.isChecked)
    return 'the file is build output, or outside the config\'s "sources"';
  if (lookup.foundIn.some((each) => !renamed.includes(each)))
    return 'another catalog has its key too';
  return role === 'far' && !lookup.isFound ? 'it may use this catalog' : undefined;
}

/** Whether the call would find another text first under its new spelling, as in an earlier namespace. */
function isShadowed(
  { catalog: { model, index }, renaming }: CallContext,
  resolution: Resolution,
  changes: Change[],
): boolean {
  const { use, spelling, setup, found, kind } = resolution;
  const [change, other] = changes;
  if (!change || other || kind !== 'exact' || change.literal !== spelling.head) return false;
  const text = change.next + spelling.text.slice(change.length);
  const wanted = found.map(({ key }) => movedKey(renaming, key));
  const first = libraries[use.library]
    .readings({ model, setup }, use, { ...spelling, text })
    .find(
      ({ key }) =>
        wanted.includes(key) || (index.messages.has(key) && movedKey(renaming, key) === undefined),
    );
  return first !== undefined && !wanted.includes(first.key);
}

function changesFor(
  context: CallContext,
  declared: Set<string>,
  resolution: Resolution,
): Change[] | string {
  const { scan, renaming } = context;
  const { use, kind, found } = resolution;
  const moving = found.filter(({ key }) => movedKey(renaming, key) !== undefined);
  const [reading] = moving;
  if (!reading) return [];
  const reason = reasonToStay(context, resolution);
  if (reason) return reason;
  if (moving.length < found.length)
    return kind === 'pattern' ? assembled : 'it may mean another key as well';
  if (
    use.prefixes.flat().some(({ text }) => text.includes(hole)) &&
    use.takes === 'key' &&
    kind === 'pattern'
  )
    return assembled;
  const changes = respellCall(renaming, resolution, reading);
  if (typeof changes === 'string') return changes;
  if (isShadowed(context, resolution, changes))
    return 'under the new name it would find another key first';
  // A string in a constant, an object or an array may well serve as an id too.
  const shared = changes.find(
    ({ literal }) =>
      !isInline(use, literal) && !declared.has(placeOf(literal)) && !servesOnlyAsKey(scan, literal),
  )?.literal;
  if (!shared) return changes;
  const { file, line } = scan.locate(shared.file, shared.start);
  return `its key comes from a value that may have other uses, at ${context.shown(file)}:${line}`;
}

/** What each literal is wanted to become. One that calls share changes only if they agree. */
function collectWishes(outcomes: [Resolution, Change[] | string][]): Map<string, string[]> {
  const wishes = new Map<string, string[]>();
  for (const [{ spelling, found }, changes] of outcomes) {
    const { head } = spelling;
    const own = typeof changes === 'string' ? [] : changes;
    for (const { literal, length, next } of own)
      addTo(wishes, placeOf(literal), next + literal.value.slice(length));
    if (head && found.length > 0 && !own.some(({ literal }) => placeOf(literal) === placeOf(head)))
      addTo(wishes, placeOf(head), head.value);
  }
  return wishes;
}

export interface RenamedCalls {
  /** By the `placeOf` each. */
  replacements: Map<string, Replacement>;
  /** The changed literals that only a type calls keys. */
  typed: Literal[];
  leftovers: Leftover[];
}

/** Respells the uses that name a moving key, and lists those that cannot be. */
export function renameCalls(context: CallContext): RenamedCalls {
  const { scan, catalog } = context;
  const { resolutions } = catalog.usage;
  const declared = declaredKeys(resolutions);
  const outcomes = resolutions.map((each): [Resolution, Change[] | string] => [
    each,
    changesFor(context, declared, each),
  ]);
  const wishes = collectWishes(outcomes);
  const result: RenamedCalls = { replacements: new Map(), typed: [], leftovers: [] };

  for (const [{ use }, changes] of outcomes) {
    const leave = (reason: string): void =>
      void result.leftovers.push({ file: use.file, offset: use.start, reason });
    if (typeof changes === 'string') {
      leave(changes);
      continue;
    }
    if (changes.some(({ literal }) => new Set(wishes.get(placeOf(literal))).size > 1)) {
      leave('its key is shared with a call that reads it differently');
      continue;
    }
    const made = changes.flatMap(({ literal, length, next }) => {
      const source = scan.files.get(literal.file);
      return (source && replaceStart(literal, source, length, next)) || [];
    });
    if (made.length < changes.length) {
      leave('the new key cannot be written there');
      continue;
    }
    for (const each of made) {
      if (scan.files.get(each.file)?.text.slice(each.start, each.end) === each.text) continue;
      result.replacements.set(placeOf(each), each);
      if (use.form === 'type' && changes[0]) result.typed.push(changes[0].literal);
    }
  }
  return result;
}
