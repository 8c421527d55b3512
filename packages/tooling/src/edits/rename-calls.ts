import type { FileEdit, Move } from '@keyrail/i18n/node';
import type { Scan } from '../analysis/scan.js';
import { hole, type Literal, placeOf } from '../analysis/syntax/term.js';
import { addTo } from '../analysis/usage/key-index.js';
import { matches } from '../analysis/usage/patterns.js';
import { declaredKeys, type Resolution } from '../analysis/usage/resolve.js';
import type { KeyUsage } from '../analysis/usage/usage.js';
import { isInline } from '../analysis/uses.js';
import { assembled, type Change, movedKey, type Renaming, respellCall } from './respell-call.js';
import { servesOnlyAsKey } from './sole-use.js';
import { applyReplacements, type Replacement, replaceStart } from './write-literal.js';

/** A place that may name the old key, and that a person must look at. */
export interface Leftover {
  file: string;
  offset: number;
  reason: string;
}

const unresolved = 'its key is known only at run time';

/** Strings outside any call that spell a key that moves. Nothing says that they are keys. */
function findMentions(
  scan: Scan,
  { index, mentioned, resolutions }: KeyUsage,
  keys: string[],
): Leftover[] {
  const spellings = new Set(
    keys.flatMap((key) => {
      const message = index.messages.get(key);
      return message ? mentioned.spellingsOf(message.file.namespace, message.path) : [];
    }),
  );
  const inCalls = new Set(
    resolutions.flatMap(({ spelling: { head }, found }) =>
      head && found.length > 0 ? placeOf(head) : [],
    ),
  );
  const isCandidate = (text: string): boolean =>
    text.includes(hole)
      ? /^[^\0]+[.:]/.test(text) && [...spellings].some((each) => matches(text, each))
      : spellings.has(text);
  return [...mentioned.byFile].flatMap(([file, strings]) =>
    [...strings.keys()].filter(isCandidate).flatMap((text) => {
      const source = scan.files.get(file)?.text ?? '';
      const [head = ''] = text.split(hole);
      const found: Leftover[] = [];
      for (let start = source.indexOf(head); start >= 0; start = source.indexOf(head, start + 1)) {
        const isQuoted =
          /['"`]/.test(source[start - 1] ?? '') && /['"`$]/.test(source[start + head.length] ?? '');
        if (isQuoted && !inCalls.has(placeOf({ file, start })))
          found.push({ file, offset: start - 1, reason: 'this string may be the key' });
      }
      return found;
    }),
  );
}

/** The places that read a moving text from a locale file that they import. */
function findReads({ index, directReads }: KeyUsage, keys: string[]): Leftover[] {
  const messages = keys.flatMap((key) => index.messages.get(key) ?? []);
  return directReads
    .filter(({ reaches }) =>
      messages.some(({ file, forms }) => forms.some((form) => reaches(file.namespace, form))),
    )
    .map(({ file, offset }) => ({ file, offset, reason: 'it reads the locale file itself' }));
}

function changesFor(
  scan: Scan,
  renaming: Renaming,
  movedKeys: string[],
  declared: Set<string>,
  { use, kind, found, tried, isPinned }: Resolution,
): Change[] | string {
  if (kind === 'unresolved') {
    const mayReach =
      !isPinned || tried.some(({ key }) => movedKeys.some((each) => matches(key, each)));
    return mayReach && use.takes !== 'group' ? unresolved : [];
  }
  const moving = found.filter(({ key }) => movedKey(renaming, key) !== undefined);
  const [reading] = moving;
  if (!reading) {
    const takesObjects = use.isOpen || use.passed.has('returnObjects') || scan.setup.returnsObjects;
    const holdsKey = ({ key }: { key: string }): boolean =>
      movedKeys.some((each) => each.startsWith(`${key}.`));
    return use.takes === 'key' && takesObjects && found.some(holdsKey)
      ? 'it may read the key from its group, as an object'
      : [];
  }
  if (use.isMarkup) return 'it is in a template or an attribute, which is not parsed';
  if (moving.length < found.length)
    return kind === 'pattern' ? assembled : 'it may mean another key as well';
  const changes = respellCall(renaming, use, reading);
  if (typeof changes === 'string') return changes;
  // A string in a constant, an object or an array may well serve as an id too.
  const shared = changes.find(
    ({ literal }) =>
      !isInline(use, literal) && !declared.has(placeOf(literal)) && !servesOnlyAsKey(scan, literal),
  )?.literal;
  if (!shared) return changes;
  const { file, line } = scan.locate(shared.file, shared.start);
  return `its key comes from a value that may have other uses, at ${file}:${line}`;
}

/** What each literal is wanted to become. One that calls share changes only if they agree. */
function collectWishes(outcomes: [Resolution, Change[] | string][]): Map<string, string[]> {
  const wishes = new Map<string, string[]>();
  for (const [
    {
      spelling: { head },
      found,
    },
    changes,
  ] of outcomes) {
    const own = typeof changes === 'string' ? [] : changes;
    for (const { literal, length, next } of own)
      addTo(wishes, placeOf(literal), next + literal.value.slice(length));
    if (head && found.length > 0 && !own.some(({ literal }) => placeOf(literal) === placeOf(head)))
      addTo(wishes, placeOf(head), head.value);
  }
  return wishes;
}

/** The edits to the source files, how many literals they change, which of these only a type
 * calls keys, and what they leave. */
export function renameCalls(
  scan: Scan,
  usage: KeyUsage,
  move: Move,
): { edits: FileEdit[]; count: number; typed: Literal[]; leftovers: Leftover[] } {
  const { model, messages } = usage.index;
  const renaming = {
    model,
    move,
    isAllI18next: !scan.uses.keys.some(({ library }) => library === 'keyrail'),
  };
  const movedKeys = [...messages.keys()].filter((key) => movedKey(renaming, key) !== undefined);
  const declared = declaredKeys(usage.resolutions);
  const outcomes = usage.resolutions.map((each): [Resolution, Change[] | string] => [
    each,
    changesFor(scan, renaming, movedKeys, declared, each),
  ]);
  const wishes = collectWishes(outcomes);
  const textOf = (file: string): string => scan.files.get(file)?.text ?? '';

  const replacements = new Map<string, Replacement>();
  const leftovers = [...findMentions(scan, usage, movedKeys), ...findReads(usage, movedKeys)];
  for (const [{ use }, changes] of outcomes) {
    const leave = (reason: string): void =>
      void leftovers.push({ file: use.file, offset: use.start, reason });
    if (typeof changes === 'string') {
      leave(changes);
      continue;
    }
    const made = changes.flatMap(({ literal, length, next }) => {
      const isAgreed = new Set(wishes.get(placeOf(literal))).size === 1;
      return (isAgreed && replaceStart(literal, textOf(literal.file), length, next)) || [];
    });
    if (made.length < changes.length)
      leave('its key is shared with a call that reads it differently');
    else
      for (const each of made)
        if (textOf(each.file).slice(each.start, each.end) !== each.text)
          replacements.set(placeOf(each), each);
  }

  const byFile = new Map<string, Replacement[]>();
  for (const each of replacements.values()) addTo(byFile, each.file, each);
  const places = new Map(
    leftovers.map((each) => [placeOf({ file: each.file, start: each.offset }), each]),
  );
  return {
    edits: Array.from(byFile, ([file, own]) => ({
      file,
      before: textOf(file),
      after: applyReplacements(textOf(file), own),
    })),
    count: replacements.size,
    typed: usage.resolutions.flatMap(({ use, spelling: { head } }) =>
      head && head.start === use.start && head.end === use.end && replacements.has(placeOf(head))
        ? head
        : [],
    ),
    leftovers: [...places.values()].sort(
      // A call that could mean any key is the least likely to mean this one.
      (a, b) =>
        Number(a.reason === unresolved) - Number(b.reason === unresolved) ||
        Number(a.file > b.file) - Number(a.file < b.file) ||
        a.offset - b.offset,
    ),
  };
}
