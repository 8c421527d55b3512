import type { Variable } from '../schema/schema.js';
import { masked, printAs } from './mask.js';
import type { Store } from './store.js';

type Group = Map<string, Node>;
type Node = Variable | Group;

/** The twin of the type `Merge`: groups join, and otherwise the later entry wins. */
function buildTree(variables: readonly Variable[]): Group {
  const root: Group = new Map();
  for (const variable of variables) {
    const paths = [...(variable.replaces ?? []), variable].map(({ path }) => path);
    for (const path of paths) insert(root, path, variable);
  }
  return root;
}

function insert(root: Group, path: readonly string[], variable: Variable): void {
  let group = root;
  for (const [depth, key] of path.entries()) {
    const present = group.get(key);
    const inner: Group = present instanceof Map ? present : new Map();
    group.set(key, depth === path.length - 1 ? variable : inner);
    group = inner;
  }
}

const variablesIn = (node: Node): Variable[] =>
  node instanceof Map ? [...node.values()].flatMap(variablesIn) : [node];

/** A new object at each call, since clients such as mailers write to their options. */
function readGroup(store: Store, group: Group): object {
  const values: Record<string, unknown> = {};
  for (const [key, node] of group) {
    let value = node instanceof Map ? readGroup(store, node) : store.value(node);
    // Printers that pass over `printAs`, such as `console.dir`, do not call getters.
    const property =
      node instanceof Map || !node.spec.secret
        ? { value, writable: true }
        : { get: () => value, set: (next: unknown) => (value = next) };
    Object.defineProperty(values, key, { ...property, enumerable: true, configurable: true });
  }
  return printAs(values, () => {
    const isHidden = (node: Node | undefined) =>
      node && !(node instanceof Map) && store.isHidden(node);
    return Object.fromEntries(
      Object.entries(values).map(([key, value]) => [
        key,
        value !== undefined && isHidden(group.get(key)) ? masked : value,
      ]),
    );
  });
}

export function createConfigReader(store: Store): (path: string) => unknown {
  let root: Group | undefined;
  return (path) => {
    root ??= buildTree(store.schema.variables);
    let node: Node | undefined = root;
    for (const key of path.split('.')) node = node instanceof Map ? node.get(key) : undefined;
    if (!node) throw new TypeError(`The env schema has nothing at ${path}.`);
    if (!(node instanceof Map)) return store.value(node);
    store.require(variablesIn(node));
    return readGroup(store, node);
  };
}
