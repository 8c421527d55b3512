import {
  type ArrowFunctionExpression,
  type AssignmentExpression,
  type CallExpression,
  type CatchClause,
  type Function as FunctionNode,
  type ImportDeclaration,
  type Node,
  type Program,
  type TSAsExpression,
  type TSSatisfiesExpression,
  type VariableDeclaration,
  visitorKeys,
} from 'oxc-parser';
import { applyAssignment, applyMutation, isMutation, noteStore } from './assignments.js';
import { type CallNode, callSiteOf } from './call-sites.js';
import { type Comment, hasHint, noteHints } from './comments.js';
import { bindPattern, collectExports, declareNamed } from './declarations.js';
import { noteEnvReads } from './env-reads.js';
import { fixed, type Surroundings, termOf } from './expressions.js';
import { type CallFilter, type ModuleFacts, noteString } from './facts.js';
import { isString, jsxText, nameOf, patternOf } from './literals.js';
import { Scope } from './scope.js';
import { hole, member, placeOf, type Term, unknown } from './term.js';
import { annotationTerm, typeTerm } from './types.js';

const iterating = /^(map|flatMap|forEach|filter|find|some|every)$/;
const constantName = /^[A-Z][A-Z\d_]*$|[kK]eys?$/;
const styleSection = /^(number|date|time|dateTime)$/;
const localePath = /(locale|i18n|lang|translation|messages)[^\n]*\.json['"`]/i;

function rootName(node: Node): string | undefined {
  return node.type === 'MemberExpression' ? rootName(node.object) : nameOf(node, false);
}

/** Fills `facts` from a syntax tree in one pass. */
export function walkProgram(
  { program, comments }: { program: Program; comments: Comment[] },
  facts: ModuleFacts,
  filter: CallFilter,
): void {
  const { file } = facts;
  const namesJson = /\.json['"`]|\b(use|get)Messages\(/.test(facts.text);
  const loadsLocaleFiles = namesJson && localePath.test(facts.text);
  const around: Surroundings = { file, returns: new Map(), loadsLocaleFiles };
  // Names are hoisted, so nothing is looked up before the walk ends.
  const assignments: (() => void)[] = [];
  const later: (() => void)[] = [];
  const calls: [CallNode, Scope][] = [];
  const imported = new Set<string | undefined>();
  const top = new Scope();
  const hints = comments.filter(hasHint).map((comment) => ({ comment, scope: top }));
  let returned: (() => Term)[] = [];

  const lazily = (node: Node | null, scope: Scope) => (): Term => termOf(node, scope, around);
  const noteTyped = (type: () => Term, value: () => Term, offset: number, isCast = false): void =>
    void later.push(() => {
      const term = type();
      if (term !== unknown) facts.typed.push({ type: term, value: value(), offset, isCast });
    });
  const noteRead = (offset: number, value: () => Term): void =>
    void later.push(() => facts.reads.push({ value: value(), offset }));
  /** Another module may export a locale file again, so what is read from any import counts. */
  const mayBeJson = (node: Node | null): boolean =>
    node !== null && (namesJson || imported.has(rootName(node)));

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
      const isTable = node.kind === 'const' && constantName.test(nameOf(id, false) ?? '');
      const given = lazily(isLoop && parent.type === 'ForOfStatement' ? parent.right : init, scope);
      let known: Term | undefined;
      const value = (): Term =>
        (known ??= isLoop ? member(given()) : isTable ? fixed(given()) : given());
      bindPattern(id, value, scope, around, (name, part) => {
        target.declare(name, part);
        if (id.type === 'ObjectPattern' && mayBeJson(init)) noteRead(id.start, part);
      });
      if (init && id.type === 'Identifier' && imported.has(rootName(init))) imported.add(id.name);
      const isPrivate = node.kind === 'const' && parent.type !== 'ExportNamedDeclaration';
      if (isPrivate && init && id.type === 'Identifier') noteConstant(id, init);
      if (init && id.typeAnnotation)
        noteTyped(() => annotationTerm(id, scope, file), value, init.start);
    }
  }

  /** The first parameter of a callback is an item of the array, or the promise's value. */
  function callbackArgument(parent: Node, scope: Scope): (() => Term) | undefined {
    const callee = parent.type === 'CallExpression' ? parent.callee : undefined;
    if (callee?.type !== 'MemberExpression') return undefined;
    const method = nameOf(callee.property, callee.computed) ?? '';
    const object = lazily(callee.object, scope);
    if (method === 'then') return object;
    return iterating.test(method) ? () => member(object()) : undefined;
  }

  function visitFunction(
    node: ArrowFunctionExpression | FunctionNode,
    outer: Scope,
    parent: Node,
  ): void {
    if (node.type === 'FunctionDeclaration' && node.id)
      outer.declare(node.id.name, lazily(node, outer));
    const method =
      node.params.length > 0 &&
      'computed' in parent &&
      'key' in parent &&
      nameOf(parent.key, parent.computed);
    if (method) facts.methods.push({ name: method, start: node.start });
    const scope = new Scope(outer, true);
    node.params.forEach((each, index) => {
      const own = (): Term => ({
        kind: 'parameter',
        parameter: { owner: placeOf({ file, start: node.start }), index, path: [] },
      });
      const value = (index === 0 && callbackArgument(parent, outer)) || own;
      bindPattern(each, value, scope, around, (name, part) => scope.declare(name, part));
    });
    const before = returned;
    returned = node.body && node.body.type !== 'BlockStatement' ? [lazily(node.body, scope)] : [];
    around.returns.set(node, returned);
    visitScope(node, scope);
    const type = node.returnType?.typeAnnotation;
    if (type)
      for (const value of returned) noteTyped(() => typeTerm(type, outer, file), value, type.start);
    returned = before;
  }

  function visitScope(node: Node, scope: Scope): void {
    for (const hint of hints)
      if (hint.comment.start >= node.start && hint.comment.start < node.end) hint.scope = scope;
    visitChildren(node, scope);
  }

  function visitCatch(node: CatchClause, outer: Scope): void {
    const scope = new Scope(outer);
    const declare = (name: string): void => scope.declare(name, () => unknown);
    bindPattern(node.param, () => unknown, scope, around, declare);
    visitChildren(node, scope);
  }

  function noteAssignment(node: AssignmentExpression, scope: Scope): void {
    assignments.push(() => applyAssignment(node, scope, around));
    later.push(() => noteStore(node, scope, around, facts));
  }

  function noteCall(node: CallExpression, scope: Scope): void {
    calls.push([node, scope]);
    if (isMutation(node)) assignments.push(() => applyMutation(node, scope, around));
    else if (nameOf(node.callee, false) === 'require') noteImport(node.arguments[0]);
  }

  function noteImport(source: Node | null | undefined): void {
    if (source) facts.imports.push({ from: patternOf(source), offset: source.start });
  }

  function declareImport(node: ImportDeclaration, scope: Scope): void {
    declareNamed(node, scope, around);
    noteImport(node.source);
    for (const { local } of node.specifiers) {
      imported.add(local.name);
      if (namesJson) noteRead(local.start, lazily(local, scope));
    }
  }

  function noteCast(node: TSAsExpression | TSSatisfiesExpression, scope: Scope): void {
    const type = (): Term => typeTerm(node.typeAnnotation, scope, file);
    noteTyped(type, lazily(node.expression, scope), node.start, node.type === 'TSAsExpression');
  }

  function noteStyleTable(value: Node, scope: Scope): void {
    later.push(() => facts.styleTables.push(termOf(value, scope, around)));
  }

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
        if (isString(node)) noteString(facts, node.value);
        return;
      // Much of a component is these three, and naming their children is quicker than looking them up.
      case 'JSXOpeningElement':
        if (node.typeArguments) break;
        for (const attribute of node.attributes) visit(attribute, scope, node);
        return;
      case 'JSXAttribute':
        if (node.value) visit(node.value, scope, node);
        return;
      case 'JSXExpressionContainer':
        visit(node.expression, scope, node);
        return;
      case 'JSXText':
        if (node.value.trim()) noteString(facts, jsxText(file, node).value);
        return;
      case 'TemplateLiteral':
      case 'BinaryExpression': {
        const pattern =
          parent.type === 'BinaryExpression' && node.type === parent.type && parent.operator === '+'
            ? hole
            : patternOf(node);
        if (pattern !== hole) noteString(facts, pattern);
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
        visitScope(node, new Scope(scope));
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
        noteCall(node, scope);
        break;
      case 'NewExpression':
      case 'JSXElement':
      case 'TSTypeReference':
        calls.push([node, scope]);
        break;
      case 'MemberExpression':
        if (!(parent.type === 'MemberExpression' && parent.object === node) && mayBeJson(node))
          noteRead(node.start, lazily(node, scope));
        noteEnvReads(node, parent, facts.envReads);
        break;
      case 'Property':
        if (
          parent.type === 'ObjectExpression' &&
          styleSection.test(nameOf(node.key, node.computed) ?? '')
        )
          noteStyleTable(node.value, scope);
        break;
      case 'VariableDeclarator':
        noteEnvReads(node, parent, facts.envReads);
        break;
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        noteCast(node, scope);
        break;
      case 'ImportDeclaration':
        declareImport(node, scope);
        return;
      case 'ImportExpression':
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        noteImport(node.source);
        break;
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

  visitChildren(program, top);
  for (const step of [...assignments, ...later]) step();
  for (const [node, scope] of calls) {
    const site = callSiteOf(node, { scope, around, filter });
    if (site) facts.calls.push(site);
  }
  for (const { comment, scope } of hints) noteHints(facts, comment, scope);
  collectExports(program, top, around, facts);
}
