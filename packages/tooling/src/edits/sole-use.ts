import type { Scan } from '../analysis/scan.js';
import type { Literal } from '../analysis/syntax/term.js';

/** Whether a literal is the value of a private constant that is only ever given as a key. */
export function servesOnlyAsKey(scan: Scan, { file, start }: Literal): boolean {
  const source = scan.files.get(file);
  const constant = source?.constants.get(start);
  // The constants of a script are global.
  if (!source || !constant || !/\b(import|export|require)\b/.test(source.text)) return false;
  const { text } = source;
  const calls = new Set(scan.uses.keys.flatMap((use) => (use.file === file ? use.start : [])));
  const name = RegExp(`(?<![\\w$])${constant.name.replaceAll('$', '\\$&')}(?![\\w$])`, 'g');
  return [...text.matchAll(name)].every(({ index }) => {
    const after = text.slice(index + constant.name.length);
    return (
      index === constant.start ||
      (index >= start && index < start + text.slice(start).search(/['"`$]/)) ||
      (calls.has(index) && /^\s*[,)]/.test(after)) ||
      (text.endsWith('i18nKey={', index) && after.startsWith('}'))
    );
  });
}
