import type {
  CallExpression,
  JSXElement,
  JSXFragment,
  NewExpression,
  Node,
  TSTypeReference,
} from 'oxc-parser';
import { childrenOf } from './children.js';
import { propsOf, type Surroundings, termOf } from './expressions.js';
import type { CallFilter, CallSite } from './facts.js';
import { isSelector, nameOf } from './literals.js';
import type { Scope } from './scope.js';
import { member, splitMember, type Term, text, unknown } from './term.js';
import { typeTerm } from './types.js';

export type CallNode = CallExpression | NewExpression | JSXElement | TSTypeReference;

interface Context {
  scope: Scope;
  around: Surroundings;
  filter: CallFilter;
}

const isParameter = (term: Term | undefined): boolean =>
  term?.kind === 'parameter' || (term?.kind === 'first' && isParameter(term.options[0]));

/** Whether a value is made by a function of a library, as in `const { t: say } = useTranslation()`. */
function comesFromLibrary(term: Term | undefined, filter: CallFilter): boolean {
  if (term?.kind === 'first') return comesFromLibrary(term.options[0], filter);
  if (term?.kind === 'member') return term.name === 't' || comesFromLibrary(term.object, filter);
  const callee = term?.kind === 'call' ? term.callee : undefined;
  const name = callee && 'name' in callee ? callee.name : undefined;
  return name !== undefined && (filter.methods.has(name) || filter.isKnownName(name));
}

/** `t`, or `{ translate: t }`. An import may be one under any name. */
function holdsT(node: Node, context: Context): boolean {
  if (node.type === 'ObjectExpression')
    return node.properties.some((each) => each.type === 'Property' && holdsT(each.value, context));
  if (node.type === 'MemberExpression') return nameOf(node.property, node.computed) === 't';
  if (node.type !== 'Identifier') return false;
  if (node.name === 't') return true;
  const term = context.scope.lookUp(node.name);
  return term.kind === 'import' || comesFromLibrary(term, context.filter);
}

const isFunction = ({ type }: Node): boolean =>
  type === 'ArrowFunctionExpression' || type === 'FunctionExpression';

const mayBeKey = (node: Node | undefined): boolean =>
  node !== undefined && !isFunction(node) && node.type !== 'ObjectExpression';

const builtInMethods = new Set(
  [Array, String, Object].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);

const isBuiltInMethod = (name: string): boolean => builtInMethods.has(name);

/** The name of a callee that is worth a look. Most methods can be told at a glance to take no key. */
function calledName(callee: Node, context: Context): string | undefined {
  if (callee.type === 'TSNonNullExpression') return calledName(callee.expression, context);
  if (callee.type === 'Identifier') return callee.name;
  if (callee.type === 'CallExpression' || callee.type === 'AwaitExpression') return '()';
  // Compilers write `(0, i18next.t)(key)`.
  if (callee.type === 'SequenceExpression') return '()';
  if (callee.type !== 'MemberExpression') return undefined;
  const { object } = callee;
  const name = nameOf(callee.property, callee.computed) ?? '';
  if (
    /^(rich|html|list|raw|markup|value|current)$/.test(name) &&
    calledName(object, context) === 't'
  )
    return 't';
  if (context.filter.methods.has(name)) return name;
  // `props.translate(key)`.
  if (object.type !== 'Identifier' || isBuiltInMethod(name)) return undefined;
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
    ...(isTrans && { children: childrenOf(node, (each) => termOf(each, scope, around)) }),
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
  const callback =
    node.type === 'CallExpression' && node.arguments[0] && callbackSite(node, context);
  return callback || plainSite(node, context);
}

function plainSite(node: CallExpression | NewExpression, context: Context): CallSite | undefined {
  const { scope, around, filter } = context;
  const [first] = node.arguments;
  const usualName = calledName(node.callee, context);
  const method =
    node.callee.type === 'MemberExpression'
      ? nameOf(node.callee.property, node.callee.computed)
      : undefined;
  const name = usualName ?? method ?? '';
  // `init()` and `createInstance()` say something without arguments too.
  if (!first && !/^(init|createInstance)$/.test(name)) return undefined;
  if (!usualName && isBuiltInMethod(name)) return undefined;
  const callee = termOf(node.callee, scope, around);
  const isBuiltIn = (splitMember(callee)?.object ?? callee).kind === 'global';
  const isNamed =
    callee.kind === 'import' ||
    callee.kind === 'function' ||
    filter.methods.has(name) ||
    filter.isKnownName(name);
  const mayTakeKey =
    mayTakeKeys(callee, usualName ?? '', context) &&
    (usualName !== undefined || !isBuiltIn) &&
    (isNamed || mayBeKey(first) || (first !== undefined && isSelector(first)));
  if (!mayTakeKey && (isBuiltIn || !node.arguments.some((each) => holdsT(each, context))))
    return undefined;
  const args = node.arguments.map((each) => termOf(each, scope, around));
  const { start: head, end } = node;
  return {
    callee,
    name,
    args,
    form: 'call',
    isAnyMethod: !usualName,
    head,
    start: first?.start ?? head,
    end,
  };
}
