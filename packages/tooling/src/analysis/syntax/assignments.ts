// A variable may hold whatever is assigned to it, or to a part of it, anywhere in its file.
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { bindPattern } from './declarations.js';
import { type Surroundings, termOf } from './expressions.js';
import type { ModuleFacts } from './facts.js';
import { nameOf } from './literals.js';
import type { Scope } from './scope.js';
import { member, type Term, unknown } from './term.js';

/** Gives `a` in `a.b.c = value` the further value `{ b: { c: value } }`. */
function assignInside(target: Node, value: () => Term, scope: Scope): void {
  if (target.type === 'Identifier') scope.assign(target.name, value);
  if (target.type !== 'MemberExpression') return;
  const name = nameOf(target.property, target.computed);
  const outer = (): Term =>
    name === undefined
      ? { kind: 'object', properties: new Map(), spreads: [], rest: value() }
      : { kind: 'object', properties: new Map([[name, value()]]), spreads: [] };
  assignInside(target.object, outer, scope);
}

export function applyAssignment(
  node: AssignmentExpression,
  scope: Scope,
  around: Surroundings,
): void {
  const keepsValue = /^(=|\|\|=|\?\?=)$/.test(node.operator);
  const value = (): Term => (keepsValue ? termOf(node.right, scope, around) : unknown);
  if (node.left.type === 'MemberExpression') assignInside(node.left, value, scope);
  else bindPattern(node.left, value, scope, around, (name, part) => scope.assign(name, part));
}

/** Whether a call adds to an array or an object: `items.push(…)` or `Object.assign(items, …)`. */
export function isMutation({ callee }: CallExpression): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const name = nameOf(callee.property, callee.computed);
  return name === 'push' || name === 'unshift' || name === 'splice' || name === 'assign';
}

export function applyMutation(node: CallExpression, scope: Scope, around: Surroundings): void {
  if (node.callee.type !== 'MemberExpression') return;
  const { object, property } = node.callee;
  const [first, ...rest] = node.arguments;
  const item = (each: Node): Term =>
    each.type === 'SpreadElement'
      ? member(termOf(each.argument, scope, around))
      : termOf(each, scope, around);
  if (nameOf(property, false) === 'assign') {
    if (first) for (const each of rest) assignInside(first, () => item(each), scope);
    return;
  }
  const added = node.arguments.slice(nameOf(property, false) === 'splice' ? 2 : 0);
  if (added.length > 0)
    assignInside(object, () => ({ kind: 'array', items: added.map(item) }), scope);
}

/** Notes `this.translate = t`, after which the value is out of sight. */
export function noteStore(
  { left, right }: AssignmentExpression,
  scope: Scope,
  around: Surroundings,
  into: ModuleFacts,
): void {
  if (left.type !== 'MemberExpression' || right.type === 'Literal') return;
  const name = nameOf(left.property, left.computed) ?? '';
  const owner = nameOf(left.object, false);
  // Exports and refs are followed.
  if (owner === 'exports' || /^(exports|value|current)$/.test(name)) return;
  into.stores.push({ name, value: termOf(right, scope, around), offset: right.start });
}
