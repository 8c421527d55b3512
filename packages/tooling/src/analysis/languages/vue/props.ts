// Binds a component's props to the parameter of its function.
import type { CallExpression, Expression, Node, Statement, TSType } from 'oxc-parser';
import * as build from '../component/nodes.js';
import { declaredNames, propsAt } from '../component/program.js';
import { camelCase } from './names.js';

function keyName(key: Node | null): string[] {
  if (key?.type === 'Literal') return [String(key.value)];
  return key?.type === 'Identifier' ? [key.name] : [];
}

/** The keys of an object, or the strings of an array. */
export function namesOf(node: Node | null | undefined): string[] {
  if (node?.type === 'ArrayExpression')
    return node.elements.flatMap((each) => (each?.type === 'Literal' ? keyName(each) : []));
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((each) =>
    each.type === 'Property' && !each.computed ? keyName(each.key) : [],
  );
}

export function propertyOf(node: Node | null | undefined, name: string): Expression | undefined {
  if (node?.type !== 'ObjectExpression') return undefined;
  return node.properties
    .filter((each) => each.type === 'Property')
    .find(({ key, computed }) => !computed && keyName(key)[0] === name)?.value;
}

/** The members of a type, as far as this file spells them out. */
function membersOf(
  type: Node | undefined,
  statements: Statement[],
  seen = new Set<Node>(),
): string[] {
  if (type?.type === 'TSPropertySignature') return keyName(type.key);
  // A type may refer to itself, or to a chain of others too long to follow.
  if (!type || seen.has(type) || seen.size > 100) return [];
  seen.add(type);
  const inner = (node: Node | undefined): string[] => membersOf(node, statements, seen);
  switch (type.type) {
    case 'TSTypeLiteral':
      return type.members.flatMap(inner);
    case 'TSInterfaceDeclaration':
      return [...type.body.body, ...type.extends.map(({ expression }) => expression)].flatMap(
        inner,
      );
    case 'TSIntersectionType':
    case 'TSUnionType':
      return type.types.flatMap(inner);
    case 'TSTypeAliasDeclaration':
      return inner(type.typeAnnotation);
    case 'TSTypeReference':
      return inner(type.typeName);
    case 'Identifier':
      return statements
        .map((each) => (each.type === 'ExportNamedDeclaration' ? each.declaration : each))
        .filter(
          (each) =>
            each?.type === 'TSInterfaceDeclaration' || each?.type === 'TSTypeAliasDeclaration',
        )
        .filter(({ id }) => id.name === type.name)
        .flatMap(inner);
    default:
      return [];
  }
}

/** `$$props`, or else the defaults of props that are declared as `{ label: { default: 'x' } }`. */
export function propsWithDefaults(
  declared: Expression | undefined,
  reference: () => Expression,
): Expression {
  const at = build.pointAt(declared?.start ?? 0);
  const entries = namesOf(declared)
    .filter((name) => propertyOf(propertyOf(declared, name), 'default'))
    .map((name) => ({
      key: build.identifier(camelCase(name), at),
      value: build.member(build.member(reference(), name), 'default'),
      computed: false,
    }));
  return entries.length > 0 ? build.orElse(propsAt(at), build.object(entries, at)) : propsAt(at);
}

/** `let name = source.name` for each name. */
export const bindMembers = (names: string[], source: () => Expression): Statement[] =>
  names.map((name) => {
    const value = build.member(source(), name);
    return build.declaration(build.identifier(name, value), value);
  });

const isCallOf = (name: string, node: Node | null | undefined): node is CallExpression =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;

export interface SetupWithProps {
  statements: Statement[];
  propsType?: TSType | undefined;
}

/**
 * Rewrites `const props = defineProps(…)` in a `<script setup>` to read the function's parameter,
 * and declares each prop for the template. The macro's call stays, as a statement of its own.
 */
export function bindDefinedProps(setup: Statement[], module: Statement[]): SetupWithProps {
  const isMacro = (node: Node | null): boolean =>
    isCallOf('defineProps', node) || isCallOf('withDefaults', node);
  const declarator = setup
    .flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []))
    .find(({ init }) => isMacro(init));
  const outer =
    declarator?.init ??
    setup
      .map((each) => (each.type === 'ExpressionStatement' ? each.expression : null))
      .find(isMacro);
  if (outer?.type !== 'CallExpression') return { statements: setup };
  const hasDefaults = outer.callee.type === 'Identifier' && outer.callee.name === 'withDefaults';
  const macro = hasDefaults ? outer.arguments[0] : outer;
  if (!isCallOf('defineProps', macro)) return { statements: setup };

  // The type and the options are moved, not copied: a string that is in the tree twice counts twice.
  const at = build.pointAt(outer.start);
  const propsType = macro.typeArguments?.params[0];
  macro.typeArguments = null;
  const argument = outer.arguments.at(hasDefaults ? 1 : 0);
  const options = argument?.type === 'SpreadElement' ? undefined : argument;
  const optionsName = (): build.Name => build.identifier('$$options', at);
  const propsName = (): build.Name => build.identifier('$props', at);
  const added: Statement[] = [];
  if (options) {
    outer.arguments[outer.arguments.indexOf(options)] = optionsName();
    added.push(build.declaration(optionsName(), options));
  }
  const props = hasDefaults
    ? build.orElse(propsAt(at), optionsName())
    : propsWithDefaults(options, optionsName);
  added.push(build.declaration(propsName(), props));
  if (declarator) {
    declarator.init = propsName();
    added.push(build.statement(outer));
  }

  const scripts = [...module, ...setup];
  const taken = declaredNames(scripts);
  const names = new Set([...membersOf(propsType, scripts), ...namesOf(options)].map(camelCase));
  const bindings = bindMembers(
    [...names].filter((name) => !taken.has(name)),
    propsName,
  );
  return { statements: [...added, ...bindings, ...setup], propsType };
}
