/**
 * The type at a dotted path, or `undefined` if there is none. A property name can contain dots. If
 * both `{ a: { b } }` and `{ "a.b" }` exist, the nested one wins.
 * @example
 * type Port = Get<{ smtp: { port: number } }, 'smtp.port'>; // number
 */
export type Get<Tree, Path extends string> = string extends Path
  ? unknown
  : Tree extends object
    ? Path extends unknown
      ? Unbox<Find<Tree, Path, ''>>
      : never
    : undefined;

type Unbox<Found> = Found extends [infer Value] ? Value : undefined;

/** Gives `[value]`, or `null` where the path leads nowhere. */
type Find<Tree, Path extends string, Taken extends string> = Tree extends object
  ? Path extends `${infer Head}.${infer Rest}`
    ? Into<Own<Tree, `${Taken}${Head}`>, Rest> extends infer Found
      ? Found extends [unknown]
        ? Found
        : Find<Tree, Rest, `${Taken}${Head}.`>
      : never
    : Own<Tree, `${Taken}${Path}`>
  : null;

type Into<Child, Path extends string> = Child extends [infer Tree] ? Find<Tree, Path, ''> : null;

type Own<Tree, Key extends string> = Key extends keyof Tree
  ? [Tree[Key]]
  : Key extends `${infer Index extends number & keyof Tree}`
    ? [Tree[Index]]
    : null;

/** The search behind `get`, which passes over values that `accept` refuses. */
export function find(tree: unknown, path: string, accept: (value: unknown) => unknown): unknown {
  if (typeof tree !== 'object' || !tree) return undefined;
  for (let dot = -1; dot < path.length; ) {
    dot = `${path}.`.indexOf('.', dot + 1);
    const name = path.slice(0, dot);
    if (Object.hasOwn(tree, name)) {
      // `hasOwn` does not narrow.
      const child = (tree as Record<string, unknown>)[name];
      const found = dot < path.length ? find(child, path.slice(dot + 1), accept) : child;
      if (found !== undefined && accept(found)) return found;
    }
  }
  return undefined;
}

/**
 * Returns the value at a dotted path, or `undefined` if there is none. It reads only own
 * properties.
 * @example
 * get({ smtp: { port: 25 } }, 'smtp.port'); // 25
 */
export function get<Tree, Path extends string>(tree: Tree, path: Path): Get<Tree, Path> {
  // The compiler cannot follow `find` into `Find`.
  return find(tree, path, () => true) as Get<Tree, Path>;
}
