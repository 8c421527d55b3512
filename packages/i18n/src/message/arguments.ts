import { allNodes, type Choice, type MessageNode, type Placeholder } from './tree.js';

/** All the places in which an ICU message uses one value. */
export interface Argument {
  placeholders: Placeholder[];
  choices: Choice[];
  /** Whether a reader sees it, as `{name}` or `#`. One that only chooses a branch is not shown. */
  isShown: boolean;
}

/** By name, in the order in which they first stand. */
export function argumentsOf(nodes: MessageNode[]): Map<string, Argument> {
  const found = new Map<string, Argument>();
  for (const node of allNodes(nodes)) {
    if (node.type === 'tag' || node.type === 'reference') continue;
    const argument = found.get(node.name) ?? { placeholders: [], choices: [], isShown: false };
    found.set(node.name, argument);
    if (node.type === 'choice') argument.choices.push(node);
    else argument.isShown = true;
    if (node.type === 'value') argument.placeholders.push(node);
  }
  return found;
}

/** The keys of the selects on a value, apart from `other`. */
export function selectKeysOf({ choices }: Argument): string[] {
  const selects = choices.filter(({ kind }) => kind === 'select');
  const keys = new Set(selects.flatMap(({ branches }) => [...branches.keys()]));
  keys.delete('other');
  return [...keys];
}

/** The tags that a call has to render. Without a renderer, a lone `<br>` is text. */
export function tagsOf(nodes: MessageNode[]): string[] {
  const names = allNodes(nodes).flatMap((node) =>
    node.type === 'tag' && (node.close || node.open !== '<br>') ? node.name : [],
  );
  return [...new Set(names)];
}
