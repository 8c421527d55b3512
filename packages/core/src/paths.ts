/** Paths follow objects this many levels down. What lies deeper counts as one leaf. */
type MaxDepth = 12;
const maxDepth: MaxDepth = 12;

type Atom = readonly unknown[] | Date | RegExp | Map<unknown, unknown> | Set<unknown> | Callable;
type Callable = (...args: never) => unknown;
type Name = string | number;

/** An optional group is still a group. */
type Present<Value> = [Value] extends [null | undefined] ? Value : NonNullable<Value>;

type Walk<Tree, WithGroups, Depth extends unknown[]> = {
  [Key in keyof Tree & Name]: Step<`${Key}`, Present<Tree[Key]>, WithGroups, [...Depth, 0]>;
}[keyof Tree & Name];

type Step<Key extends string, Value, WithGroups, Depth extends unknown[]> = Value extends Atom
  ? Key
  : Value extends object
    ? Depth['length'] extends MaxDepth
      ? Key
      : (WithGroups extends true ? Key : never) | `${Key}.${Walk<Value, WithGroups, Depth>}`
    : Key;

/**
 * The dotted path of every nested object and leaf, up to 12 levels deep. Arrays and dates are
 * leaves.
 * @example
 * type Path = Paths<{ smtp: { port: number } }>; // 'smtp' | 'smtp.port'
 */
export type Paths<Tree> = Walk<Tree, true, []> & string;

/**
 * The dotted path of every leaf, up to 12 levels deep. Arrays and dates are leaves.
 * @example
 * type Path = Leaves<{ smtp: { port: number } }>; // 'smtp.port'
 */
export type Leaves<Tree> = Walk<Tree, false, []> & string;

function isGroup(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    ![Array, Date, RegExp, Map, Set].some((atom) => value instanceof atom)
  );
}

function walk(tree: object, withGroups: boolean, depth: number): string[] {
  return Object.entries(tree).flatMap(([key, value]) => {
    if (!isGroup(value) || depth === maxDepth) return key;
    const below = walk(value, withGroups, depth + 1).map((path) => `${key}.${path}`);
    return withGroups ? [key, ...below] : below;
  });
}

/**
 * Lists the dotted path of every nested object and leaf, up to 12 levels deep.
 * @example
 * paths({ smtp: { port: 25 } }); // ['smtp', 'smtp.port']
 */
export function paths<Tree extends object>(tree: Tree): Paths<Tree>[] {
  // The compiler cannot follow `walk` into `Walk`.
  return walk(tree, true, 1) as Paths<Tree>[];
}

/**
 * Lists the dotted path of every leaf, up to 12 levels deep. Arrays and dates are leaves.
 * @example
 * leaves({ smtp: { port: 25 } }); // ['smtp.port']
 */
export function leaves<Tree extends object>(tree: Tree): Leaves<Tree>[] {
  // The compiler cannot follow `walk` into `Walk`.
  return walk(tree, false, 1) as Leaves<Tree>[];
}
