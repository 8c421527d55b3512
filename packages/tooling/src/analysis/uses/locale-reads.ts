// What the code reads from locale files that it loads itself, as in `en.meta.title`.
import { posix } from 'node:path';
import type { ImportResolver } from '../../workspace/resolve-import.js';
import type { KeyUse } from '../libraries/key-use.js';
import { mergedFiles } from '../libraries/merging.js';
import type { ModuleFacts } from '../syntax/facts.js';
import { hole } from '../syntax/term.js';
import { hasWords, matches } from '../values/patterns.js';
import { alternatives, type Evaluate, type JsonPart, unknownTranslator } from '../values/value.js';
import { siteAt } from './collect.js';
import { handover } from './handovers.js';

export interface LocaleRead {
  file: string;
  offset: number;
  /** The locale files that it may read from. */
  targets: string[];
  /** With dots between its levels, and a `hole` for a name that is not known. */
  path: string;
  /** Whether the path may begin with the name of a file. */
  isCatalog?: boolean | undefined;
}

interface Context {
  evaluate: Evaluate;
  resolve: ImportResolver;
  localeFiles: ReadonlySet<string>;
}

function targetsOf(
  { resolve, localeFiles }: Context,
  { file, from }: JsonPart['origin'],
): string[] {
  const resolved = from.includes(hole) ? undefined : resolve(file, from);
  if (resolved) return localeFiles.has(resolved) ? [resolved] : [];
  // An alias may stand for any folder, so what follows it decides.
  const pattern = from.startsWith('.')
    ? posix.join(posix.dirname(file), from)
    : hole + from.replace(/^[^/\0]*\//, '');
  return [...localeFiles].filter((each) => matches(pattern, each));
}

/** The parts that are read by name, and the places where a whole file goes out of sight. */
export function findLocaleReads(
  modules: Iterable<ModuleFacts>,
  context: Context,
): { reads: LocaleRead[]; handovers: KeyUse[] } {
  const { evaluate } = context;
  const reads: LocaleRead[] = [];
  const handovers = new Map<string, KeyUse>();
  const known = new Map<string, string[]>();
  const targets = ({ origin }: JsonPart): string[] => {
    const id = `${origin.file}\0${origin.from}`;
    if (!known.has(id)) known.set(id, targetsOf(context, origin));
    return known.get(id) ?? [];
  };
  // JSON that is parsed at run time may be anything, and a script that walks it shows no text.
  const isImported = (part: JsonPart): boolean =>
    part.isCatalog || hasWords(part.origin.from.slice(0, -'.json'.length));
  function handOver(file: string, offset: number, reason: string): void {
    handovers.set(
      `${file}\0${offset}`,
      handover(evaluate, siteAt(file, offset), unknownTranslator, reason),
    );
  }

  for (const { file, reads: accesses, calls } of modules) {
    for (const { value, offset } of accesses) {
      for (const part of alternatives(evaluate(value))) {
        if (part.kind !== 'json' || part.path.length === 0 || targets(part).length === 0) continue;
        const path = part.path.join('.');
        if (hasWords(path))
          reads.push({ file, offset, targets: targets(part), path, isCatalog: part.isCatalog });
        else if (isImported(part))
          handOver(file, offset, 'A locale file is read by a name that is known only at run time');
      }
    }
    for (const { callee, name, args, form, start } of calls) {
      const given =
        form === 'element' && args[0]?.kind === 'object' ? [...args[0].properties.values()] : args;
      const isWhole = (part: JsonPart): boolean =>
        part.path.length === 0 && isImported(part) && targets(part).length > 0;
      const handsFile = given.some(
        (term) =>
          term.kind !== 'string' &&
          term.kind !== 'function' &&
          alternatives(evaluate(term)).some((part) => part.kind === 'json' && isWhole(part)),
      );
      if (!handsFile) continue;
      // A backend's `read` hands the file on to i18next, and `pick` a part of it to a provider.
      const isForLibrary =
        evaluate(callee).kind === 'api' || /^(callback|cb|clb|done|resolve|pick)$/.test(name);
      if (!isForLibrary && !mergedFiles(evaluate, { callee, args }))
        handOver(
          file,
          start,
          `A locale file is handed to ${name}, whose reads of it cannot be seen`,
        );
    }
  }
  return { reads, handovers: [...handovers.values()] };
}
