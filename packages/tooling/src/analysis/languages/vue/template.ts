import type { Expression, JSXAttributeItem, JSXChild } from 'oxc-parser';
import type { EmbeddedCode } from '../component/embedded-code.js';
import * as build from '../component/nodes.js';
import { selfName } from '../component/program.js';
import type { Attribute } from '../component/tags.js';
import type { Range } from '../parsed-source.js';
import type { VueElement, VueNode } from './markup.js';
import { camelCase, componentName, isNativeTag, pascalCase } from './names.js';

export interface TemplateContext {
  code: EmbeddedCode;
  /** The names that the scripts give the template. */
  declared: Set<string>;
  /** The name by which the component can render itself, which is its file's. */
  ownName: string;
}

interface Directive {
  name: string;
  argument: string;
  /** The code in `:[code]`. */
  dynamicArgument?: Range;
}

const shorthands: Record<string, string> = { ':': 'bind', '.': 'bind', '@': 'on', '#': 'slot' };

function directiveOf({ name: written, start }: Attribute): Directive | undefined {
  // Vue 2 has these for `v-slot`.
  if (written === 'slot-scope') return { name: 'slot-scope', argument: '' };
  const found = /^(?:v-([^:.]+):?|([:.@#]))(\[.*\]|[^.]*)/.exec(written);
  if (!found) return undefined;
  const [whole, long, short = '', argument = ''] = found;
  const name = long ?? shorthands[short] ?? '';
  if (!argument.startsWith('[')) return { name, argument };
  const end = start + whole.length;
  return {
    name,
    argument: '',
    dynamicArgument: { start: end - argument.length + 1, end: end - 1 },
  };
}

/** A handler is a function, or statements that see `$event`. */
function handler(value: Range, code: EmbeddedCode): Expression {
  if (/^\s*(?:(?:async\s+)?function\b|\{[^;]*$)/.test(code.slice(value)))
    return code.expression(value);
  const event = build.identifier('$event', build.pointAt(value.start));
  return build.arrow([event], code.statements(value), value);
}

function convertAttribute(
  attribute: Attribute,
  isComponent: boolean,
  code: EmbeddedCode,
): JSXAttributeItem[] {
  const { value } = attribute;
  const propName = (name: string): string =>
    isComponent && !/^(?:data|aria)-/.test(name) ? camelCase(name) : name;
  const bound = (name: string, expression: Expression): JSXAttributeItem =>
    build.attribute(name, build.container(expression), attribute);
  const directive = directiveOf(attribute);
  if (!directive) {
    const literal = value ? build.stringLiteral(code.text, value) : null;
    return [build.attribute(propName(attribute.name), literal, attribute)];
  }

  const { name, argument, dynamicArgument } = directive;
  const key = dynamicArgument && code.expression(dynamicArgument);
  if (name === 'bind') {
    // `:caption` is short for `:caption="caption"`.
    const expression = value
      ? code.expression(value)
      : build.identifier(camelCase(argument), attribute);
    if (argument) return [bound(propName(argument), expression)];
    const props = key
      ? build.object([{ key, value: expression, computed: true }], attribute)
      : expression;
    return [build.spread(props, attribute)];
  }
  const keys = key ? [bound('v-argument', key)] : [];
  if (!value || /^(?:for|slot|slot-scope)$/.test(name)) return keys;
  if (name === 'on' && (argument || key))
    return [...keys, bound(`v-on:${argument}`, handler(value, code))];
  if (name === 'model')
    return [
      ...keys,
      bound(camelCase(argument) || 'modelValue', build.twoWay(code.expression(value))),
    ];
  return [...keys, bound(`v-${name}`, code.expression(value))];
}

/** `(item, index) in list` */
function convertLoop(value: Range, body: JSXChild[], at: Range, code: EmbeddedCode): JSXChild {
  const written = code.slice(value);
  const statements = [build.render(body, at)];
  const keyword = /\s(?:in|of)\s/.exec(written);
  if (!keyword) {
    code.skip(value, 'Expected "item in list"');
    return build.scope([], statements, at);
  }
  const alias = written.slice(0, keyword.index).trimEnd();
  const opener = /^\s*\(/.exec(alias)?.[0].length ?? 0;
  const names = { start: value.start + opener, end: value.start + alias.length - (opener ? 1 : 0) };
  const list = { start: value.start + keyword.index + keyword[0].length, end: value.end };
  return build.loop(code.parameters(names), code.expression(list), statements, at);
}

function tagOf(node: VueElement, { code, declared, ownName }: TemplateContext): string {
  if (isNativeTag(node.name)) return node.name;
  const chosen = /^component$/i.test(node.name) && code.attributeOf(node, ':is');
  if (chosen && /^[\w$]+$/.test(chosen)) return chosen;
  const name = componentName(node.name, declared);
  return !declared.has(name) && pascalCase(name) === ownName ? selfName : name;
}

function convertElement(node: VueElement, context: TemplateContext): JSXChild[] {
  const { code } = context;
  if (code.attributeOf(node, 'v-pre') !== undefined) return [];
  const directive = (name: RegExp): Attribute | undefined =>
    node.attributes.find((each) => name.test(directiveOf(each)?.name ?? ''));
  const withSlotProps = (value: Range | undefined, inner: JSXChild[]): JSXChild[] =>
    value ? [build.scope(code.parameters(value), [build.render(inner, node)], node)] : inner;

  const list = directive(/^for$/)?.value;
  // A condition is tested before the loop on the same element, and cannot see its names.
  const condition = list && directive(/^(?:if|else-if)$/);
  const attributes = node.attributes
    .filter((each) => each !== condition)
    .flatMap((each) => convertAttribute(each, !isNativeTag(node.name), code));
  for (const { value } of node.attributes) if (value) code.quotedRanges.push(value);

  const children = withSlotProps(
    directive(/^slot$/)?.value,
    convertTemplate(node.children, context),
  );
  const element = build.element(tagOf(node, context), attributes, children, node);
  const looped = list ? convertLoop(list, [element], node, code) : element;
  const test = condition?.value ? [build.container(code.expression(condition.value))] : [];
  return withSlotProps(directive(/^slot-scope$/)?.value, [...test, looped]);
}

/** A template's nodes as JSX. */
export function convertTemplate(nodes: VueNode[], context: TemplateContext): JSXChild[] {
  const { code } = context;
  return nodes.flatMap((node) => {
    if (node.kind === 'element') return convertElement(node, context);
    return node.kind === 'text'
      ? build.jsxText(code.text, node)
      : build.container(code.expression(node));
  });
}
