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

/** Text gives no groups at all. Its name is never read, since it neither closes nor closes itself. */
type TagMatch = [whole: string, closes: string, name: string, selfCloses?: string];

/**
 * Calls `make` for each tag that balances, inner ones first. The rest stays text, as do tags with
 * attributes: in real catalogs `<br>` and `<unknown>` are as often text as markup.
 */
export function foldTags<Node>(
  text: string,
  make: (name: string, open: string, children: (string | Node)[], close: string) => Node,
): (string | Node)[] {
  const nodes: (string | Node)[] = [];
  for (const piece of text.split(/(<[^<>]+>)/)) {
    const match: string[] = /^<(\/?)([\p{L}\w-]+)( *\/)?>$/u.exec(piece) ?? [];
    const [, closes, name, selfCloses] = match as TagMatch;
    const start = closes ? nodes.lastIndexOf(`<${name}>`) : -1;
    if (start >= 0) nodes.push(make(name, `<${name}>`, nodes.splice(start).slice(1), piece));
    else if (piece) nodes.push(selfCloses ? make(name, piece, [], '') : piece);
  }
  return nodes;
}

/** A message with more is read as text, so that none can overflow the stack of a walk. */
const maxTags = 2000;

export const parseTags = (text: string): Markup[] =>
  text.split('<', maxTags + 2).length > maxTags + 1
    ? [text]
    : foldTags<Tag>(text, (name, open, children, close) => ({ name, open, close, children }));
