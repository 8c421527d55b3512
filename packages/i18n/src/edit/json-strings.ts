import type { LocaleFile } from '../catalog/model.js';
import { scanJson } from '../catalog/scan-json.js';

/** Whether a file writes what is not ASCII as `\u` escapes. */
export const escapesUnicode = (text: string): boolean =>
  /\\u(?!00[0-7])/.test(text) && !/[\u0080-\uffff]/.test(text);

export function quoteJson(value: string, asciiOnly: boolean): string {
  const quoted = JSON.stringify(value);
  if (!asciiOnly) return quoted;
  return quoted.replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A JSON string with a new value. What the two share at either end keeps its spelling. */
export function respell(written: string, value: string, asciiOnly: boolean): string {
  const old: string = JSON.parse(written);
  // One for each UTF-16 unit of `old`.
  const units = written.slice(1, -1).match(/\\u.{4}|\\.|[\s\S]/g) ?? [];
  const limit = Math.min(old.length, value.length);
  let head = 0;
  while (head < limit && old[head] === value[head]) head++;
  if (/[\ud800-\udbff]/.test(value[head - 1] ?? '')) head--;
  let tail = 0;
  while (head + tail < limit && old.at(-1 - tail) === value.at(-1 - tail)) tail++;
  if (tail > 0 && /[\udc00-\udfff]/.test(value.at(-tail) ?? '')) tail--;
  const middle = quoteJson(value.slice(head, value.length - tail), asciiOnly).slice(1, -1);
  return `"${units.slice(0, head).join('')}${middle}${units.slice(units.length - tail).join('')}"`;
}

/** A file's text with some of its strings changed, and every other byte as it was. */
export function replaceTexts(
  file: LocaleFile,
  change: (path: string, text: string) => string,
): string {
  const asciiOnly = escapesUnicode(file.text);
  let result = '';
  let copied = 0;
  for (const { path, start, end } of scanJson(file.text)) {
    if (end === undefined || file.text[start] !== '"') continue;
    const written = file.text.slice(start, end);
    const text: string = JSON.parse(written);
    const changed = change(path, text);
    if (changed === text) continue;
    result += file.text.slice(copied, start) + respell(written, changed, asciiOnly);
    copied = end;
  }
  return result + file.text.slice(copied);
}
