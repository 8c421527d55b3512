import type { Node } from 'oxc-parser';
import type { ModuleFacts } from './facts.js';
import { nameOf, patternOf } from './literals.js';
import { hole } from './term.js';

/** `process`, also as a member of `globalThis`, and its like in other runtimes. */
function isRuntime(node: Node | null): boolean {
  if (node?.type === 'MetaProperty') return true;
  if (node?.type === 'MemberExpression') return nameOf(node.property, node.computed) === 'process';
  return node?.type === 'Identifier' && (node.name === 'process' || node.name === 'Bun');
}

/** `process.env` or `import.meta.env`. */
const isEnvObject = (node: Node | null): boolean =>
  node?.type === 'MemberExpression' &&
  nameOf(node.property, node.computed) === 'env' &&
  isRuntime(node.object);

function note(key: Node, computed: boolean, into: ModuleFacts['envReads']): void {
  const name = nameOf(key, computed) ?? patternOf(key);
  if (name) into.push({ name, offset: key.start });
}

/** Whether the parent takes single variables from the object, and lets it go no further. */
const picksFrom = (node: Node, parent: Node): boolean =>
  (parent.type === 'MemberExpression' && parent.object === node) ||
  (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern');

/**
 * Notes `process.env.NAME` and `const { NAME } = process.env`, but no write to a variable. A name
 * that is computed has holes, and is one hole where the whole object is handed on.
 */
export function noteEnvReads(node: Node, parent: Node, into: ModuleFacts['envReads']): void {
  const whole = (): unknown => into.push({ name: hole, offset: node.start });
  if (isEnvObject(node)) {
    if (!picksFrom(node, parent)) whole();
  } else if (node.type === 'MemberExpression' && isEnvObject(node.object)) {
    const isWritten =
      (parent.type === 'AssignmentExpression' && parent.left === node) ||
      (parent.type === 'UnaryExpression' && parent.operator === 'delete') ||
      (parent.type === 'CallExpression' && parent.callee === node);
    if (!isWritten) note(node.property, node.computed, into);
  } else if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') {
    for (const each of node.id.properties) {
      const key = each.type === 'Property' ? each : undefined;
      if (isEnvObject(node.init)) {
        if (key) note(key.key, key.computed, into);
        else whole();
      } else if (key && isRuntime(node.init) && nameOf(key.key, key.computed) === 'env') whole();
    }
  }
}
