/** `<name>…</name>` or `<name/>`. */
export interface Tag {
  name: string;
  /** The opening tag as written. */
  open: string;
  /** The closing tag as written, or `''` for a self-closing one. */
  close: string;
  children: Markup[];
}

export type Markup = string | Tag;

/** Deeper tags are text, so that no message can overflow the stack. */
const maxDepth = 64;

/**
 * Finds the tags that balance. The rest stays text, as do tags with attributes: in real catalogs
 * `<br>` and `<unknown>` are as often text as markup.
 */
export function parseTags(text: string): Markup[] {
  const nodes: Markup[] = [];
  const opened: [name: string, index: number][] = [];
  for (const piece of text.split(/(<\/?[\p{L}\w-]+ *\/?>)/u)) {
    const [, closes, name, selfCloses] = /^<(\/?)([\p{L}\w-]+) *(\/?)>$/u.exec(piece) ?? [];
    const depth = closes ? opened.findLastIndex(([each]) => each === name) : -1;
    const start = opened[depth]?.[1];
    if (name && start !== undefined) {
      opened.length = depth;
      const [open, ...children] = nodes.splice(start);
      // What `opened` points at is the opening tag's text.
      nodes.push({ name, open: open as string, close: piece, children });
    } else if (name && selfCloses) {
      nodes.push({ name, open: piece, close: '', children: [] });
    } else if (piece) {
      if (name && !closes && opened.length < maxDepth) opened.push([name, nodes.length]);
      nodes.push(piece);
    }
  }
  return nodes;
}
