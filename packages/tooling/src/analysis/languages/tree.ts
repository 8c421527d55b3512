import { type Node, visitorKeys } from 'oxc-parser';
import { maxDepth, tooDeep } from './limits.js';

export function childrenOf(node: Node): Node[] {
  // `visitorKeys` names the properties that hold nodes.
  const properties = node as unknown as Record<string, Node | (Node | null)[] | null>;
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const value = properties[key];
    if (Array.isArray(value)) {
      for (const each of value) if (each) children.push(each);
    } else if (value) children.push(value);
  }
  return children;
}

/** Visits each node, in no set order and without recursion. `false` skips a node's children. */
export function forEachNode(root: Node, visit: (node: Node, depth: number) => unknown): void {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++)
    level = level.filter((node) => visit(node, depth) !== false).flatMap(childrenOf);
}

/** Throws if a tree that the parser gave is deeper than the limit. */
export function checkDepth(root: Node): void {
  forEachNode(root, (node, depth) => {
    if (depth > maxDepth) throw tooDeep(node.start);
    // A level takes a character at least, so nearly all nodes are too short to be looked into.
    return depth + node.end - node.start > maxDepth;
  });
}
