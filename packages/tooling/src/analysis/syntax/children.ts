import type { JSXElement, JSXFragment, Node } from 'oxc-parser';
import { decodeEntities } from './entities.js';
import type { Child } from './facts.js';
import { type Term, text, unknown } from './term.js';

/** What JSX keeps of a text: a line break and the blanks around it become a space, or nothing at an end. */
const jsxString = (written: string): string =>
  decodeEntities(
    written
      .split(/[ \t]*[\r\n][ \t\r\n]*/)
      .filter(Boolean)
      .join(' '),
  );

function propNames({ openingElement: { attributes } }: JSXElement): string[] {
  return attributes
    .map((each) => (each.type === 'JSXAttribute' ? String(each.name.name) : '...'))
    .filter((name) => name !== 'key');
}

/** An element's children as React counts them. */
export function childrenOf(
  parent: JSXElement | JSXFragment,
  termOf: (node: Node) => Term,
): Child[] {
  return parent.children.flatMap((child): Child | Child[] => {
    const node = child.type === 'JSXExpressionContainer' ? child.expression : child;
    switch (node.type) {
      case 'JSXText': {
        const value = jsxString(node.value);
        return value ? text(value) : [];
      }
      case 'JSXEmptyExpression':
        return [];
      // The term of `shown && 'text'` is its right side alone.
      case 'LogicalExpression':
        return unknown;
      case 'JSXFragment':
        return { kind: 'element', tag: undefined, props: [], children: childrenOf(node, termOf) };
      case 'JSXElement': {
        const { name } = node.openingElement;
        const isHtml = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
        const [props, children] = [propNames(node), childrenOf(node, termOf)];
        return { kind: 'element', tag: isHtml ? name.name : undefined, props, children };
      }
      default:
        return termOf(node);
    }
  });
}
