// This file also runs in browsers, for texts that come at run time.
import type { MessageNode, Placeholder } from '../message/tree.js';
import type { FeaturePart, FormatStep, Message, Part, ValuePart } from '../runtime/compiled.js';

export interface MessageCompiler {
  /** Reads i18next's chain of formats. */
  parseFormats(chain: string): FormatStep[];
  /** Whether a value with no format passes through the `format` feature too. */
  formatsEveryValue?: boolean;
  /** Collects the features that the messages need. */
  features?: Set<FeaturePart['type']>;
}

function compileValue({ name, text, raw }: Placeholder): ValuePart {
  if (raw) return [name, text, true];
  return text === `{{${name}}}` ? [name] : [name, text];
}

function compilePlaceholder(node: Placeholder, compiler: MessageCompiler): Part {
  if (node.intl) {
    const { options, ...rest } = node.intl;
    const hasOptions = Object.keys(options).length > 0;
    return { type: 'icuFormat', name: node.name, ...rest, ...(hasOptions && { options }) };
  }
  const value = compileValue(node);
  if (node.format) return { type: 'format', value, formats: compiler.parseFormats(node.format) };
  return compiler.formatsEveryValue ? { type: 'format', value, formats: [] } : value;
}

function compileNode(node: MessageNode, compiler: MessageCompiler): Part {
  if (typeof node === 'string') return node;
  const compile = (nodes: MessageNode[]): Message => compileMessage(nodes, compiler);
  switch (node.type) {
    case 'value':
      return compilePlaceholder(node, compiler);
    case 'tag':
      return node.close
        ? { type: 'tag', name: node.name, children: compile(node.children) }
        : { type: 'tag', name: node.name, written: node.open };
    case 'reference':
      return {
        type: 'reference',
        key: compile(node.target),
        ...(node.options.length > 0 && { options: compile(node.options) }),
        ...(node.format && { formats: compiler.parseFormats(node.format) }),
      };
    case 'choice':
      return {
        type: 'choice',
        name: node.name,
        ...(node.kind !== 'select' && { plural: node.kind }),
        ...(node.offset !== 0 && { offset: node.offset }),
        branches: Object.fromEntries(
          Array.from(node.branches, ([key, nodes]) => [key, compile(nodes)]),
        ),
      };
    case 'number':
      return { type: 'count', name: node.name, ...(node.offset !== 0 && { offset: node.offset }) };
  }
}

/** A message's tree as the plain data that the runtime renders. */
export function compileMessage(nodes: MessageNode[], compiler: MessageCompiler): Message {
  if (nodes.every((node) => typeof node === 'string')) return nodes.join('');
  const parts = nodes.filter(Boolean).map((node) => compileNode(node, compiler));
  for (const part of parts)
    if (typeof part === 'object' && 'type' in part && part.type !== 'tag')
      compiler.features?.add(part.type);
  return parts;
}
