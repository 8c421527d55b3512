import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasIcuChoice } from '../../message/syntaxes/icu.js';
import type { FileLocation, LocaleFile } from '../model.js';
import { maxFileBytes, parseLocaleFile } from '../parse-file.js';

const icuArgument = /(?<!\{)\{\s*[\p{L}\w]+\s*[,}]/u;
const icuFormat = /\{\s*[\p{L}\w]+\s*,\s*(number|date|time)\s*[,}]/u;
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

/** How many texts show each syntax. */
export interface SyntaxSigns {
  /** With i18next's placeholders, references or plural keys. */
  i18next: number;
  /** With ICU's `plural`, `select`, `number`, `date` or `time`. */
  icu: number;
  /** With only `{name}`, which to i18next is text. */
  braces: number;
}

export function countSyntaxSigns(root: string, locations: FileLocation[]): SyntaxSigns {
  const signs = { i18next: 0, icu: 0, braces: 0 };
  for (const location of locations) {
    const texts = textsAt(root, location);
    for (const [path, text] of texts) {
      const isPluralForm = path.endsWith('_one') && texts.has(path.replace(/one$/, 'other'));
      // This comes first, since the `{{name}}` in `other {{name}}` is a branch with an argument.
      if (hasIcuChoice(text)) signs.icu++;
      else if (i18nextMark.test(text)) signs.i18next++;
      else if (icuFormat.test(text)) signs.icu++;
      else if (icuArgument.test(text)) signs.braces++;
      else if (isPluralForm) signs.i18next++;
    }
  }
  return signs;
}
