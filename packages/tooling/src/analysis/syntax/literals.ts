import type {
  ArrowFunctionExpression,
  Function as FunctionNode,
  JSXChild,
  JSXText,
  Node,
  StringLiteral,
  TemplateLiteral,
} from 'oxc-parser';
import { decodeEntities } from './entities.js';
import { hole, type Literal } from './term.js';

export const isString = (node: Node | null | undefined): node is StringLiteral =>
  node?.type === 'Literal' && typeof node.value === 'string';

/** The name in `a.name`, `a['name']` or `{ name: … }`. */
export function nameOf(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function stringLiteral(file: string, { value, raw, start, end }: StringLiteral): Literal {
  const style = raw?.startsWith('"') ? '"' : "'";
  return { kind: 'string', value, file, start: start + 1, end: end - 1, style };
}

/** The text before a template's first expression. */
export function templateHead(file: string, { quasis: [head], start }: TemplateLiteral): Literal {
  const { cooked, raw = '' } = head?.value ?? {};
  return {
    kind: 'string',
    value: cooked ?? raw,
    file,
    start: start + 1,
    end: start + 1 + raw.length,
    style: '`',
  };
}

export function jsxText(file: string, { value, start }: JSXText): Literal {
  const from = start + value.length - value.trimStart().length;
  const written = value.trim();
  const text = decodeEntities(written.replace(/\s*\n\s*/g, ' '));
  return {
    kind: 'string',
    value: text,
    file,
    start: from,
    end: from + written.length,
    style: 'child',
  };
}

/** `$ => $.cart.title`, as the key that it spells. */
export function selectorOf(
  file: string,
  node: ArrowFunctionExpression | FunctionNode,
): Literal | undefined {
  const [parameter] = node.params;
  if (node.params.length !== 1 || parameter?.type !== 'Identifier') return undefined;
  const [only] = node.body?.type === 'BlockStatement' ? node.body.body : [];
  const body = only?.type === 'ReturnStatement' ? only.argument : node.body;
  const levels: string[] = [];
  let inner: Node | null = body;
  for (; inner?.type === 'MemberExpression'; inner = inner.object) {
    levels.unshift(nameOf(inner.property, inner.computed) ?? hole);
  }
  if (!body || inner?.type !== 'Identifier' || inner.name !== parameter.name || levels.length === 0)
    return undefined;
  return {
    kind: 'string',
    value: levels.join('.'),
    levels,
    file,
    start: inner.end,
    end: body.end,
    style: 'selector',
  };
}

export const isSelector = (node: Node): boolean =>
  (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') &&
  selectorOf('', node) !== undefined;

/** A template or a sum of strings, with a hole for each part that is no literal. */
export function patternOf(node: Node): string {
  if (isString(node)) return node.value;
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join(hole);
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return hole;
  return patternOf(node.left) + patternOf(node.right);
}

/** The key that react-i18next makes of a `<Trans>`'s children, with holes for the tags' numbers. */
export function childrenPattern(children: JSXChild[]): string {
  const pieces = children.map((child) => {
    if (child.type === 'JSXText')
      return decodeEntities(
        child.value.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\s*\n\s*/g, ' '),
      );
    if (child.type === 'JSXElement')
      return child.children.length > 0
        ? `<${hole}>${childrenPattern(child.children)}</${hole}>`
        : `<${hole}>`;
    if (child.type !== 'JSXExpressionContainer') return hole;
    const { expression } = child;
    if (expression.type === 'JSXEmptyExpression') return '';
    return expression.type === 'ObjectExpression' ? `{{${hole}}}` : patternOf(expression);
  });
  return pieces.join('');
}
