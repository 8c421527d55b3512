import type { Node, TSSignature } from 'oxc-parser';
import { isString, nameOf, stringLiteral } from './literals.js';
import type { Scope } from './scope.js';
import { member, type ObjectTerm, type Term, unknown } from './term.js';

/** Types that give their argument back, as far as keys go. */
const transparent = /^(Promise|Awaited|Readonly|Partial|Required|NonNullable|PropsWithChildren)$/;

export function signaturesTerm(members: TSSignature[], scope: Scope, file: string): Term {
  const object: ObjectTerm = { kind: 'object', properties: new Map(), spreads: [], rest: unknown };
  for (const each of members) {
    if (each.type === 'TSIndexSignature') object.rest = annotationTerm(each, scope, file);
    const name = each.type === 'TSPropertySignature' && nameOf(each.key, each.computed);
    if (name) object.properties.set(name, annotationTerm(each, scope, file));
  }
  return object;
}

/** A type as the values that it allows. */
export function typeTerm(node: Node | null | undefined, scope: Scope, file: string): Term {
  const term = (inner: Node | undefined): Term => typeTerm(inner, scope, file);
  switch (node?.type) {
    case 'Identifier':
      return scope.lookUp(node.name);
    case 'TSQualifiedName':
      return member(term(node.left), node.right.name);
    case 'TSTypeReference': {
      const name = term(node.typeName);
      const args = node.typeArguments?.params.map(term) ?? [];
      const [first = unknown, second = unknown] = args;
      if (name.kind === 'global') {
        if (name.name.endsWith('Array')) return { kind: 'array', items: [first] };
        if (name.name === 'Record')
          return { kind: 'object', properties: new Map(), spreads: [], rest: second };
        return transparent.test(name.name) ? first : unknown;
      }
      // An alias is its own meaning, and one of the libraries' types takes arguments.
      return { kind: 'first', options: [{ kind: 'call', file, callee: name, args }, name] };
    }
    case 'TSTypeQuery':
      return term(node.exprName);
    case 'TSLiteralType':
      return isString(node.literal) ? stringLiteral(file, node.literal) : unknown;
    case 'TSUnionType':
      return { kind: 'either', options: node.types.map(term), sure: false };
    case 'TSNeverKeyword':
    case 'TSUndefinedKeyword':
    case 'TSNullKeyword':
      return { kind: 'constant', value: undefined };
    case 'TSArrayType':
      return { kind: 'array', items: [term(node.elementType)] };
    case 'TSTupleType':
      return { kind: 'array', items: node.elementTypes.map(term) };
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? term(node.typeAnnotation) : unknown;
    case 'TSTypeLiteral':
      return signaturesTerm(node.members, scope, file);
    default:
      return unknown;
  }
}

/** The declared type of a name, a pattern or a property. */
export function annotationTerm(node: Node, scope: Scope, file: string): Term {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation'
    ? typeTerm(annotation.typeAnnotation, scope, file)
    : unknown;
}
