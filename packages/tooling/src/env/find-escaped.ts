const entities: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": 'apos',
};
const letters: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't' };

const hex = (code: number) =>
  code.toString(16).replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);

/** A pattern for one character, as it stands or as JavaScript, JSON, HTML or a URL may write it. */
function spellings(char: string): string {
  if (/\w/.test(char)) return char;
  const code = char.codePointAt(0) ?? 0;
  const units = char.split('').map((unit) => unit.charCodeAt(0));
  // A string inside a string doubles the backslashes.
  const slash = String.raw`\\{1,8}`;
  const itself = units.map((unit) => `\\u${unit.toString(16).padStart(4, '0')}`).join('');
  const forms = [
    char === '\\' ? String.raw`\\|\\{2}|\\{4}|\\{8}` : String.raw`\\{0,7}${itself}`,
    units.map((unit) => `${slash}[xu]0{0,3}${hex(unit)}`).join(''),
    String.raw`${slash}u\{0*${hex(code)}\}`,
    `&#(?:0*${code}|[xX]0*${hex(code)});`,
    Array.from(Buffer.from(char), (byte) => `%0?${hex(byte)}`).join(''),
    entities[char] && `&${entities[char]};`,
    letters[char] && slash + letters[char],
    char === ' ' && String.raw`\+`,
  ];
  return `(?:${forms.filter(Boolean).join('|')})`;
}

/** A search for `wanted`, however its characters are escaped. It gives the file's text before it. */
export function escapedFinder(wanted: string): (bytes: Buffer) => string | undefined {
  // No tool escapes these, so most files need not be decoded.
  const [anchor = ''] = wanted.split(/\W+/).sort((a, b) => b.length - a.length);
  // In pieces, since there is a limit to the size of a pattern.
  const [first, ...rest] = (wanted.match(/.{1,200}/gsu) ?? []).map(
    (piece, index) => new RegExp(Array.from(piece, spellings).join(''), index === 0 ? 'g' : 'y'),
  );
  return (bytes) => {
    if (!first || !bytes.includes(anchor)) return undefined;
    const text = bytes.toString();
    for (const match of text.matchAll(first)) {
      let end = match.index + match[0].length;
      const follows = (piece: RegExp) => {
        piece.lastIndex = end;
        const isThere = piece.test(text);
        end = piece.lastIndex;
        return isThere;
      };
      if (rest.every(follows)) return text.slice(0, match.index);
    }
    return undefined;
  };
}
