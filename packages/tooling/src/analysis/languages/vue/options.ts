// A plain `<script>`, whose default export says what the template sees.
import type { Expression, Node, Statement } from 'oxc-parser';
import * as build from '../component/nodes.js';
import { propsAt } from '../component/program.js';
import { camelCase, pascalCase } from './names.js';
import { bindMembers, namesOf, propertyOf, propsWithDefaults } from './props.js';

/** The keys of the objects that a function such as `setup` or `data` returns. */
function returnedNames(node: Node | undefined): string[] {
  if (node?.type !== 'FunctionExpression' && node?.type !== 'ArrowFunctionExpression') return [];
  if (node.body?.type !== 'BlockStatement') return namesOf(node.body);
  return node.body.body.flatMap((each) =>
    each.type === 'ReturnStatement' ? namesOf(each.argument) : [],
  );
}

/** Declares what the options give an instance. A later name hides an earlier one, as in Vue. */
function instanceBindings(options: Expression): Statement[] {
  const at = build.pointAt(options.start);
  const option = (name: string): Expression =>
    build.member(build.identifier('$$component', at), name);
  const propsName = (): build.Name => build.identifier('$props', at);
  const props = propertyOf(options, 'props');
  const setupCall = (): Expression => ({
    type: 'CallExpression',
    callee: option('setup'),
    arguments: [propsAt(at)],
    optional: false,
    ...at,
  });
  const components = namesOf(propertyOf(options, 'components')).map((name) =>
    build.declaration(
      build.identifier(pascalCase(name), at),
      build.member(option('components'), name),
    ),
  );
  // Any method may change these through `this`, so their first values say nothing.
  const state = [
    ...namesOf(propertyOf(options, 'computed')),
    ...returnedNames(propertyOf(options, 'data')),
  ];
  return [
    ...components,
    ...bindMembers(namesOf(propertyOf(options, 'methods')), () => option('methods')),
    build.declaration(
      propsName(),
      propsWithDefaults(props, () => option('props')),
    ),
    ...bindMembers(namesOf(props).map(camelCase), propsName),
    ...state.map((name) => build.declaration(build.identifier(name, at), build.unknownValue(at))),
    ...bindMembers(returnedNames(propertyOf(options, 'setup')), setupCall),
  ];
}

/** Takes the default export out of a script, since the component's function takes its place. */
export function bindOptions(script: Statement[]): { module: Statement[]; instance: Statement[] } {
  let instance: Statement[] = [];
  const module = script.flatMap((each): Statement[] => {
    if (each.type !== 'ExportDefaultDeclaration') return [each];
    const { declaration: exported } = each;
    if (
      exported.type === 'TSInterfaceDeclaration' ||
      'params' in exported ||
      'superClass' in exported
    )
      return [exported.type === 'ArrowFunctionExpression' ? build.statement(exported) : exported];
    // The options may be wrapped, as in `defineComponent({ … })`.
    const wrapper = exported.type === 'CallExpression' ? exported : undefined;
    const options = wrapper ? wrapper.arguments[0] : exported;
    if (options?.type !== 'ObjectExpression') return [build.statement(exported)];
    const name = (): build.Name => build.identifier('$$component', build.pointAt(options.start));
    instance = instanceBindings(options);
    if (!wrapper) return [build.declaration(name(), options)];
    wrapper.arguments[0] = name();
    return [build.declaration(name(), options), build.statement(wrapper)];
  });
  return { module, instance };
}
