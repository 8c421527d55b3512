import {
  type ArrowFunctionExpression,
  type CallExpression,
  type Function as FunctionNode,
  type JSXElement,
  type Node,
  type Program,
  type VariableDeclaration,
  visitorKeys,
} from 'oxc-parser';
import { bindPattern, collectExports, declareNamed } from './declarations.js';
import { noteEnvReads } from './env-reads.js';
import { propsOf, type Surroundings, termOf } from './expressions.js';
import { methodNames } from './libraries.js';
import { isString, jsxText, nameOf, patternOf } from './literals.js';
import { Scope } from './scope.js';
import { hole, type ModuleFacts, member, type Term, unknown } from './term.js';
import { annotationTerm, typeTerm } from './types.js';

const iterating = /^(map|flatMap|forEach|filter|find|some|every)$/;

function calledName({ callee }: CallExpression): string | undefined {
  const target = callee.type === 'TSNonNullExpression' ? callee.expression : callee;
  if (target.type === 'Identifier') return target.name;
  const name =
    target.type === 'MemberExpression' ? nameOf(target.property, target.computed) : undefined;
  return name && methodNames.has(name) ? name : undefined;
}

/** Fills `facts` from a syntax tree in one pass. */
export function walkProgram(program: Program, facts: ModuleFacts): void {
  const { file, strings } = facts;
  const around: Surroundings = { file, returns: new Map() };
  // Names are hoisted, so nothing is looked up before the walk ends.
  const assignments: (() => void)[] = [];
  const later: (() => void)[] = [];
  let returned: (() => Term)[] = [];

  const lazily = (node: Node | null, scope: Scope) => (): Term => termOf(node, scope, around);
  const noteString = (text: string): void => void strings.set(text, (strings.get(text) ?? 0) + 1);
  const noteTyped = (type: () => Term, value: () => Term): void =>
    void later.push(() => {
      const term = type();
      if (term !== unknown) facts.typed.push({ type: term, value: value() });
    });

  function declareVariables(node: VariableDeclaration, scope: Scope, parent: Node): void {
    const target = node.kind === 'var' ? scope.owner : scope;
    for (const { id, init } of node.declarations) {
      const isLoop = 'left' in parent && parent.left === node;
      if (!init && !isLoop && id.type === 'Identifier' && !id.typeAnnotation) {
        target.declare(id.name);
        continue;
      }
      const value =
        isLoop && parent.type === 'ForOfStatement'
          ? () => member(termOf(parent.right, scope, around))
          : lazily(init, scope);
      let known: Term | undefined;
      bindPattern(
        id,
        () => (known ??= value()),
        scope,
        around,
        (name, part) => target.declare(name, part),
      );
      if (init && id.typeAnnotation) noteTyped(() => annotationTerm(id, scope, file), value);
    }
  }

  /** The first parameter of a callback is an item of the array, or the promise's value. */
  function firstArgument(parent: Node, scope: Scope): () => Term {
    const callee = parent.type === 'CallExpression' ? parent.callee : undefined;
    if (callee?.type !== 'MemberExpression') return () => unknown;
    const method = nameOf(callee.property, callee.computed) ?? '';
    const object = lazily(callee.object, scope);
    return method === 'then' ? object : () => (iterating.test(method) ? member(object()) : unknown);
  }

  function visitFunction(
    node: ArrowFunctionExpression | FunctionNode,
    outer: Scope,
    parent: Node,
  ): void {
    if (node.type === 'FunctionDeclaration' && node.id)
      outer.declare(node.id.name, lazily(node, outer));
    const scope = new Scope(outer, true);
    node.params.forEach((each, index) => {
      const value = index === 0 ? firstArgument(parent, outer) : () => unknown;
      bindPattern(each, value, scope, around, (name, part) => scope.declare(name, part));
    });
    const before = returned;
    returned = node.body && node.body.type !== 'BlockStatement' ? [lazily(node.body, scope)] : [];
    around.returns.set(node, returned);
    visitChildren(node, scope);
    const type = node.returnType?.typeAnnotation;
    if (type) for (const value of returned) noteTyped(() => typeTerm(type, outer, file), value);
    returned = before;
  }

  function noteCall(node: CallExpression, scope: Scope): void {
    const name = node.arguments.length > 0 && calledName(node);
    if (!name) return;
    later.push(() => {
      const args = node.arguments.map((each) => termOf(each, scope, around));
      const start = node.arguments[0]?.start ?? node.start;
      facts.calls.push({
        callee: termOf(node.callee, scope, around),
        name,
        args,
        start,
        end: node.end,
      });
    });
  }

  function noteElement(node: JSXElement, scope: Scope): void {
    const { name: tag, attributes } = node.openingElement;
    const name = tag.type === 'JSXMemberExpression' ? tag.property.name : String(tag.name);
    if (!/^[A-Z]/.test(name)) return;
    const hasKey = attributes.some(
      (each) => each.type === 'JSXAttribute' && each.name.name === 'i18nKey',
    );
    later.push(() => {
      const callee = termOf(tag, scope, around);
      if (!hasKey && name !== 'Trans' && !(callee.kind === 'import' && callee.name === 'Trans'))
        return;
      facts.calls.push({
        callee,
        name,
        args: [propsOf(node, scope, around)],
        start: node.start,
        end: node.end,
      });
    });
  }

  function visit(node: Node, scope: Scope, parent: Node): void {
    switch (node.type) {
      case 'Literal':
        if (isString(node)) noteString(node.value);
        return;
      case 'JSXText':
        if (node.value.trim()) noteString(jsxText(file, node).value);
        return;
      case 'TemplateLiteral':
      case 'BinaryExpression': {
        const pattern =
          parent.type === 'BinaryExpression' && node.type === parent.type && parent.operator === '+'
            ? hole
            : patternOf(node);
        if (pattern !== hole) noteString(pattern);
        break;
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        visitFunction(node, scope, parent);
        return;
      case 'BlockStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'SwitchStatement':
      case 'TSModuleBlock':
        visitChildren(node, new Scope(scope));
        return;
      case 'CatchClause': {
        const inner = new Scope(scope);
        bindPattern(
          node.param,
          () => unknown,
          inner,
          around,
          (name) => inner.declare(name),
        );
        visitChildren(node, inner);
        return;
      }
      case 'VariableDeclaration':
        declareVariables(node, scope, parent);
        break;
      case 'AssignmentExpression': {
        const value = lazily(node.operator === '=' ? node.right : null, scope);
        assignments.push(() =>
          bindPattern(node.left, value, scope, around, (name, part) => scope.assign(name, part)),
        );
        break;
      }
      case 'ReturnStatement':
        returned.push(lazily(node.argument, scope));
        break;
      case 'CallExpression':
        noteCall(node, scope);
        break;
      case 'JSXElement':
        noteElement(node, scope);
        break;
      case 'MemberExpression':
      case 'VariableDeclarator':
        noteEnvReads(node, parent, facts.envReads);
        break;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        noteTyped(() => typeTerm(node.typeAnnotation, scope, file), lazily(node.expression, scope));
        break;
      case 'TSTypeReference': {
        const { typeName, typeArguments, start, end } = node;
        if (!typeArguments) break;
        later.push(() => {
          const args = typeArguments.params.map((each) => typeTerm(each, scope, file));
          facts.calls.push({ callee: typeTerm(typeName, scope, file), name: '', args, start, end });
        });
        break;
      }
      case 'ImportDeclaration':
        declareNamed(node, scope, around);
        return;
      default:
        declareNamed(node, scope, around);
    }
    visitChildren(node, scope);
  }

  function visitChildren(node: Node, scope: Scope): void {
    for (const key of visitorKeys[node.type] ?? []) {
      const child: Node | (Node | null)[] | null = Reflect.get(node, key);
      if (Array.isArray(child)) {
        for (const each of child) if (each) visit(each, scope, node);
      } else if (child) visit(child, scope, node);
    }
  }

  const top = new Scope();
  visitChildren(program, top);
  for (const step of [...assignments, ...later]) step();
  collectExports(program, top, around, facts);
}
