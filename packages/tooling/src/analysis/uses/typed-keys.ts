import { type KeyUse, plainUse } from '../libraries/key-use.js';
import { hole, type Term } from '../syntax/term.js';
import { spellingsOf } from '../values/spellings.js';
import { alternatives, type Evaluate, type Translator } from '../values/value.js';

const maxDepth = 8;

/** Finds the parts of `value` that `type` declares to be keys. */
function* typedParts(
  evaluate: Evaluate,
  type: Term,
  value: Term,
  depth = 0,
): Generator<[Translator, Term]> {
  if (depth > maxDepth) return;
  for (const expected of alternatives(evaluate(type))) {
    if (expected.kind === 'key') yield [expected.of, value];
    if (expected.kind !== 'array' && expected.kind !== 'object') continue;
    const given = evaluate(value);
    if (expected.kind === 'array' && given.kind === 'array') {
      for (const [index, item] of given.items.entries()) {
        const inner = expected.items[expected.items.length > 1 ? index : 0];
        if (inner) yield* typedParts(evaluate, inner, item, depth + 1);
      }
    } else if (expected.kind === 'object' && given.kind === 'object') {
      for (const [name, item] of given.properties) {
        const inner = expected.properties.get(name) ?? expected.rest;
        if (inner) yield* typedParts(evaluate, inner, item, depth + 1);
      }
    } else if (given.kind === 'unknown') {
      const inner = expected.kind === 'array' ? expected.items : [...expected.properties.values()];
      for (const each of inner) yield* typedParts(evaluate, each, value, depth + 1);
    }
  }
}

/**
 * The strings in `value` that `type` declares to be keys. The calls that take such a key are not
 * gaps, so a cast that makes one of any text, at `cast`, is the gap in their place.
 */
export function typedKeyUses(
  evaluate: Evaluate,
  type: Term,
  value: Term,
  cast?: { file: string; offset: number },
): KeyUse[] {
  return [...typedParts(evaluate, type, value)].flatMap(([t, key]) =>
    spellingsOf(evaluate, key).flatMap((spelling): KeyUse[] => {
      const start = spelling.text.includes(hole) ? cast?.offset : undefined;
      const place =
        spelling.head ?? (cast && start !== undefined && { file: cast.file, start, end: start });
      if (!place) return [];
      const site = { file: place.file, head: place.start, start: place.start, end: place.end };
      return [
        {
          ...plainUse(evaluate, site, t, key),
          form: 'type',
          keys: [spelling],
          isFallbackList: false,
          isOpen: true,
        },
      ];
    }),
  );
}
