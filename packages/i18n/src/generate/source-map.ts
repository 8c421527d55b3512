import type { Position } from '@keyrail/core/internal';

/** A name in a generated line, and where the locale file has it. */
export interface Mapping {
  column: number;
  length: number;
  source: Position;
  sourceLength: number;
}

const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function vlq(value: number): string {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  let text = '';
  do {
    text += digits[(rest & 31) | (rest > 31 ? 32 : 0)];
    rest >>>= 5;
  } while (rest > 0);
  return text;
}

/** A version 3 source map with one source and at most one name to a line. */
export function sourceMap(file: string, source: string, lines: (Mapping | undefined)[]): string {
  let line = 1;
  let column = 1;
  const mappings = lines.map((mapping) => {
    if (!mapping) return '';
    const { source: to, sourceLength } = mapping;
    const start = `${vlq(mapping.column)}A${vlq(to.line - line)}${vlq(to.column - column)}`;
    line = to.line;
    column = to.column + sourceLength;
    return `${start},${vlq(mapping.length)}AA${vlq(sourceLength)}`;
  });
  return `${JSON.stringify({ version: 3, file, sources: [source], names: [], mappings: mappings.join(';') })}\n`;
}
