import type {
  ArrowFunctionExpression,
  Function as FunctionNode,
  JSXElement,
  Node,
  ObjectExpression,
} from 'oxc-parser';
import { decodeEntities } from './entities.js';
import {
  childrenPattern,
  isString,
  jsxText,
  nameOf,
  patternOf,
  selectorOf,
  stringLiteral,
  templateHead,
} from './literals.js';
import type { Scope } from './scope.js';
import { hole, member, type ObjectTerm, type Term, text, unknown } from './term.js';
import { annotationTerm, typeTerm } from './types.js';

/** What the walk has learnt of a file. */
export interface Surroundings {
  file: string;
  /** What each function returns. */
  returns: Map<Node, (() => Term)[]>;
  /** Whether it has the path of a locale file, so that any JSON that it parses may be one. */
  loadsLocaleFiles: boolean;
}

const anyJsonFile = `${hole}.json`;

/** `JSON.parse`, `response.json` or `fs.readJson`. */
const parsesJson = (callee: Node): boolean =>
  callee.type === 'MemberExpression' &&
  /^(parse|json|readJson(Sync)?)$/i.test(nameOf(callee.property, callee.computed) ?? '');

const isConstType = (type: Node): boolean =>
  type.type === 'TSTypeReference' && nameOf(type.typeName, false) === 'const';

/** Marks an object literal, and those inside it, as a table of constants. */
export function fixed(term: Term): Term {
  if (term.kind !== 'object' || term.isFixed) return term;
  term.isFixed = true;
  for (const inner of term.properties.values()) fixed(inner);
  return term;
}

/** What stands before a spread may be overridden by it, so it becomes a spread of its own. */
function addSpread(object: ObjectTerm, spread: Term): void {
  const { properties } = object;
  if (properties.size > 0) object.spreads.push({ kind: 'object', properties, spreads: [] });
  object.spreads.push(spread);
  object.properties = new Map();
}

function objectTerm(node: ObjectExpression, term: (node: Node) => Term): Term {
  const object: ObjectTerm = {
    kind: 'object',
    properties: new Map(),
    spreads: [],
    start: node.start,
  };
  const computed: Term[] = [];
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      addSpread(object, term(property.argument));
      continue;
    }
    const name = nameOf(property.key, property.computed);
    if (name === undefined) computed.push(term(property.value));
    else object.properties.set(name, term(property.value));
  }
  if (computed.length > 0) object.rest = { kind: 'either', options: computed, sure: false };
  return object;
}

function functionTerm(
  node: ArrowFunctionExpression | FunctionNode,
  scope: Scope,
  around: Surroundings,
): Term {
  const selector = selectorOf(around.file, node);
  if (selector) return selector;
  const options = (around.returns.get(node) ?? []).map((value) => value());
  return {
    kind: 'function',
    file: around.file,
    start: node.start,
    bodyStart: node.body?.start ?? node.start,
    end: node.end,
    parameters: node.params.map((each) =>
      annotationTerm(each.type === 'AssignmentPattern' ? each.left : each, scope, around.file),
    ),
    returns: {
      kind: 'first',
      options: [
        options.length === 1 && options[0] ? options[0] : { kind: 'either', options, sure: false },
        typeTerm(node.returnType?.typeAnnotation, scope, around.file),
      ],
    },
  };
}

export function termOf(node: Node | null | undefined, scope: Scope, around: Surroundings): Term {
  if (!node) return unknown;
  switch (node.type) {
    case 'Literal':
      return isString(node)
        ? stringLiteral(around.file, node)
        : { kind: 'constant', value: node.value };
    case 'Identifier':
    case 'JSXIdentifier':
      return scope.lookUp(node.name);
    default:
      return compoundTerm(node, scope, around);
  }
}

function compoundTerm(node: Node, scope: Scope, around: Surroundings): Term {
  const term = (inner: Node | null | undefined): Term => termOf(inner, scope, around);
  const { file } = around;
  switch (node.type) {
    case 'TemplateLiteral': {
      const head = templateHead(file, node);
      const rest = node.expressions.flatMap((each, index): Term[] => [
        term(each),
        text(node.quasis[index + 1]?.value.cooked ?? ''),
      ]);
      return rest.length > 0 ? { kind: 'concat', parts: [head, ...rest] } : head;
    }
    case 'BinaryExpression':
      return node.operator === '+'
        ? { kind: 'concat', parts: [term(node.left), term(node.right)] }
        : unknown;
    case 'MemberExpression': {
      const isIndex = node.property.type === 'Literal' && !isString(node.property);
      return member(term(node.object), isIndex ? undefined : nameOf(node.property, node.computed));
    }
    case 'JSXMemberExpression':
      return member(term(node.object), node.property.name);
    case 'CallExpression':
    case 'NewExpression': {
      const [first] = node.arguments;
      const callee = term(node.callee);
      if (callee.kind === 'global' && callee.name === 'require' && first)
        return { kind: 'import', file, from: patternOf(first), name: '*' };
      if (around.loadsLocaleFiles && parsesJson(node.callee))
        return { kind: 'import', file, from: anyJsonFile, name: '*' };
      return callee === unknown
        ? unknown
        : { kind: 'call', file, callee, args: node.arguments.map(term) };
    }
    case 'ImportExpression':
      return { kind: 'import', file, from: patternOf(node.source), name: '*' };
    case 'ConditionalExpression':
      return { kind: 'either', options: [term(node.consequent), term(node.alternate)], sure: true };
    case 'LogicalExpression':
      if (node.operator === '&&') return term(node.right);
      return { kind: 'either', options: [term(node.left), term(node.right)], sure: true };
    case 'ArrayExpression':
      return {
        kind: 'array',
        items: node.elements.map((each) =>
          each?.type === 'SpreadElement' ? member(term(each.argument)) : term(each),
        ),
      };
    case 'ObjectExpression':
      return objectTerm(node, term);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return functionTerm(node, scope, around);
    case 'AwaitExpression':
      return term(node.argument);
    case 'SequenceExpression':
      return term(node.expressions.at(-1));
    // What a value is cast to says nothing of where it comes from.
    case 'TSAsExpression':
      return isConstType(node.typeAnnotation)
        ? fixed(term(node.expression))
        : term(node.expression);
    case 'TSTypeAssertion':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
    case 'JSXExpressionContainer':
      return term(node.expression);
    default:
      return unknown;
  }
}

/** An element's attributes as an object. Its `children` are the key that they spell. */
export function propsOf(
  node: JSXElement,
  scope: Scope,
  around: Surroundings,
  withChildren: boolean,
): Term {
  const props: ObjectTerm = { kind: 'object', properties: new Map(), spreads: [] };
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      addSpread(props, termOf(attribute.argument, scope, around));
    } else if (attribute.name.type === 'JSXIdentifier') {
      const { value } = attribute;
      const term: Term = isString(value)
        ? {
            ...stringLiteral(around.file, value),
            value: decodeEntities(value.value),
            style: 'attribute',
          }
        : termOf(value, scope, around);
      props.properties.set(attribute.name.name, term);
    }
  }
  if (!withChildren) return props;
  const children = node.children.filter((child) => child.type !== 'JSXText' || child.value.trim());
  const [child] = children;
  if (child) {
    const only =
      child.type === 'JSXText' ? jsxText(around.file, child) : termOf(child, scope, around);
    const isPlain = children.length === 1 && child.type !== 'JSXElement';
    props.properties.set(
      'children',
      isPlain ? only : { kind: 'constant', value: childrenPattern(node.children) },
    );
  }
  return props;
}
