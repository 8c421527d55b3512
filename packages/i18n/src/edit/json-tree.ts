import { type Node, parseTree } from 'jsonc-parser';

/** A property with all the text around it, so that printing gives the same bytes back. */
export interface Member {
  /** White space and comments before the key. */
  lead: string;
  name: string;
  /** As written, with its quotes. */
  key: string;
  colon: string;
  /** Anything but an object stays as it is written. */
  value: JsonObject | string;
  beforeComma: string;
  /** A comment after it on the same line. */
  note: string;
}

export interface JsonObject {
  members: Member[];
  hasTrailingComma: boolean;
  /** White space and comments before the closing brace. */
  end: string;
}

const trivia = /^(?:\s|\/\/[^\r\n]*|\/\*[\s\S]*?\*\/)*/;
const sameLineComments = /^(?:[ \t]*(?:\/\/[^\r\n]*|\/\*.*?\*\/))+(?=[ \t]*[\r\n])/;

export const hasComment = (between: string): boolean => between.includes('/');

function readObject(text: string, node: Node): JsonObject {
  const object: JsonObject = { members: [], hasTrailingComma: false, end: '' };
  const properties = node.children ?? [];
  const close = node.offset + node.length - 1;
  let at = node.offset + 1;
  for (const [index, { children: [key, value] = [] }] of properties.entries()) {
    if (!key || !value) continue;
    const valueEnd = value.offset + value.length;
    const gapEnd = properties[index + 1]?.offset ?? close;
    const gap = text.slice(valueEnd, gapEnd);
    const beforeComma = trivia.exec(gap)?.[0] ?? '';
    const hasComma = gap[beforeComma.length] === ',';
    const rest = hasComma ? gap.slice(beforeComma.length + 1) : gap;
    const note = sameLineComments.exec(rest)?.[0] ?? '';
    object.members.push({
      lead: text.slice(at, key.offset),
      name: key.value,
      key: text.slice(key.offset, key.offset + key.length),
      colon: text.slice(key.offset + key.length, value.offset),
      value: value.type === 'object' ? readObject(text, value) : text.slice(value.offset, valueEnd),
      beforeComma: hasComma ? beforeComma : '',
      note,
    });
    object.hasTrailingComma = hasComma;
    at = gapEnd - rest.length + note.length;
  }
  object.end = text.slice(at, close);
  return object;
}

/** The text must be one that the catalog's reader has accepted. */
export function readTree(
  text: string,
  newline: string,
): { head: string; root: JsonObject; tail: string } {
  const node = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
  if (!node) {
    const root = { members: [], hasTrailingComma: false, end: '' };
    return { head: text.trim() ? `${text.trimEnd()}${newline}` : '', root, tail: newline };
  }
  return {
    head: text.slice(0, node.offset),
    root: readObject(text, node),
    tail: text.slice(node.offset + node.length),
  };
}

export function printValue(value: JsonObject | string, newline: string): string {
  if (typeof value === 'string') return value;
  const { members, hasTrailingComma, end } = value;
  const printed = members.map((member, index) => {
    const { lead, key, colon, beforeComma, note } = member;
    const next = members[index + 1]?.lead;
    const comma =
      next !== undefined || hasTrailingComma
        ? `${beforeComma},`
        : beforeComma.trim() && beforeComma;
    // A line comment would swallow whatever an edit has put behind it.
    const lineEnd = note && !/^[ \t]*[\r\n]/.test(next ?? end) ? newline : '';
    return lead + key + colon + printValue(member.value, newline) + comma + note + lineEnd;
  });
  return `{${printed.join('')}${end}}`;
}
