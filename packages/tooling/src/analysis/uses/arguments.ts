// A function may hand its parameter straight to a translator. Each of its callers then names a key.
import type { KeyUse, Site } from '../libraries/key-use.js';
import type { CallSite } from '../syntax/facts.js';
import {
  type FunctionTerm,
  hole,
  member,
  type Parameter,
  placeOf,
  type Term,
  text,
} from '../syntax/term.js';
import { hasWords } from '../values/patterns.js';
import type { Spelling } from '../values/spellings.js';
import type { Evaluate } from '../values/value.js';

/** A call of one of the app's own functions. */
export interface Caller {
  site: Site;
  call: CallSite;
  callee: FunctionTerm;
}

/** A translation call, and how to read it again with other arguments. */
export interface Translation {
  use: KeyUse;
  args: Term[];
  make(site: Site, args: Term[]): KeyUse;
}

interface Context {
  evaluate: Evaluate;
  /** By the `placeOf` the function. */
  callers: Map<string, Caller[]>;
  textOf(file: string): string;
}

/** Wrappers of wrappers are followed this far. */
const maxLevels = 4;

export const parameterId = ({ owner, index, path }: Parameter): string =>
  [owner, index, ...path].join('\0');

/** The last argument of `useMemo(() => t(key), [key, t])`. */
const hookDependencies = /,\s*\[[\w$.,?\s]*\bt\b[\w$.,?\s]*\],?\s*\)/g;

const absent: Term = { kind: 'constant', value: undefined };

const argumentFor = ({ index, path }: Parameter, { args }: CallSite): Term =>
  path.reduce(member, args[index] ?? absent);

/** Whether a function does more with a parameter than give it as the key at `count` places. */
function hasOtherUses(
  { textOf }: Context,
  use: KeyUse,
  { path }: Parameter,
  callee: FunctionTerm,
  count: number,
): boolean {
  if (path.length > 1 || path.includes(undefined)) return true;
  const source = textOf(use.file);
  const name =
    path[0] ?? /(?:^|\$\{|\+\s*)([\w$]+)/.exec(source.slice(use.start, use.end))?.[1] ?? '';
  const body = source.slice(callee.bodyStart, callee.end).replace(hookDependencies, '');
  const words = body.match(/[\w$]+/g) ?? [];
  return words.filter((word) => word === name).length !== count;
}

function readAtCaller(
  { evaluate }: Context,
  { args, make }: Translation,
  { text: pattern, parameter }: Spelling & { parameter: Parameter },
  { site, call }: Caller,
): Translation {
  const given = argumentFor(parameter, call);
  const [before = '', after = ''] = pattern.split(hole);
  const key: Term =
    pattern === hole ? given : { kind: 'concat', parts: [text(before), given, text(after)] };
  const rest = args.slice(1).map((each) => {
    const value = evaluate(each);
    const other = value.kind === 'unknown' ? value.parameter : undefined;
    return other?.owner === parameter.owner ? argumentFor(other, call) : each;
  });
  // A default or options that the caller leaves out must not count as given.
  while (rest.at(-1) === absent) rest.pop();
  return { use: make(site, [key, ...rest]), args: [key, ...rest], make };
}

/**
 * The uses that callers make through functions that forward a key, and the functions that do. The
 * call inside stays a gap, since a function may have callers that cannot be seen.
 */
export function forwardedUses(
  context: Context,
  translations: Translation[],
): { uses: KeyUse[]; forwarders: Set<string> } {
  const uses: KeyUse[] = [];
  const forwarders = new Set<string>();
  let level = translations;
  for (let depth = 0; depth < maxLevels && level.length > 0; depth++) {
    const forwards = level.flatMap((translation) =>
      translation.use.keys.flatMap(({ parameter, ...spelling }) =>
        parameter ? { translation, spelling: { ...spelling, parameter } } : [],
      ),
    );
    const places = new Map<string, Set<number>>();
    for (const { translation, spelling } of forwards) {
      const id = parameterId(spelling.parameter);
      places.set(id, (places.get(id) ?? new Set<number>()).add(translation.use.start));
    }

    level = forwards.flatMap(({ translation, spelling }) => {
      const { use: inner } = translation;
      const callers = context.callers.get(spelling.parameter.owner) ?? [];
      const callee = callers[0]?.callee;
      const isInside =
        callee?.file === inner.file && callee.start <= inner.start && inner.end <= callee.end;
      if (!callee || !isInside) return [];
      forwarders.add(placeOf(callee));
      const count = places.get(parameterId(spelling.parameter))?.size ?? 0;
      const isShared =
        inner.hasOtherUses || hasOtherUses(context, inner, spelling.parameter, callee, count);
      // A comment that lists no keys leaves it to the callers, so those that compute one are the gaps.
      const passesGapOn = inner.declared?.length === 0;
      return callers.map((caller): Translation => {
        const next = readAtCaller(context, translation, spelling, caller);
        const use: KeyUse = {
          ...next.use,
          form: 'argument',
          hasOtherUses: isShared,
          isProp: inner.isProp || caller.call.form === 'element',
        };
        const keys = use.keys.filter(
          (key) => (key.text !== spelling.text && hasWords(key.text)) || passesGapOn,
        );
        if (keys.length > 0) uses.push({ ...use, keys });
        return { ...next, use };
      });
    });
  }
  return { uses, forwarders };
}
