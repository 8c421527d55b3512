import { callOf, guessByName, isLibrary, libraryExport, memberOf } from '../libraries/libraries.js';
import type { ImportResolver } from '../resolve-import.js';
import type { ModuleFacts, Term } from '../syntax/term.js';
import { alternatives, type Evaluate, readOptions, unknownValue, type Value } from './value.js';

const maxAlternatives = 1000;
const maxDepth = 400;
const keepsItems = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;

function either(options: Value[], sure: boolean): Value {
  const flat = [...new Set(options.flatMap(alternatives))];
  const [only] = flat;
  if (flat.length > maxAlternatives || options.length === 0) return unknownValue;
  // Null and undefined are left out, so what remains is not the whole story.
  const isSure =
    sure &&
    flat.length >= options.length &&
    options.every((each) => each.kind !== 'either' || each.sure);
  if (flat.length === 1 && only && (only.kind !== 'string' || isSure)) return only;
  return { kind: 'either', options: flat, sure: isSure };
}

/** Works out terms across modules, each once. What goes round in a circle is unknown. */
export function createEvaluator(
  modules: Map<string, ModuleFacts>,
  resolve: ImportResolver,
): Evaluate {
  const known = new Map<Term, Value>();
  let depth = 0;

  function findExport(
    file: string,
    from: string,
    name: string,
    seen = new Set<string>(),
  ): Value | undefined {
    if (isLibrary(from)) return libraryExport(from, name);
    const target = modules.get(resolve(file, from) ?? '');
    if (!target || seen.has(target.file)) return undefined;
    seen.add(target.file);
    const term = target.exports.get(name);
    if (term) return evaluate(term);
    // A library answers to any name, so the app's own modules are asked first.
    for (const next of target.reexports.toSorted((a, b) => +isLibrary(a) - +isLibrary(b))) {
      const value = findExport(target.file, next, name, seen);
      if (value) return value;
    }
    return undefined;
  }

  function imported(file: string, from: string, name: string): Value {
    if (name === '*') return { kind: 'module', file, from };
    const value = findExport(file, from, name) ?? unknownValue;
    if (value.kind !== 'unknown') return value;
    return guessByName(name === 'default' ? (/\bi18n(ext)?\b/.test(from) ? 'i18n' : '') : name);
  }

  function property(value: Value, name: string | undefined): Value {
    switch (value.kind) {
      case 'either':
        return either(
          value.options.map((each) => property(each, name)),
          value.sure,
        );
      case 'array': {
        if (name === undefined) return either(value.items.map(evaluate), false);
        const item = value.items.length > 1 ? value.items[Number(name)] : undefined;
        return item ? evaluate(item) : unknownValue;
      }
      case 'object': {
        const { properties, isOpen } = readOptions(evaluate, value);
        const own = name === undefined ? undefined : properties.get(name);
        if (own) return evaluate(own);
        const others = value.rest ? [evaluate(value.rest)] : isOpen ? [unknownValue] : [];
        if (name !== undefined) return others[0] ?? { kind: 'constant', value: undefined };
        return either([...Array.from(properties.values(), evaluate), ...others], false);
      }
      case 'module':
        return name === undefined ? unknownValue : imported(value.file, value.from, name);
      default:
        return name === undefined ? unknownValue : memberOf(value, name);
    }
  }

  function call(callee: Term, args: Term[]): Value {
    if (callee.kind === 'member' && callee.name) {
      const { object, name } = callee;
      const [first] = args;
      const isGlobal = (wanted: string): boolean =>
        object.kind === 'global' && object.name === wanted;
      if (
        first &&
        ((name === 'all' && isGlobal('Promise')) || (name === 'freeze' && isGlobal('Object')))
      )
        return evaluate(first);
      if (name === 'bind' || keepsItems.test(name)) return evaluate(object);
      if (name === 'find') return property(evaluate(object), undefined);
    }
    const results = alternatives(evaluate(callee)).map((each) =>
      each.kind === 'function' ? evaluate(each.returns) : callOf(evaluate, each, args),
    );
    // Which branch a function takes may depend on the arguments.
    return either(
      results,
      results.every(({ kind }) => kind !== 'either'),
    );
  }

  function reduce(term: Term): Value {
    switch (term.kind) {
      case 'either':
        return either(term.options.map(evaluate), term.sure);
      case 'first': {
        const values = term.options.map(evaluate);
        const isKnown = (value: Value): boolean =>
          alternatives(value).every(({ kind }) => kind !== 'unknown');
        return values.find(isKnown) ?? values[0] ?? unknownValue;
      }
      case 'member':
        return property(evaluate(term.object), term.name);
      case 'call':
        return call(term.callee, term.args);
      case 'import':
        return imported(term.file, term.from, term.name);
      case 'global':
        return guessByName(term.name);
      default:
        return term;
    }
  }

  function evaluate(term: Term): Value {
    let value = known.get(term);
    if (value) return value;
    if (depth > maxDepth) return unknownValue;
    known.set(term, unknownValue);
    depth++;
    value = reduce(term);
    depth--;
    known.set(term, value);
    return value;
  }

  return evaluate;
}
