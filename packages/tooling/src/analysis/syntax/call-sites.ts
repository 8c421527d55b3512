import type { CallExpression, JSXElement, Node, TSTypeReference } from 'oxc-parser';
import { guessByName, methodNames } from '../libraries/libraries.js';
import { propsOf, type Surroundings, termOf } from './expressions.js';
import { nameOf } from './literals.js';
import type { Scope } from './scope.js';
import { type CallSite, member, type Term, unknown } from './term.js';
import { typeTerm } from './types.js';

export type CallNode = CallExpression | JSXElement | TSTypeReference;

function calledName(callee: Node): string | undefined {
  if (callee.type === 'TSNonNullExpression') return calledName(callee.expression);
  if (callee.type === 'Identifier') return callee.name;
  if (callee.type === 'CallExpression' || callee.type === 'AwaitExpression') return '()';
  const name =
    callee.type === 'MemberExpression' ? nameOf(callee.property, callee.computed) : undefined;
  const isOnT = callee.type === 'MemberExpression' && calledName(callee.object) === 't';
  if (isOnT && /^(rich|html|list)$/.test(name ?? '')) return 't';
  return name && methodNames.has(name) ? name : undefined;
}

/** Most calls can be told at a glance to take no key, and are not kept. */
function mayTakeKeys(callee: Term, name: string): boolean {
  if (name === 't' || name === '$t') return true;
  if (callee.kind === 'global') return guessByName(name).kind !== 'unknown';
  if (callee.kind === 'import') return callee.from !== 'react';
  if (callee.kind === 'function') return callee.parameters.some((type) => type !== unknown);
  return callee !== unknown;
}

function elementSite(node: JSXElement, scope: Scope, around: Surroundings): CallSite | undefined {
  const { name: tag, attributes } = node.openingElement;
  const name = tag.type === 'JSXMemberExpression' ? tag.property.name : String(tag.name);
  const callee = termOf(tag, scope, around);
  const isTrans =
    name === 'Trans' ||
    (callee.kind === 'import' && callee.name === 'Trans') ||
    attributes.some((each) => each.type === 'JSXAttribute' && each.name.name === 'i18nKey');
  if (!isTrans) return undefined;
  return { callee, name, args: [propsOf(node, scope, around)], start: node.start, end: node.end };
}

/** `keys.map(t)`, `Array.from(keys, t)` and `_.map(keys, t)` call `t` with each item. */
function callbackSite(
  { callee: method, arguments: [first, second] }: CallExpression,
  scope: Scope,
  around: Surroundings,
): CallSite | undefined {
  if (method.type !== 'MemberExpression') return undefined;
  if (
    !/^(map|flatMap|forEach|from|mapValues)$/.test(nameOf(method.property, method.computed) ?? '')
  )
    return undefined;
  const isSecond = second && second.type !== 'ThisExpression';
  const [items, callback] = isSecond ? [first, second] : [method.object, first];
  const name = callback && calledName(callback);
  if (!callback || !name) return undefined;
  const callee = termOf(callback, scope, around);
  if (!mayTakeKeys(callee, name)) return undefined;
  const args = [member(termOf(items, scope, around))];
  return { callee, name, args, start: callback.start, end: callback.end };
}

export function callSiteOf(
  node: CallNode,
  scope: Scope,
  around: Surroundings,
): CallSite | undefined {
  if (node.type === 'JSXElement') return elementSite(node, scope, around);
  const { start, end } = node;
  if (node.type === 'TSTypeReference') {
    const callee = typeTerm(node.typeName, scope, around.file);
    if (!node.typeArguments || !mayTakeKeys(callee, '')) return undefined;
    const args = node.typeArguments.params.map((each) => typeTerm(each, scope, around.file));
    return { callee, name: '', args, start, end };
  }
  const [first] = node.arguments;
  const name = first && calledName(node.callee);
  if (!first) return undefined;
  if (!name) return callbackSite(node, scope, around);
  const callee = termOf(node.callee, scope, around);
  if (!mayTakeKeys(callee, name)) return undefined;
  const args = node.arguments.map((each) => termOf(each, scope, around));
  return { callee, name, args, start: first.start, end };
}
