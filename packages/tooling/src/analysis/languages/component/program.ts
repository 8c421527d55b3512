import type { Node, ParamPattern, Program, Statement, TSType } from 'oxc-parser';
import type { Range } from '../parsed-source.js';
import { identifier, type Name, pointAt } from './nodes.js';

/** The first parameter of a component's function. Svelte has the same name for it. */
export const propsAt = (at: Range): Name => identifier('$$props', pointAt(at.start));

/** The name of a component's function, for a template that renders itself. */
export const selfName = '$$self';

function namesIn(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap((each) =>
        namesIn(each.type === 'Property' ? each.value : each),
      );
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
      return namesIn(node.declaration);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return namesIn(node.id);
    default:
      return [];
  }
}

/** The names that statements or patterns declare. */
export const declaredNames = (nodes: Node[]): Set<string> => new Set(nodes.flatMap(namesIn));

const belongsToModule = ({ type }: Statement): boolean =>
  /^(?:Import|Export|TSInterface|TSTypeAlias)/.test(type);

export interface ComponentParts {
  /** What runs once. */
  module: Statement[];
  /** What runs for each instance, and then the template. */
  instance: Statement[];
  propsType?: TSType | undefined;
}

/** `module; export default function ($$props) { instance }`, with imports and types hoisted. */
export function componentProgram(
  text: string,
  { module, instance, propsType }: ComponentParts,
): Program {
  const whole = { start: 0, end: text.length };
  const typeAnnotation = propsType && {
    type: 'TSTypeAnnotation',
    typeAnnotation: propsType,
    start: propsType.start,
    end: propsType.end,
  };
  // oxc's types say that a name has no annotation, though its trees give it one.
  const props = { ...propsAt(whole), typeAnnotation } as ParamPattern;
  const body = instance.filter((each) => !belongsToModule(each));
  const component: Statement = {
    type: 'ExportDefaultDeclaration',
    declaration: {
      type: 'FunctionDeclaration',
      id: identifier(selfName, pointAt(0)),
      async: false,
      generator: false,
      expression: false,
      params: [props],
      body: { type: 'BlockStatement', body, ...whole },
      ...whole,
    },
    ...whole,
  };
  return {
    type: 'Program',
    sourceType: 'module',
    hashbang: null,
    body: [...module, ...instance.filter(belongsToModule), component],
    ...whole,
  };
}
