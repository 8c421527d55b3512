/**
 * What a dotted path leads to, whether the names on the way are nested, flat or mixed. A nested name
 * wins. What every object inherits, such as `toString`, is not there.
 */
export function findPath(
  tree: unknown,
  path: string,
  isWanted: (value: unknown) => unknown,
  canEnter: (value: unknown) => unknown,
): unknown {
  if (!canEnter(tree)) return undefined;
  for (let end = -1; end < path.length; ) {
    end = path.indexOf('.', end + 1);
    if (end < 0) end = path.length;
    const name = path.slice(0, end);
    const child: unknown = Object(tree)[name];
    if (child === Object.prototype || (typeof child === 'function' && name in {})) continue;
    const isLast = end === path.length;
    const found = isLast ? child : findPath(child, path.slice(end + 1), isWanted, canEnter);
    if (isWanted(found)) return found;
  }
  return undefined;
}
