const named: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};

const entityOrUnit = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,6}|[xX][\da-fA-F]{1,5}));|./gs;

export interface Decoded {
  code: string;
  /** Where an offset in `code` is in the text as it was written. */
  writtenOffset(offset: number): number;
}

export const verbatim = (code: string): Decoded => ({ code, writtenOffset: (offset) => offset });

/** Decodes numeric entities, and the named ones that can stand for a part of JavaScript's syntax. */
export function decodeEntities(written: string): Decoded {
  if (!/&#?\w+;/.test(written)) return verbatim(written);
  const offsets: number[] = [];
  const code = written.replace(entityOrUnit, (whole, name, number, offset: number) => {
    const value = number ? String.fromCodePoint(Number(`0${number}`)) : (named[name] ?? whole);
    for (let unit = 0; unit < value.length; unit++) offsets.push(offset);
    return value;
  });
  return { code, writtenOffset: (offset) => offsets[offset] ?? written.length };
}
