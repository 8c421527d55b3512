import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasIcuChoice } from '../../message/syntaxes/icu.js';
import type { FileLocation, LocaleFile } from '../model.js';
import { maxFileBytes, parseLocaleFile } from '../parse-file.js';

const icuArgument = /(?<!\{)\{\s*[\p{L}\w]+\s*[,}]/u;
const i18nextMark = /\{\{[^{}]+\}\}|\$t\(/;

function textsAt(root: string, location: FileLocation): LocaleFile['texts'] {
  const path = join(root, location.file);
  try {
    if (statSync(path).size > maxFileBytes) return new Map();
    const file = parseLocaleFile(location, readFileSync(path));
    return 'code' in file ? new Map() : file.texts;
  } catch {
    // The reader reports a file that cannot be read.
    return new Map();
  }
}

/** Whether more texts have i18next's placeholders, references or plural keys than ICU's arguments. */
export function looksLikeI18next(root: string, locations: FileLocation[]): boolean {
  let lead = 0;
  for (const location of locations) {
    const texts = textsAt(root, location);
    for (const [path, text] of texts) {
      const isPluralForm = path.endsWith('_one') && texts.has(path.replace(/one$/, 'other'));
      // This comes first, since the `{{name}}` in `other {{name}}` is a branch with an argument.
      if (hasIcuChoice(text)) lead--;
      else if (i18nextMark.test(text)) lead++;
      else if (icuArgument.test(text)) lead--;
      else if (isPluralForm) lead++;
    }
  }
  return lead > 0;
}
