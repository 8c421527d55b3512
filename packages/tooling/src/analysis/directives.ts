// Comments that speak to Keyrail. They are found in the text, so every language has them.

export interface Directive {
  /** `keys` says which keys a call reaches, and `disable` silences findings. */
  kind: 'keys' | 'disable';
  /** Key patterns, or rule codes. */
  names: string[];
  /** The range of the line that it is about. */
  start: number;
  end: number;
}

const directive =
  /(?:\/\/|\/\*+|<!--|\{\{!(?:--)?|<%#|\{?#)[ \t]*keyrail-(keys|disable-line|disable-next-line)(?![\w-])(.*?)(?=\*\/|-->|--\}\}|\}\}|%>|#\}|$)/gm;
const onlyComment = /^\s*(?:$|\/\/|\{?\/\*.*\*\/\}?\s*$|<!--.*-->\s*$|#\s)/;

function lineAt(text: string, offset: number): { start: number; end: number } {
  const end = text.indexOf('\n', offset);
  return {
    start: offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0,
    end: end < 0 ? text.length : end,
  };
}

/** The next line that is neither blank nor a comment, so that directives can be stacked. */
function nextLine(text: string, offset: number): { start: number; end: number } {
  let line = lineAt(text, offset);
  do line = lineAt(text, Math.min(line.end + 1, text.length));
  while (line.end < text.length && onlyComment.test(text.slice(line.start, line.end)));
  return line;
}

/** Names stand between spaces or commas, or in quotes. ` -- ` begins the reason. */
function namesIn(text: string): string[] {
  const tokens = Array.from(text.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g));
  const reason = tokens.findIndex(([token]) => token === '--');
  return tokens
    .slice(0, reason < 0 ? undefined : reason)
    .map(([token, double, single]) => double ?? single ?? token)
    .filter((token) => token !== ':');
}

export function findDirectives(text: string): Directive[] {
  if (!text.includes('keyrail-')) return [];
  return Array.from(text.matchAll(directive), ({ 1: name, 2: rest = '', index }): Directive => {
    const own = lineAt(text, index);
    const isAlone =
      onlyComment.test(text.slice(own.start, own.end)) ||
      /^\s*(\{\{!|<%#|\{#)/.test(text.slice(own.start, own.end));
    const isForNext = name === 'disable-next-line' || (name === 'keys' && isAlone);
    const line = isForNext ? nextLine(text, index) : own;
    return { kind: name === 'keys' ? 'keys' : 'disable', names: namesIn(rest), ...line };
  });
}

/** Whether a comment silences a rule on its line. One that names no rule silences all. */
export const disables = ({ kind, names }: Directive, code: string): boolean =>
  kind === 'disable' && (names.length === 0 || names.includes(code));
