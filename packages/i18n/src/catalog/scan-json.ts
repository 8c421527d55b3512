/** A key or an array item, as the text has it. */
export interface JsonEntry {
  /** Flattened, with dots between the levels. */
  path: string;
  /** Where its key begins, or for an array item its value. */
  offset: number;
  /** Where the object or array that holds it begins. */
  parent: number;
  /** Where its value begins, and for a string, number, boolean or null where it ends. */
  start: number;
  end: number | undefined;
}

const token = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|\/\/.*|\/\*[\s\S]*?\*\/|[\w.+-]+/g;

/** Every entry of a text that is known to be valid, duplicates included, in the text's order. */
export function scanJson(text: string): JsonEntry[] {
  const entries: JsonEntry[] = [];
  const frames: { prefix: string; start: number; item: number | undefined }[] = [];
  let key: { name: string; offset: number } | undefined;
  for (const { 0: piece, index } of text.matchAll(token)) {
    const frame = frames.at(-1);
    if (piece[0] === '/') continue;
    if (piece === '}' || piece === ']') {
      frames.pop();
    } else if (frame && frame.item === undefined && !key) {
      key = { name: piece.includes('\\') ? JSON.parse(piece) : piece.slice(1, -1), offset: index };
    } else {
      const opens = piece === '{' || piece === '[';
      let prefix = '';
      if (frame) {
        const path = frame.prefix + (frame.item === undefined ? key?.name : frame.item++);
        const end = opens ? undefined : index + piece.length;
        entries.push({
          path,
          offset: key?.offset ?? index,
          parent: frame.start,
          start: index,
          end,
        });
        prefix = `${path}.`;
      }
      if (opens) frames.push({ prefix, start: index, item: piece === '[' ? 0 : undefined });
      key = undefined;
    }
  }
  return entries;
}
