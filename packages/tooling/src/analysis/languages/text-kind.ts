const longLine = 400;
const strings = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|`[^`]*`?/g;

/** Enough of a line to judge it by. */
const sampleLength = 100_000;

/**
 * Whether a file is a bundle, in which any function may be called `t`: most of it is in long lines,
 * and those hold code. An inline image, an SVG path or a table of data makes a line long too, but
 * has no calls.
 */
export function isMinified(file: string, text: string): boolean {
  if (/\.min\.[cm]?js$/.test(file)) return true;
  // Bundlers write none of these.
  if (text.length < 1000 || /\.(?:[cm]?ts|[jt]sx|vue|svelte)$/.test(file)) return false;
  const lines = text.split('\n').filter((line) => line.length > longLine);
  if (lines.reduce((sum, line) => sum + line.length, 0) < text.length / 2) return false;
  let parentheses = 0;
  for (const line of lines) {
    parentheses += line.slice(0, sampleLength).replace(strings, '').split('(').length - 1;
    if (parentheses >= Math.min(100, text.length / 250)) return true;
  }
  return false;
}

/** A source file may have a NUL in a string, or be in a legacy code page, but is not full of both. */
export function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  if (!head.includes('\0')) return false;
  const unprintable = head.match(/(?!\s)[\p{Cc}\ufffd]/gu) ?? [];
  return unprintable.length > head.length / 10;
}
