import type { Node } from 'oxc-parser';
import type { ModuleFacts } from './facts.js';
import { nameOf } from './literals.js';

/** `process.env` or `import.meta.env`. */
function isEnvObject(node: Node | null): boolean {
  if (node?.type !== 'MemberExpression' || nameOf(node.property, node.computed) !== 'env')
    return false;
  const { object } = node;
  return (
    object.type === 'MetaProperty' || (object.type === 'Identifier' && object.name === 'process')
  );
}

function note(key: Node, computed: boolean, into: ModuleFacts['envReads']): void {
  const name = nameOf(key, computed);
  if (name) into.push({ name, offset: key.start });
}

/** Notes `process.env.NAME` and `const { NAME } = process.env`, but no write to a variable. */
export function noteEnvReads(node: Node, parent: Node, into: ModuleFacts['envReads']): void {
  if (node.type === 'MemberExpression' && isEnvObject(node.object)) {
    const isWritten =
      (parent.type === 'AssignmentExpression' && parent.left === node) ||
      (parent.type === 'UnaryExpression' && parent.operator === 'delete') ||
      (parent.type === 'CallExpression' && parent.callee === node);
    if (!isWritten) note(node.property, node.computed, into);
  } else if (
    node.type === 'VariableDeclarator' &&
    node.id.type === 'ObjectPattern' &&
    isEnvObject(node.init)
  ) {
    for (const each of node.id.properties)
      if (each.type === 'Property') note(each.key, each.computed, into);
  }
}
