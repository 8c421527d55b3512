// Builders for the nodes that join a component's scripts and expressions into one program.
import type {
  BindingPattern,
  Expression,
  ExpressionStatement,
  JSXAttributeItem,
  JSXAttributeValue,
  JSXChild,
  JSXElement,
  JSXElementName,
  JSXExpressionContainer,
  ObjectExpression,
  ParamPattern,
  Statement,
  StringLiteral,
  VariableDeclaration,
} from 'oxc-parser';
import type { Range } from '../parsed-source.js';

export const rangeOf = ({ start, end }: Range): Range => ({ start, end });

/** The place of a node that stands for no text. */
export const pointAt = (offset: number): Range => ({ start: offset, end: offset });

export interface Name extends Range {
  type: 'Identifier';
  name: string;
}

export const identifier = (name: string, at: Range): Name => ({
  type: 'Identifier',
  name,
  ...rangeOf(at),
});

/** A value of which nothing is known, since no scope declares it. */
export const unknownValue = (at: Range): Expression => identifier('$$unknown', pointAt(at.start));

/** `inner` is the text without its quotes. */
export function stringLiteral(text: string, inner: Range): StringLiteral {
  const range = { start: inner.start - 1, end: Math.min(text.length, inner.end + 1) };
  const value = text.slice(inner.start, inner.end);
  return { type: 'Literal', value, raw: text.slice(range.start, range.end), ...range };
}

export const member = (object: Expression, name: string): Expression => ({
  type: 'MemberExpression',
  object,
  property: identifier(name, pointAt(object.start)),
  computed: false,
  optional: false,
  ...pointAt(object.start),
});

export const object = (
  entries: { key: Expression; value: Expression; computed: boolean }[],
  at: Range,
): ObjectExpression => ({
  type: 'ObjectExpression',
  properties: entries.map((entry) => ({
    type: 'Property',
    kind: 'init',
    method: false,
    shorthand: false,
    ...entry,
    ...rangeOf(at),
  })),
  ...rangeOf(at),
});

/** `left ?? right` */
export const orElse = (left: Expression, right: Expression): Expression => ({
  type: 'LogicalExpression',
  operator: '??',
  left,
  right,
  ...rangeOf(right),
});

/** A two-way binding, which writes to its target as well as reading it. */
export function twoWay(target: Expression): Expression {
  if (target.type !== 'Identifier') return target;
  const right = unknownValue(target);
  return { type: 'AssignmentExpression', operator: '=', left: target, right, ...rangeOf(target) };
}

export const statement = (expression: Expression): ExpressionStatement => ({
  type: 'ExpressionStatement',
  expression,
  ...rangeOf(expression),
});

export function declaration(pattern: ParamPattern, init: Expression | null): VariableDeclaration {
  // Templates declare names as parameters are declared, and both are binding patterns to a walker.
  const id = pattern as BindingPattern;
  const declarations = [{ type: 'VariableDeclarator' as const, id, init, ...rangeOf(id) }];
  return { type: 'VariableDeclaration', kind: 'let', declarations, ...rangeOf(id) };
}

export const container = (expression: Expression): JSXExpressionContainer => ({
  type: 'JSXExpressionContainer',
  expression,
  ...rangeOf(expression),
});

export const arrow = (params: ParamPattern[], body: Statement[], at: Range): Expression => ({
  type: 'ArrowFunctionExpression',
  id: null,
  async: false,
  generator: false,
  expression: false,
  params,
  body: { type: 'BlockStatement', body, ...rangeOf(at) },
  ...rangeOf(at),
});

/** `{(params) => { body }}`: a scope among an element's children. */
export const scope = (params: ParamPattern[], body: Statement[], at: Range): JSXChild =>
  container(arrow(params, body, at));

/** `<>children</>;` */
export const render = (children: JSXChild[], at: Range): Statement =>
  statement({
    type: 'JSXFragment',
    openingFragment: { type: 'JSXOpeningFragment', ...pointAt(at.start) },
    closingFragment: { type: 'JSXClosingFragment', ...pointAt(at.end) },
    children,
    ...rangeOf(at),
  });

/** `for (let item of list) { let index = unknown; body }` */
export function loop(
  [item, ...indexes]: ParamPattern[],
  list: Expression,
  body: Statement[],
  at: Range,
): JSXChild {
  const left = declaration(item ?? identifier('$$item', pointAt(at.start)), null);
  const inner = [...indexes.map((index) => declaration(index, unknownValue(index))), ...body];
  // The list is outside the loop's scope: `item in item.children` means the outer `item`.
  const listName = (): Name => identifier('$$list', pointAt(at.start));
  const forOf: Statement = {
    type: 'ForOfStatement',
    await: false,
    left,
    right: listName(),
    body: { type: 'BlockStatement', body: inner, ...rangeOf(at) },
    ...rangeOf(at),
  };
  return scope([], [declaration(listName(), list), forOf], at);
}

export function jsxText(text: string, at: Range): JSXChild {
  const value = text.slice(at.start, at.end);
  return { type: 'JSXText', value, raw: value, ...rangeOf(at) };
}

export const attribute = (
  name: string,
  value: JSXAttributeValue | null,
  at: Range,
): JSXAttributeItem => ({
  type: 'JSXAttribute',
  name: { type: 'JSXIdentifier', name, ...pointAt(at.start) },
  value,
  ...rangeOf(at),
});

export const spread = (argument: Expression, at: Range): JSXAttributeItem => ({
  type: 'JSXSpreadAttribute',
  argument,
  ...rangeOf(at),
});

/** `name` may have dots, as in `Menu.Item`. */
export function element(
  name: string,
  attributes: JSXAttributeItem[],
  children: JSXChild[],
  at: Range,
): JSXElement {
  const place = pointAt(at.start + 1);
  const [first = '', ...members] = name.split('.');
  let tag: JSXElementName = { type: 'JSXIdentifier', name: first, ...place };
  for (const each of members) {
    const property = { type: 'JSXIdentifier' as const, name: each, ...place };
    tag = { type: 'JSXMemberExpression', object: tag, property, ...place };
  }
  const range = rangeOf(at);
  return {
    type: 'JSXElement',
    openingElement: {
      type: 'JSXOpeningElement',
      name: tag,
      attributes,
      selfClosing: false,
      ...range,
    },
    closingElement: null,
    children,
    ...range,
  };
}
