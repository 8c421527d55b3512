// Where translators go. One that is handed to the app's own function makes that function's parameter
// a translator. One that goes where it cannot be followed may be asked for any key in its reach.
import { isFramework } from '../libraries/frameworks.js';
import { libraries } from '../libraries/index.js';
import { type KeyUse, plainUse, type Site } from '../libraries/key-use.js';
import type { CallSite } from '../syntax/facts.js';
import { type Parameter, placeOf, type Term, unknown } from '../syntax/term.js';
import {
  alternatives,
  type Evaluate,
  type Translator,
  unknownTranslator,
  type Value,
} from '../values/value.js';
import { parameterId } from './arguments.js';

/** A translator, or a parameter that may turn out to be one, among a call's arguments. */
interface Passed {
  value: Translator | Parameter;
  index: number;
  /** The properties that hold it. */
  path: string[];
}

const maxDepth = 2;

/** A receiver's calls of a name like this are found wherever it is. */
const isUsualName = (name = ''): boolean => name === 't' || name === '$t';

export function handover(evaluate: Evaluate, site: Site, t: Translator, reason: string): KeyUse {
  // The calls that are not seen may name any namespace.
  const seen = { ...t, traced: t.traced && Boolean(libraries[t.library].hasScopes) };
  return { ...plainUse(evaluate, site, seen, unknown), form: 'handover', isOpen: true, reason };
}

function findPassed(
  evaluate: Evaluate,
  term: Term,
  index: number,
  path: string[],
  into: Passed[],
): void {
  if (term.kind === 'string' || term.kind === 'constant' || term.kind === 'function') return;
  if (term.kind === 'object') {
    if (path.length < maxDepth)
      for (const [name, inner] of term.properties)
        findPassed(evaluate, inner, index, [...path, name], into);
    return;
  }
  if (term.kind === 'concat' || term.kind === 'array' || term.kind === 'unknown') return;
  for (const value of alternatives(evaluate(term))) {
    if (value.kind === 'translator' && value.takes === 'key') into.push({ value, index, path });
    else if (value.kind === 'unknown' && value.parameter)
      into.push({ value: value.parameter, index, path });
  }
}

export class Handovers {
  readonly #evaluate: Evaluate;
  /** The `placeOf` each method of a name. */
  readonly #methods: ReadonlyMap<string, string[]>;
  /** The parameters that are known to be given a translator. */
  readonly #translators = new Set<string>();
  /** What to do if a parameter turns out to be one. */
  readonly #waiting = new Map<string, (() => void)[]>();
  readonly uses: KeyUse[] = [];

  constructor(evaluate: Evaluate, methods: ReadonlyMap<string, string[]>) {
    this.#methods = methods;
    this.#evaluate = evaluate;
  }

  /** Runs `action` if the parameter is, or later turns out to be, a translator. */
  whenTranslator(parameter: Parameter, action: () => void): void {
    const id = parameterId(parameter);
    if (this.#translators.has(id) || isUsualName(parameter.path.at(-1))) action();
    else if (!this.#waiting.get(id)?.push(action)) this.#waiting.set(id, [action]);
  }

  markTranslator(parameter: Parameter): void {
    const id = parameterId(parameter);
    if (this.#translators.has(id)) return;
    this.#translators.add(id);
    for (const action of this.#waiting.get(id) ?? []) action();
  }

  #whenGiven(value: Passed['value'], action: (t: Translator) => void): void {
    if ('kind' in value) action(value);
    else this.whenTranslator(value, () => action(unknownTranslator));
  }

  /** Follows the translators among the arguments of a call that is no library's. */
  noteCall(site: Site, call: CallSite, callee: Value): void {
    const from = callee.kind === 'unknown' ? callee.origin?.from : undefined;
    if (call.form === 'type' || (from && isFramework(from) && call.form === 'call')) return;
    const passed: Passed[] = [];
    for (const [index, term] of call.args.entries())
      findPassed(this.#evaluate, term, index, [], passed);
    // A method of an object that is not known may be any of that name.
    const isMethod = from === undefined && (call.isAnyMethod || call.callee.kind === 'member');
    const owners =
      callee.kind === 'function'
        ? [placeOf(callee)]
        : isMethod
          ? (this.#methods.get(call.name) ?? [])
          : [];
    for (const { value, index, path } of passed) {
      for (const owner of owners)
        this.#whenGiven(value, () => this.markTranslator({ owner, index, path }));
      // A property that is called `t` is found wherever it is read. A package's calls are never seen.
      const name = path.at(-1);
      if (owners.length > 0 || (from === undefined && isUsualName(name))) continue;
      const receiver = from ? `"${from}"` : name ? `${call.name} as "${name}"` : call.name;
      const reason = `A translator is handed to ${receiver}, whose calls of it cannot be seen`;
      this.#whenGiven(value, (t) => this.uses.push(handover(this.#evaluate, site, t, reason)));
    }
  }

  /** `this.translate = t`. */
  noteStore(site: Site, name: string, value: Term): void {
    if (isUsualName(name)) return;
    const passed: Passed[] = [];
    findPassed(this.#evaluate, value, 0, [name], passed);
    for (const { value, path } of passed) {
      if (isUsualName(path.at(-1))) continue;
      const reason = `A translator is stored as "${path.at(-1)}", and its calls there cannot be seen`;
      this.#whenGiven(value, (t) => this.uses.push(handover(this.#evaluate, site, t, reason)));
    }
  }
}
