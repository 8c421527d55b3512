import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type EnvFile, masked, mayBeKeyText, parseEnvText } from '@keyrail/env/internal';
import { writeAtomically } from '../files/write.js';
import { printable } from '../reports/plain.js';
import { exampleHeader } from './example.js';
import { mayTellSecret } from './secrets.js';

function keepCopy(path: string): string {
  let copy = `${path}.bak`;
  for (let count = 2; existsSync(copy); count++) copy = `${path}.bak${count}`;
  writeFileSync(copy, readFileSync(path), { flag: 'wx', mode: 0o600 });
  return basename(copy);
}

/** The lines that `exampleText` writes above each variable. */
const facts =
  /^# ((Required( in [^.]+)?|Optional)\.($| Secret\.$| (Secret\. )?(An? |One of |True or |Text |JSON))|A flag: |Required when \S+ is |Has a default for when |Or set \S+_FILE to )/;

/** The comments that the new text lacks: old descriptions, or notes added by hand. */
function lostComments(old: EnvFile, text: string): string[] {
  const kept = new Set(text.split('\n'));
  return old.text.split(/\r\n?|\n/).flatMap((line, index) => {
    const comment = /(?:^|\s)(#.*)/.exec(line)?.[1];
    if (!comment || kept.has(line.trim()) || facts.test(comment)) return [];
    const isHidden = comment.includes('=') || mayTellSecret(comment);
    return `Left out the comment on line ${index + 1}: ${isHidden ? masked : printable(comment)}`;
  });
}

/** Replaces the example, and gives a sentence for each thing that the old one had and it lacks. */
export function writeExample(path: string, text: string, old: EnvFile | undefined): string[] {
  const isByHand =
    old && (old.diagnostics.length > 0 || (old.text.trim() && !old.text.startsWith(exampleHeader)));
  const copy = isByHand && keepCopy(path);
  writeAtomically(path, text);
  if (!old) return [];
  const now = new Map(parseEnvText(text, '').assignments.map(({ name, value }) => [name, value]));
  const before = old.assignments.filter((each) => !mayBeKeyText(each));
  const listed = (start: string, some: typeof before) =>
    some.length > 0 ? [`${start}: ${[...new Set(some.map(({ name }) => name))].join(', ')}.`] : [];
  return [
    ...listed(
      'Left out, as not in the schema',
      before.filter(({ name }) => !now.has(name)),
    ),
    ...listed(
      "Replaced by the schema's example or default",
      before.filter(({ name, value }) => value && (now.get(name) ?? value) !== value),
    ),
    ...(copy
      ? [
          `The old file was written by hand, and is kept as ${copy}. To keep a comment, make it a description in the schema.`,
        ]
      : lostComments(old, text)),
  ];
}
