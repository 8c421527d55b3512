import type { Expression, JSXChild, Statement } from 'oxc-parser';
import type { EmbeddedCode } from '../component/embedded-code.js';
import * as build from '../component/nodes.js';
import { selfName } from '../component/program.js';
import type { Range } from '../parsed-source.js';
import { convertAttribute, isSlotProp, slotPropOf } from './attributes.js';
import type { OuterToken, Tag } from './braces.js';
import type { Block, Branch, SvelteElement, SvelteNode } from './markup.js';

/** Siblings in a template. What one of them declares, all of them see. */
interface Fragment {
  declarations: Statement[];
  children: JSXChild[];
}

/** The last of these words that follows an expression, and so is not a name in it. */
const findKeyword = ({ tokens }: Tag, word: RegExp): OuterToken | undefined =>
  tokens.findLast(
    ({ value }, index) => word.test(value) && !/^\??\.$/.test(tokens[index - 1]?.value ?? '.'),
  );

const before = (range: Range, token: Range | undefined): Range => ({
  start: range.start,
  end: token?.start ?? range.end,
});

/** `{#each list as item, index (key)}`, in which all but the list is optional. */
function convertEach(branch: Branch, code: EmbeddedCode): JSXChild {
  const { tag } = branch;
  const as = findKeyword(tag, /^as$/);
  const separator = as ?? tag.tokens.find(({ value }) => value === ',');
  const key =
    separator &&
    tag.tokens.findLast(({ value, start }) => value === '(' && start > separator.start);
  const names = separator
    ? code.parameters(before({ start: separator.end, end: tag.end }, key))
    : [];
  if (!as) names.unshift(build.identifier('$$item', build.pointAt(tag.start)));
  const keys = key ? [build.statement(code.expression({ start: key.start, end: tag.end }))] : [];
  const body = [...keys, ...convertBody(branch.children, branch, code)];
  return build.loop(names, code.expression(before(tag, separator)), body, branch);
}

/** `{#await promise}…{:then value}…{:catch error}`, or `{#await promise then value}`. */
function convertAwait({ branches }: Block, code: EmbeddedCode): JSXChild {
  const [first] = branches;
  const inline = findKeyword(first.tag, /^(?:then|catch)$/);
  const argument = code.expression(before(first.tag, inline));
  const awaited: Expression = { type: 'AwaitExpression', argument, ...build.rangeOf(argument) };
  const result = (): build.Name => build.identifier('$$result', build.pointAt(first.start));
  const scopes = branches.map((branch) => {
    const keyword = branch === first ? inline?.value : branch.tag.keyword.slice(1);
    const start = branch === first && inline ? inline.end : branch.tag.start;
    const names = keyword ? code.parameters({ start, end: branch.tag.end }) : [];
    const bindings = names.map((name) =>
      build.declaration(name, keyword === 'then' ? result() : build.unknownValue(name)),
    );
    return build.scope([], [...bindings, ...convertBody(branch.children, branch, code)], branch);
  });
  const whole = { start: first.start, end: (branches.at(-1) ?? first).end };
  return build.scope(
    [],
    [build.declaration(result(), awaited), build.render(scopes, whole)],
    whole,
  );
}

/** `{#snippet name(parameters)}` is a function. */
function convertSnippet(branch: Branch, code: EmbeddedCode): Statement {
  const [snippet] = code.statements(branch.tag, { before: 'function ', after: '\n{}' });
  const body = convertBody(branch.children, branch, code);
  const range = build.rangeOf(branch);
  const block: Statement = { type: 'BlockStatement', body, ...range };
  return snippet?.type === 'FunctionDeclaration' ? { ...snippet, body: block, ...range } : block;
}

function convertBlock(block: Block, code: EmbeddedCode): JSXChild[] {
  if (block.branches[0].tag.keyword === '#await') return [convertAwait(block, code)];
  return block.branches.flatMap((branch) => {
    const { tag, children } = branch;
    if (tag.keyword === '#each') return convertEach(branch, code);
    const body = build.scope([], convertBody(children, branch, code), branch);
    return tag.tokens.length > 0 ? [build.container(code.expression(tag)), body] : body;
  });
}

function tagOf({ name, attributes }: SvelteElement, code: EmbeddedCode): string {
  if (name === 'svelte:self') return selfName;
  const [chosen] = attributes.find((each) => each.name === 'this')?.expressions ?? [];
  const written = name === 'svelte:component' && chosen ? code.slice(chosen).trim() : '';
  return /^[\w$]+$/.test(written) ? written : name;
}

function convertElement(node: SvelteElement, code: EmbeddedCode): JSXChild {
  const name = tagOf(node, code);
  const attributes = node.attributes
    .filter((each) => !isSlotProp(each))
    .map((each) => convertAttribute(each, code));
  const slotProps = node.attributes.filter(isSlotProp).flatMap((each) => slotPropOf(each, code));
  const inScope = (declarations: Statement[], inner: JSXChild[]): JSXChild =>
    build.scope(slotProps, [...declarations, build.render(inner, node)], node);
  const { declarations, children } = convertFragment(node.children, code);
  if (slotProps.length === 0 && declarations.length === 0)
    return build.element(name, attributes, children, node);

  // An element that fills a named slot sees the slot's props in its own attributes too.
  if (code.attributeOf(node, 'slot') === undefined)
    return build.element(name, attributes, [inScope(declarations, children)], node);
  const body = build.scope([], [...declarations, build.render(children, node)], node);
  return inScope([], [build.element(name, attributes, [body], node)]);
}

function convertFragment(nodes: SvelteNode[], code: EmbeddedCode): Fragment {
  const declarations: Statement[] = [];
  const children = nodes.flatMap((node): JSXChild | JSXChild[] => {
    if (node.kind === 'text') return build.jsxText(code.text, node);
    if (node.kind === 'element') return convertElement(node, code);
    if (node.kind === 'block') {
      if (node.branches[0].tag.keyword !== '#snippet') return convertBlock(node, code);
      for (const branch of node.branches) declarations.push(convertSnippet(branch, code));
    } else if (node.keyword === '@const') {
      declarations.push(...code.statements(node, { before: 'const ', after: '' }));
    } else if (/^(?:const|let)$/.test(node.tokens[0]?.value ?? '')) {
      declarations.push(...code.statements(node));
    } else return build.container(code.expression(node));
    return [];
  });
  return { declarations, children };
}

/** A template's nodes as statements: what they declare, and then the JSX that they render. */
export function convertBody(nodes: SvelteNode[], at: Range, code: EmbeddedCode): Statement[] {
  const { declarations, children } = convertFragment(nodes, code);
  return [...declarations, build.render(children, at)];
}
