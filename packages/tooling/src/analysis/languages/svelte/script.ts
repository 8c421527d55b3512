// Spells out what the compiler reads into a component's instance script.
import type { ExportNamedDeclaration, Statement, VariableDeclarator } from 'oxc-parser';
import * as build from '../component/nodes.js';
import { declaredNames, propsAt } from '../component/program.js';

const runes = /^\$(?:state|derived|effect|props|bindable|inspect|host)$/;

/** `let name = fallback` becomes `let name = $$props.prop ?? fallback`. */
function readFromProps(declarator: VariableDeclarator, prop: string): void {
  const given = build.member(propsAt(declarator), prop);
  declarator.init = declarator.init ? build.orElse(given, declarator.init) : given;
}

/** An instance exports nothing from the module. Its exported variables are its props. */
function bindExport(
  { declaration, specifiers }: ExportNamedDeclaration,
  variables: VariableDeclarator[],
): Statement[] {
  if (declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const') {
    for (const each of declaration.declarations) {
      if (each.id.type === 'Identifier') readFromProps(each, each.id.name);
      else each.init = build.orElse(propsAt(each), each.init ?? build.unknownValue(each));
    }
  }
  for (const { local, exported } of specifiers) {
    const variable = variables.find(
      ({ id }) => 'name' in id && 'name' in local && id.name === local.name,
    );
    if (variable)
      readFromProps(variable, exported.type === 'Literal' ? exported.value : exported.name);
  }
  return declaration ? [declaration] : [];
}

/** Binds `export let` and `$props()` to the parameter of the component's function. */
export function bindProps(script: Statement[]): Statement[] {
  const declarations = script.filter((each) => each.type === 'VariableDeclaration');
  const runeCalls: Statement[] = [];
  for (const declarator of declarations.flatMap((each) => each.declarations)) {
    const { init } = declarator;
    if (init?.type !== 'CallExpression' || init.callee.type !== 'Identifier') continue;
    if (init.callee.name !== '$props') continue;
    declarator.init = propsAt(init);
    runeCalls.push(build.statement(init));
  }
  const variables = declarations.flatMap((each) =>
    each.kind === 'const' ? [] : each.declarations,
  );
  const statements = script.flatMap((each) =>
    each.type === 'ExportNamedDeclaration' && !each.source ? bindExport(each, variables) : [each],
  );
  return [...runeCalls, ...statements];
}

/** Declares the names that need no declaration: that of `$: total = …`, and `$store` for a store. */
export function implicitDeclarations(scripts: Statement[], text: string): Statement[] {
  const at = build.pointAt(0);
  const declared = declaredNames(scripts);
  const assigned = scripts.flatMap((each) => {
    const body =
      each.type === 'LabeledStatement' && each.label.name === '$' ? each.body : undefined;
    const expression = body?.type === 'ExpressionStatement' ? body.expression : undefined;
    return expression?.type === 'AssignmentExpression' ? [expression.left] : [];
  });
  const reactive = [...declaredNames(assigned)].filter(
    (name) => !declared.has(name) && !name.startsWith('$'),
  );
  const names = new Set([...declared, ...reactive]);
  const stores = [...new Set(text.match(/\$[\p{ID_Continue}$]+/gu))].filter(
    (name) => names.has(name.slice(1)) && !names.has(name) && !runes.test(name),
  );
  return [
    ...reactive.map((name) => build.declaration(build.identifier(name, at), null)),
    ...stores.map((name) =>
      build.declaration(build.identifier(name, at), build.identifier(name.slice(1), at)),
    ),
  ];
}
