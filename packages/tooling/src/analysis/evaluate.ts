import type { ImportResolver } from '../workspace/resolve-import.js';
import { passThrough } from './libraries/frameworks.js';
import { guessByName, libraries, libraryProviding } from './libraries/index.js';
import { mergedFiles } from './libraries/merging.js';
import { commonJsExports, type ModuleFacts } from './syntax/facts.js';
import { type CallTerm, hole, type ObjectTerm, splitMember, type Term } from './syntax/term.js';
import {
  alternatives,
  type Evaluate,
  propertiesOf,
  unknownValue,
  type Value,
} from './values/value.js';

const maxAlternatives = 1000;
const maxDepth = 400;
const maxPathLength = 12;
const maxSpreadLevels = 8;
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

const isKnown = (value: Value): boolean =>
  alternatives(value).every(({ kind }) => kind !== 'unknown');

/** Works out terms across modules, each once. What goes round in a circle is unknown. */
export function createEvaluator(
  modules: ReadonlyMap<string, ModuleFacts>,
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
    const library = libraryProviding(from);
    if (library) return library.exported(from, name);
    const target = modules.get(resolve(file, from) ?? '');
    if (!target || seen.has(target.file)) return undefined;
    seen.add(target.file);
    const term = target.exports.get(name);
    if (term) return evaluate(term);
    const whole = target.exports.get(commonJsExports);
    if (whole) return property(evaluate(whole), name);
    // A library answers to any name, so the app's own modules are asked first.
    const rank = (each: string): number => Number(libraryProviding(each) !== undefined);
    for (const next of target.reexports.toSorted((a, b) => rank(a) - rank(b))) {
      const value = findExport(target.file, next, name, seen);
      if (value) return value;
    }
    return undefined;
  }

  function imported(file: string, from: string, name: string): Value {
    const origin = { file, from };
    if (from.endsWith('.json'))
      return { kind: 'json', origin, path: name === '*' || name === 'default' ? [] : [name] };
    if (from.includes(hole)) return unknownValue;
    if (name === '*') return { kind: 'module', file, from };
    const value = findExport(file, from, name) ?? { kind: 'unknown', origin };
    if (value.kind !== 'unknown') return value;
    const isInstance = name === 'default' && /\bi18n(ext)?\b/.test(from);
    return guessByName(isInstance ? 'i18n' : name) ?? value;
  }

  function objectProperty(object: ObjectTerm, name: string | undefined, level: number): Value {
    const { properties, isOpen } = propertiesOf(evaluate, object);
    const known =
      name === undefined ? [...properties.values()] : [properties.get(name) ?? []].flat();
    const values = known.map(evaluate);
    const isLast = name !== undefined && object.properties.has(name);
    if (isOpen && !isLast) {
      if (object.rest) values.push(evaluate(object.rest));
      for (const spread of object.spreads) values.push(property(evaluate(spread), name, level + 1));
    }
    if (values.length === 0 && name !== undefined) return { kind: 'constant', value: undefined };
    const [only] = values;
    const isOne = only && values.length === 1 && name !== undefined;
    return isOne && (object.isFixed || only.kind !== 'string') ? only : either(values, false);
  }

  /** `level` counts spreads, since two modules may spread each other's objects. */
  function property(value: Value, name: string | undefined, level = 0): Value {
    switch (value.kind) {
      case 'either':
        return either(
          value.options.map((each) => property(each, name, level)),
          value.sure,
        );
      case 'array': {
        if (name === undefined) return either(value.items.map(evaluate), false);
        const item = value.items.length > 1 ? value.items[Number(name)] : undefined;
        return item ? evaluate(item) : unknownValue;
      }
      case 'object':
        return level > maxSpreadLevels ? unknownValue : objectProperty(value, name, level);
      case 'module':
        return name === undefined ? unknownValue : imported(value.file, value.from, name);
      case 'json': {
        const isWhole = name === 'default' && value.path.length === 0;
        return isWhole ? value : { ...value, path: [...value.path, name ?? hole] };
      }
      case 'unknown': {
        const { parameter } = value;
        if (!parameter) return value;
        if (parameter.path.length > maxPathLength) return unknownValue;
        return { kind: 'unknown', parameter: { ...parameter, path: [...parameter.path, name] } };
      }
      case 'api':
      case 'translator':
        // Vue's and React's refs are taken for what they hold.
        if (name === 'value' || name === 'current') return value;
        return name === undefined ? unknownValue : libraries[value.library].member(value, name);
      default:
        return unknownValue;
    }
  }

  function callBuiltIn({ callee, args: [first] }: CallTerm): Value | undefined {
    const { object, name } = splitMember(callee) ?? {};
    if (!object || !name) return undefined;
    const whole = object.kind === 'global' && `${object.name}.${name}`;
    if (first && (whole === 'Promise.all' || whole === 'Object.freeze')) return evaluate(first);
    if (name === 'bind' || keepsItems.test(name)) return evaluate(object);
    return name === 'find' ? property(evaluate(object), undefined) : undefined;
  }

  function callValue(callee: Value, term: CallTerm): Value {
    if (callee.kind === 'function') return evaluate(callee.returns);
    if (callee.kind === 'api' || callee.kind === 'translator')
      return libraries[callee.library].call(evaluate, callee, term);
    if (callee.kind !== 'module') return unknownValue;
    // `require('./helper')(…)`.
    const exported = imported(callee.file, callee.from, 'default');
    return exported.kind === 'module' ? unknownValue : callValue(exported, term);
  }

  function call(term: CallTerm): Value {
    const plain = callBuiltIn(term) ?? passThrough(evaluate, term) ?? mergedFiles(evaluate, term);
    if (plain) return plain;
    // An object among the callees is a function's own properties: `View.displayName = …`.
    const results = alternatives(evaluate(term.callee))
      .filter(({ kind }) => kind !== 'object')
      .map((each) => callValue(each, term));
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
        return values.find(isKnown) ?? values[0] ?? unknownValue;
      }
      case 'member':
        return property(evaluate(term.object), term.name);
      case 'call':
        return call(term);
      case 'import':
        return imported(term.file, term.from, term.name);
      case 'global':
        return guessByName(term.name) ?? unknownValue;
      case 'parameter':
        return { kind: 'unknown', parameter: term.parameter };
      default:
        return term;
    }
  }

  function evaluate(term: Term): Value {
    if (term.kind === 'string' || term.kind === 'constant' || term.kind === 'unknown') return term;
    if (term.kind === 'object' || term.kind === 'function' || term.kind === 'concat') return term;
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
