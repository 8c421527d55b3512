import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type EnvFile, labelOf, parseEnvText } from '@keyrail/env/internal';
import { writeAtomically } from '../files/write.js';
import { exampleHeader } from './example.js';

function keepCopy(path: string): string {
  let copy = `${path}.bak`;
  for (let count = 2; existsSync(copy); count++) copy = `${path}.bak${count}`;
  writeFileSync(copy, readFileSync(path), { flag: 'wx', mode: 0o600 });
  return basename(copy);
}

/** The lines that `exampleText` writes above each variable. */
const facts =
  /^# ((Required( in [^.]+)?|Optional)\.($| Secret\.$| (Secret\. )?(An? |One of |True or |Text |JSON))|A flag: |Required when \S+ is |Has a default for when |Or set \S+_FILE to )/;

/** The lines of the comments that the new text lacks: old descriptions, or notes added by hand. */
function lostComments(old: EnvFile, text: string): number[] {
  const kept = new Set(text.split('\n'));
  return old.text.split(/\r\n?|\n/).flatMap((line, index) => {
    const comment = /(?:^|\s)(#.*)/.exec(line)?.[1];
    return !comment || kept.has(line.trim()) || facts.test(comment) ? [] : index + 1;
  });
}

/** Replaces the example, and gives a sentence for each thing that the old one had and it lacks. */
export function writeExample(path: string, text: string, old: EnvFile | undefined): string[] {
  if (!old) {
    writeAtomically(path, text);
    return [];
  }
  const now = new Map(parseEnvText(text, '').assignments.map(({ name, value }) => [name, value]));
  const before = parseEnvText(old.text, old.file, (name) => now.has(name)).assignments;
  const leftOut = before.filter(({ name }) => !now.has(name));
  const comments = lostComments(old, text);
  const isByHand =
    old.diagnostics.length > 0 || (old.text.trim() && !old.text.startsWith(exampleHeader));
  // A comment or an odd name may be a secret, so it is kept in a file and not printed.
  const hasUnshown = comments.length > 0 || leftOut.some(({ isNameShown }) => !isNameShown);
  const copy = (isByHand || hasUnshown) && keepCopy(path);
  writeAtomically(path, text);
  const listed = (start: string, items: (string | number)[]): string[] =>
    items.length > 0 ? [`${start}: ${[...new Set(items)].join(', ')}.`] : [];
  const labels = (some: typeof before): string[] =>
    some.map((at) => labelOf(at, `line ${at.line}`));
  const replaced = before.filter(({ name, value }) => value && (now.get(name) ?? value) !== value);
  const kept = `The old file ${isByHand ? 'was written by hand, and ' : ''}is kept as ${copy}. To keep a comment, make it a description in the schema.`;
  return [
    ...listed('Left out, as not in the schema', labels(leftOut)),
    ...listed("Replaced by the schema's example or default", labels(replaced)),
    ...listed('Left out the comments on these lines', isByHand ? [] : comments),
    ...(copy ? [kept] : []),
  ];
}
