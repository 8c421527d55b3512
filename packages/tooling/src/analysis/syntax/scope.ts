import { type Term, unknown } from './term.js';

/** A name's values. They are worked out after the walk, when every declaration is known. */
interface Binding {
  values: (() => Term)[];
  term?: Term;
}

export class Scope {
  readonly parent: Scope | undefined;
  /** The nearest function or the module, where a `var` is declared. */
  readonly owner: Scope;
  #bindings: Map<string, Binding> | undefined;

  constructor(parent?: Scope, isFunction = false) {
    this.parent = parent;
    this.owner = parent && !isFunction ? parent.owner : this;
  }

  /** A name that is declared without a value has only what is assigned to it. */
  declare(name: string, value?: () => Term): void {
    this.#bindings ??= new Map();
    this.#bindings.set(name, { values: value ? [value] : [] });
  }

  declares(name: string): boolean {
    return this.#bindings?.has(name) ?? false;
  }

  #find(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const binding = scope.#bindings?.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  assign(name: string, value: () => Term): void {
    this.#find(name)?.values.push(value);
  }

  lookUp(name: string): Term {
    const binding = this.#find(name);
    if (!binding)
      return name === 'undefined'
        ? { kind: 'constant', value: undefined }
        : { kind: 'global', name };
    if (binding.term) return binding.term;
    // What a definition finds if it refers to itself.
    binding.term = unknown;
    const options = binding.values.map((value) => value());
    binding.term =
      options.length > 1 ? { kind: 'either', options, sure: false } : (options[0] ?? unknown);
    return binding.term;
  }
}
