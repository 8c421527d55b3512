import type { MessageNode, Tag } from './tree.js';

const tagPattern = /^<(\/?)([\p{L}\w-]+)( *\/)?>$/u;

/** A message with more is read as text, so that none can overflow the stack of a walk. */
const maxTags = 2000;

const tag = (name: string, open: string, children: MessageNode[] = [], close = ''): Tag => ({
  type: 'tag',
  name,
  open,
  close,
  children,
});

/** Finishes a list of siblings: a `<br>` that nothing closed is a tag, and texts that touch are one. */
function finish(siblings: MessageNode[]): MessageNode[] {
  const nodes: MessageNode[] = [];
  for (const node of siblings) {
    const last = nodes.at(-1);
    if (node === '<br>') nodes.push(tag('br', node));
    else if (typeof node === 'string' && typeof last === 'string')
      nodes[nodes.length - 1] = last + node;
    else nodes.push(node);
  }
  return nodes;
}

/**
 * Reads the tags in the texts of a list of nodes. What does not balance stays text, as do tags with
 * attributes: in real catalogs `<unknown>` is as often text as markup.
 */
export function nestTags(flat: MessageNode[]): MessageNode[] {
  const pieces = flat.flatMap<MessageNode>((node) =>
    typeof node === 'string' ? node.split(/(<[^<>]+>)/).filter(Boolean) : node,
  );
  const looksLikeTag = (piece: MessageNode): boolean =>
    typeof piece === 'string' && piece.startsWith('<');
  if (pieces.filter(looksLikeTag).length > maxTags) return flat;

  const nodes: MessageNode[] = [];
  for (const piece of pieces) {
    const match = typeof piece === 'string' ? tagPattern.exec(piece) : null;
    const [written = '', closes, name = '', selfCloses] = match ?? [];
    const start = closes ? nodes.lastIndexOf(`<${name}>`) : -1;
    if (start >= 0) {
      const children = finish(nodes.splice(start).slice(1));
      nodes.push(tag(name, `<${name}>`, children, written));
    } else nodes.push(selfCloses ? tag(name, written) : piece);
  }
  return finish(nodes);
}
