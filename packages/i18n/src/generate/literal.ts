const lineBreaks = /[\u0085\u2028\u2029]/g;
const asEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal that is the same text in JavaScript, TypeScript and JSON. */
export const quote = (text: string): string => JSON.stringify(text).replace(lineBreaks, asEscape);

/** A string literal for JSON. With single quotes, it needs few escapes. */
export const quoteJson = (json: string): string =>
  `'${json.replace(/[\\']/g, '\\$&').replace(lineBreaks, asEscape)}'`;

export const propertyName = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);

export const unionOf = (texts: Iterable<string>): string =>
  Array.from(texts, quote).join(' | ') || 'never';

/** A path that is safe in an import specifier and on every file system. */
export const safePath = (name: string): string =>
  name.replace(/[^\w/-]/g, (char) => `~${char.charCodeAt(0).toString(16)}~`);

const maxCommentLength = 300;

/** Text for a one-line doc comment. A zero-width space defuses the comment's end and JSDoc tags. */
export function commentText(text: string): string {
  const line = text.length > maxCommentLength ? `${text.slice(0, maxCommentLength)}…` : text;
  return line.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu, ' ').replace(/\*(?=\/)|@/g, '$&\u200b');
}
