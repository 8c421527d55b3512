import {
  type ArrowFunctionExpression,
  type AssignmentExpression,
  type CatchClause,
  type Function as FunctionNode,
  type Node,
  type Program,
  type TSAsExpression,
  type TSSatisfiesExpression,
  type VariableDeclaration,
  visitorKeys,
} from 'oxc-parser';
import { type CallNode, callSiteOf } from './call-sites.js';
import { bindPattern, collectExports, declareNamed } from './declarations.js';
import { noteEnvReads } from './env-reads.js';
import { type Surroundings, termOf } from './expressions.js';
import { jsonReadsOf } from './json-reads.js';
import { isString, jsxText, nameOf, patternOf } from './literals.js';
import { Scope } from './scope.js';
import { hole, type ModuleFacts, member, type Term, unknown } from './term.js';
import { annotationTerm, typeTerm } from './types.js';

const iterating = /^(map|flatMap|forEach|filter|find|some|every)$/;

/** Fills `facts` from a syntax tree in one pass. */
export function walkProgram(program: Program, facts: ModuleFacts): void {
  const { file, strings } = facts;
  const around: Surroundings = { file, returns: new Map() };
  // Names are hoisted, so nothing is looked up before the walk ends.
  const assignments: (() => void)[] = [];
  const later: (() => void)[] = [];
  const calls: [CallNode, Scope][] = [];
  let returned: (() => Term)[] = [];

  const lazily = (node: Node | null, scope: Scope) => (): Term => termOf(node, scope, around);
  const noteString = (text: string): void => void strings.set(text, (strings.get(text) ?? 0) + 1);
  const noteTyped = (type: () => Term, value: () => Term): void =>
    void later.push(() => {
      const term = type();
      if (term !== unknown) facts.typed.push({ type: term, value: value() });
    });

  const importsJson = /\.json['"]/.test(facts.text);
  const noteRead = (offset: number, value: () => Term): void =>
    void later.push(() => {
      for (const read of jsonReadsOf(value())) facts.jsonReads.push({ ...read, offset });
    });

  function noteConstant(id: { name: string; start: number }, value: Node): void {
    if (isString(value) || value.type === 'TemplateLiteral')
      facts.constants.set(value.start + 1, { name: id.name, start: id.start });
    else if (value.type === 'TSAsExpression') noteConstant(id, value.expression);
    else if (value.type === 'ConditionalExpression')
      for (const branch of [value.consequent, value.alternate]) noteConstant(id, branch);
  }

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
        (name, part) => {
          target.declare(name, part);
          if (importsJson && id.type === 'ObjectPattern') noteRead(id.start, part);
        },
      );
      const isPrivate = node.kind === 'const' && parent.type !== 'ExportNamedDeclaration';
      if (isPrivate && init && id.type === 'Identifier') noteConstant(id, init);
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

  function visitCatch(node: CatchClause, outer: Scope): void {
    const scope = new Scope(outer);
    const declare = (name: string): void => scope.declare(name);
    bindPattern(node.param, () => unknown, scope, around, declare);
    visitChildren(node, scope);
  }

  function noteAssignment({ left, operator, right }: AssignmentExpression, scope: Scope): void {
    const value = lazily(operator === '=' ? right : null, scope);
    const assign = (name: string, part: () => Term): void => scope.assign(name, part);
    assignments.push(() => bindPattern(left, value, scope, around, assign));
  }

  const noteCast = (node: TSAsExpression | TSSatisfiesExpression, scope: Scope): void =>
    noteTyped(() => typeTerm(node.typeAnnotation, scope, file), lazily(node.expression, scope));

  // This runs for every node. A closure in it would cost an allocation each time.
  function visit(node: Node, scope: Scope, parent: Node): void {
    switch (node.type) {
      case 'Identifier':
        if (node.typeAnnotation) break;
        return;
      case 'JSXIdentifier':
      case 'JSXClosingElement':
        return;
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
      case 'CatchClause':
        visitCatch(node, scope);
        return;
      case 'VariableDeclaration':
        declareVariables(node, scope, parent);
        break;
      case 'AssignmentExpression':
        noteAssignment(node, scope);
        break;
      case 'ReturnStatement':
        returned.push(lazily(node.argument, scope));
        break;
      case 'CallExpression':
      case 'JSXElement':
      case 'TSTypeReference':
        calls.push([node, scope]);
        break;
      case 'MemberExpression':
        if (importsJson && !(parent.type === 'MemberExpression' && parent.object === node))
          noteRead(node.start, lazily(node, scope));
        noteEnvReads(node, parent, facts.envReads);
        break;
      case 'VariableDeclarator':
        noteEnvReads(node, parent, facts.envReads);
        break;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        noteCast(node, scope);
        break;
      case 'ImportDeclaration':
        declareNamed(node, scope, around);
        if (importsJson)
          for (const { local } of node.specifiers) noteRead(local.start, lazily(local, scope));
        return;
      default:
        declareNamed(node, scope, around);
    }
    visitChildren(node, scope);
  }

  function visitChildren(node: Node, scope: Scope): void {
    for (const key of visitorKeys[node.type] ?? []) {
      // `visitorKeys` names the properties that hold nodes.
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (Array.isArray(child)) {
        for (const each of child) if (each) visit(each, scope, node);
      } else if (child) visit(child, scope, node);
    }
  }

  const top = new Scope();
  visitChildren(program, top);
  for (const step of [...assignments, ...later]) step();
  for (const [node, scope] of calls) {
    const site = callSiteOf(node, scope, around);
    if (site) facts.calls.push(site);
  }
  collectExports(program, top, around, facts);
}
