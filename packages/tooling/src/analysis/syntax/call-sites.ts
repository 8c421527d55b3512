import type { CallExpression, JSXElement, JSXFragment, Node, TSTypeReference } from 'oxc-parser';
import { propsOf, type Surroundings, termOf } from './expressions.js';
import type { CallFilter, CallSite } from './facts.js';
import { isSelector, nameOf } from './literals.js';
import type { Scope } from './scope.js';
import { member, type Term, text, unknown } from './term.js';
import { typeTerm } from './types.js';

export type CallNode = CallExpression | JSXElement | TSTypeReference;

interface Context {
  scope: Scope;
  around: Surroundings;
  filter: CallFilter;
}

const isParameter = (term: Term | undefined): boolean =>
  term?.kind === 'parameter' || (term?.kind === 'first' && isParameter(term.options[0]));

/** `t`, or `{ translate: t }`. */
function holdsT(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 't';
  return (
    node.type === 'ObjectExpression' &&
    node.properties.some((each) => each.type === 'Property' && holdsT(each.value))
  );
}

const isFunction = ({ type }: Node): boolean =>
  type === 'ArrowFunctionExpression' || type === 'FunctionExpression';

/** Whether a call of a function that is known only as a value could be given a key or a translator. */
const hasKeyOrT = (args: Node[]): boolean =>
  args.some(holdsT) ||
  (args[0] !== undefined && !isFunction(args[0]) && args[0].type !== 'ObjectExpression');

/** The name of a callee that is worth a look. Most methods can be told at a glance to take no key. */
function calledName(callee: Node, context: Context, args: Node[] = []): string | undefined {
  if (callee.type === 'TSNonNullExpression') return calledName(callee.expression, context, args);
  if (callee.type === 'Identifier') return callee.name;
  if (callee.type === 'CallExpression' || callee.type === 'AwaitExpression') return '()';
  // Compilers write `(0, i18next.t)(key)`.
  if (callee.type === 'SequenceExpression') return '()';
  if (callee.type !== 'MemberExpression') return undefined;
  const { object } = callee;
  const name = nameOf(callee.property, callee.computed) ?? '';
  if (/^(rich|html|list|value|current)$/.test(name) && calledName(object, context) === 't')
    return 't';
  if (context.filter.methods.has(name) || args.some(holdsT)) return name;
  // `props.translate(key)`.
  if (object.type !== 'Identifier' || name in Array.prototype || name in String.prototype)
    return undefined;
  return isParameter(context.scope.lookUp(object.name)) ? name : undefined;
}

const iterates = /^(map|flatMap|forEach|from|mapValues)$/;

function mayTakeKeys(callee: Term, name: string, { filter }: Context): boolean {
  if (filter.isKnownName(name)) return true;
  if (callee.kind === 'import') return callee.from !== 'react';
  return callee !== unknown && callee.kind !== 'global';
}

function elementSite(node: JSXElement, context: Context): CallSite | undefined {
  const { scope, around } = context;
  const { name: tag, attributes } = node.openingElement;
  const name = tag.type === 'JSXMemberExpression' ? tag.property.name : String(tag.name);
  if (tag.type !== 'JSXMemberExpression' && /^[a-z]/.test(name)) return undefined;
  const callee = termOf(tag, scope, around);
  const isTrans =
    name === 'Trans' ||
    (callee.kind === 'import' && callee.name === 'Trans') ||
    attributes.some((each) => each.type === 'JSXAttribute' && each.name.name === 'i18nKey');
  const [child, other] = node.children;
  const hasText = child !== undefined && !other && child.type !== 'JSXElement';
  if (!isTrans && !hasText && attributes.length === 0) return undefined;
  const args = [propsOf(node, scope, around, isTrans || hasText)];
  if (isTrans) {
    const values: Term = {
      kind: 'object',
      properties: new Map(),
      spreads: objectsIn(node, context),
    };
    args.push(values, { kind: 'array', items: childTerms(node, context) });
  }
  return {
    callee,
    name,
    args,
    form: 'element',
    head: node.start,
    start: node.start,
    end: node.end,
  };
}

/** The objects among an element's children at any depth, as in `<b>{{ name }}</b>`. */
function objectsIn({ children }: JSXElement | JSXFragment, context: Context): Term[] {
  return children.flatMap((child) => {
    if (child.type === 'JSXElement' || child.type === 'JSXFragment')
      return objectsIn(child, context);
    if (child.type !== 'JSXExpressionContainer') return [];
    const term = termOf(child, context.scope, context.around);
    return term.kind === 'object' ? term : [];
  });
}

/** One term for each child as React counts them. An element is an empty array. */
function childTerms({ children }: JSXElement, { scope, around }: Context): Term[] {
  return children.flatMap((child): Term | Term[] => {
    if (child.type === 'JSXText')
      return child.value.trim() || !child.value.includes('\n') ? text(child.value) : [];
    if (child.type !== 'JSXExpressionContainer') return { kind: 'array', items: [] };
    return child.expression.type === 'JSXEmptyExpression' ? [] : termOf(child, scope, around);
  });
}

/** `keys.map(t)`, `Array.from(keys, t)` and `_.map(keys, t)` call `t` with each item. */
function callbackSite(node: CallExpression, context: Context): CallSite | undefined {
  const { callee: method } = node;
  const [first, second] = node.arguments;
  if (method.type !== 'MemberExpression') return undefined;
  if (!iterates.test(nameOf(method.property, method.computed) ?? '')) return undefined;
  const isSecond = second && second.type !== 'ThisExpression';
  const [items, callback] = isSecond ? [first, second] : [method.object, first];
  const name = callback && calledName(callback, context);
  if (!callback || !name) return undefined;
  const callee = termOf(callback, context.scope, context.around);
  if (!mayTakeKeys(callee, name, context)) return undefined;
  const args = [member(termOf(items, context.scope, context.around))];
  const { start, end } = callback;
  return { callee, name, args, form: 'call', head: start, start, end };
}

export function callSiteOf(node: CallNode, context: Context): CallSite | undefined {
  if (node.type === 'JSXElement') return elementSite(node, context);
  const { scope, around } = context;
  const { start: head, end } = node;
  if (node.type === 'TSTypeReference') {
    if (!node.typeArguments) return undefined;
    const callee = typeTerm(node.typeName, scope, around.file);
    if (!mayTakeKeys(callee, nameOf(node.typeName, false) ?? '', context)) return undefined;
    const args = node.typeArguments.params.map((each) => typeTerm(each, scope, around.file));
    return { callee, name: '', args, form: 'type', head, start: head, end };
  }
  const [first] = node.arguments;
  const callback = first && callbackSite(node, context);
  if (callback) return callback;
  const name = calledName(node.callee, context, node.arguments);
  // `init()` and `createInstance()` say something without arguments too.
  if (!name || (!first && !/^(init|createInstance)$/.test(name))) return undefined;
  const callee = termOf(node.callee, scope, around);
  if (!mayTakeKeys(callee, name, context)) return undefined;
  const isNamed =
    callee.kind === 'import' ||
    callee.kind === 'function' ||
    context.filter.methods.has(name) ||
    context.filter.isKnownName(name);
  if (!isNamed && !hasKeyOrT(node.arguments) && !(first && isSelector(first))) return undefined;
  const args = node.arguments.map((each) => termOf(each, scope, around));
  return { callee, name, args, form: 'call', head, start: first?.start ?? head, end };
}
