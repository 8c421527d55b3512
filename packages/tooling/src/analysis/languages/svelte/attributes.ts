import type { Expression, JSXAttributeItem, ParamPattern, TemplateElement } from 'oxc-parser';
import type { EmbeddedCode } from '../component/embedded-code.js';
import { decodeEntities } from '../component/entities.js';
import * as build from '../component/nodes.js';
import type { Attribute } from '../component/tags.js';
import type { Range } from '../parsed-source.js';

/** `"status.{name}"`, as the template literal that it amounts to. */
function interpolated(value: Range, expressions: Range[], code: EmbeddedCode): Expression {
  const starts = [value.start, ...expressions.map(({ end }) => end + 1)];
  const quasis = starts.map((start, index): TemplateElement => {
    const next = expressions[index];
    const range = { start, end: next ? next.start - 1 : value.end };
    const raw = code.slice(range);
    return {
      type: 'TemplateElement',
      value: { raw, cooked: decodeEntities(raw).code },
      tail: !next,
      ...range,
    };
  });
  return {
    type: 'TemplateLiteral',
    quasis,
    expressions: expressions.map((each) => code.expression(each)),
    start: value.start - 1,
    end: value.end + 1,
  };
}

export const isSlotProp = ({ name }: Attribute): boolean => name.startsWith('let:');

/** What `let:item` or `let:item={{ id }}` binds. */
export function slotPropOf(attribute: Attribute, code: EmbeddedCode): ParamPattern[] {
  const [pattern] = attribute.expressions;
  return pattern
    ? code.parameters(pattern)
    : [build.identifier(attribute.name.slice('let:'.length), attribute)];
}

export function convertAttribute(attribute: Attribute, code: EmbeddedCode): JSXAttributeItem {
  const { name, value, expressions } = attribute;
  const [first] = expressions;
  const isOneExpression =
    first && (!value || (first.start === value.start + 1 && first.end === value.end - 1));
  if (value && (value.quote || !isOneExpression)) code.quotedRanges.push(value);
  const boundProp = name.startsWith('bind:') && name.slice('bind:'.length);

  let expression: Expression;
  if (isOneExpression) expression = code.expression(first);
  else if (value && first) expression = interpolated(value, expressions, code);
  else if (boundProp) expression = build.identifier(boundProp, attribute);
  else
    return build.attribute(name, value ? build.stringLiteral(code.text, value) : null, attribute);

  if (name === '...') return build.spread(expression, attribute);
  if (boundProp)
    return build.attribute(boundProp, build.container(build.twoWay(expression)), attribute);
  // `{caption}` is short for `caption={caption}`.
  const prop = name || (expression.type === 'Identifier' ? expression.name : '');
  return build.attribute(prop, build.container(expression), attribute);
}
