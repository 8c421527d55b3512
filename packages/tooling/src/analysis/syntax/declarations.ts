import type { Node, Program } from 'oxc-parser';
import { type Surroundings, termOf } from './expressions.js';
import { commonJsExports, type ModuleFacts } from './facts.js';
import { nameOf } from './literals.js';
import type { Scope } from './scope.js';
import { member, type ObjectTerm, type Term, unknown } from './term.js';
import { annotationTerm, signaturesTerm, typeTerm } from './types.js';

/** Gives each name in a pattern its part of `value`. */
export function bindPattern(
  pattern: Node | null,
  value: () => Term,
  scope: Scope,
  around: Surroundings,
  bind: (name: string, value: () => Term) => void,
): void {
  if (!pattern) return;
  const inner = (node: Node | null, part: () => Term): void =>
    bindPattern(node, part, scope, around, bind);
  const isTyped = 'typeAnnotation' in pattern && pattern.typeAnnotation;
  const whole = isTyped
    ? (): Term => ({
        kind: 'first',
        options: [value(), annotationTerm(pattern, scope, around.file)],
      })
    : value;
  switch (pattern.type) {
    case 'Identifier':
      bind(pattern.name, whole);
      break;
    case 'AssignmentPattern': {
      const { left, right } = pattern;
      if (left.type !== 'Identifier') inner(left, whole);
      else
        bindPattern(left, whole, scope, around, (name, given) =>
          bind(name, () => ({
            kind: 'either',
            options: [given(), termOf(right, scope, around)],
            sure: false,
          })),
        );
      break;
    }
    case 'ObjectPattern':
      for (const each of pattern.properties) {
        if (each.type === 'RestElement') inner(each, whole);
        else inner(each.value, () => member(whole(), nameOf(each.key, each.computed)));
      }
      break;
    case 'ArrayPattern':
      for (const [index, each] of pattern.elements.entries())
        inner(each, () => member(whole(), String(index)));
      break;
    case 'RestElement':
      inner(pattern.argument, () => unknown);
      break;
    case 'TSParameterProperty':
      inner(pattern.parameter, whole);
      break;
  }
}

/** Declares an import, a class, an enum or a type. */
export function declareNamed(node: Node, scope: Scope, around: Surroundings): void {
  const { file } = around;
  // Types share the table with values, and yield to a value of the same name.
  const declareType = (name: string, value: () => Term): void => {
    if (!scope.declares(name)) scope.declare(name, value);
  };
  switch (node.type) {
    case 'ImportDeclaration':
      for (const each of node.specifiers) {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = (each.type === 'ImportSpecifier' && nameOf(each.imported, false)) || whole;
        scope.declare(each.local.name, () => ({
          kind: 'import',
          file,
          from: node.source.value,
          name,
        }));
      }
      break;
    case 'ClassDeclaration':
      if (node.id) scope.declare(node.id.name);
      break;
    case 'TSEnumDeclaration':
      scope.declare(node.id.name, () => {
        const object: ObjectTerm = {
          kind: 'object',
          properties: new Map(),
          spreads: [],
          isFixed: true,
        };
        for (const { id, initializer } of node.body.members) {
          object.properties.set(nameOf(id, false) ?? '', termOf(initializer, scope, around));
        }
        return object;
      });
      break;
    case 'TSTypeAliasDeclaration':
      declareType(node.id.name, () => typeTerm(node.typeAnnotation, scope, file));
      break;
    case 'TSInterfaceDeclaration':
      declareType(node.id.name, () => signaturesTerm(node.body.body, scope, file));
      break;
  }
}

const isModuleExports = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  nameOf(node.object, false) === 'module' &&
  nameOf(node.property, node.computed) === 'exports';

/** `module.exports = …`, whose properties are exports too, and `exports.name = …`. */
function collectCommonJs(node: Node, scope: Scope, around: Surroundings, into: ModuleFacts): void {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return;
  const { object, property, computed } = node.left;
  if (isModuleExports(node.left)) {
    const value = termOf(node.right, scope, around);
    into.exports.set('default', value).set(commonJsExports, value);
  } else if (isModuleExports(object) || nameOf(object, false) === 'exports') {
    into.exports.set(nameOf(property, computed) ?? '', termOf(node.right, scope, around));
  }
}

export function collectExports(
  program: Program,
  scope: Scope,
  around: Surroundings,
  into: ModuleFacts,
): void {
  const { file } = around;
  const own = (name: string): void => void into.exports.set(name, scope.lookUp(name));
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      into.exports.set('default', termOf(node.declaration, scope, around));
    } else if (node.type === 'ExpressionStatement') {
      collectCommonJs(node.expression, scope, around, into);
    } else if (node.type === 'ExportAllDeclaration') {
      const from = node.source.value;
      const name = node.exported && nameOf(node.exported, false);
      if (name) into.exports.set(name, { kind: 'import', file, from, name: '*' });
      else into.reexports.push(from);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source } = node;
      for (const { local, exported } of node.specifiers) {
        const name = nameOf(local, false) ?? '';
        const term: Term = source
          ? { kind: 'import', file, from: source.value, name }
          : scope.lookUp(name);
        into.exports.set(nameOf(exported, false) ?? '', term);
      }
      if (declaration?.type === 'VariableDeclaration') {
        for (const { id } of declaration.declarations)
          bindPattern(id, () => unknown, scope, around, own);
      } else if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier') {
        own(declaration.id.name);
      }
    }
  }
}
