import { selectKeysOf } from '../message/arguments.js';
import { defineRule } from './define-rule.js';
import { at, braced } from './icu/texts.js';
import { listed } from './words.js';

const quoted = (keys: string[]): string => listed(keys.map((key) => `"${key}"`));

export const selectMismatch = defineRule({
  code: 'select-mismatch',
  severity: 'error',
  summary: "An ICU select has other keys than the source's",
  *check({ model: { source }, icuTexts }) {
    for (const text of icuTexts) {
      for (const [name, argument] of text.args) {
        const original = text.original?.args.get(name);
        const select = argument.choices.find(({ kind }) => kind === 'select');
        const wanted = original ? selectKeysOf(original) : [];
        const own = selectKeysOf(argument);
        const lacking = wanted.filter((key) => !own.includes(key));
        // A language may tell more cases apart than the source, or none at all.
        if (!select || lacking.length === 0) continue;
        const added = own.filter((key) => !wanted.includes(key));
        const instead = added.length > 0 ? `has ${quoted(added)} and ` : '';
        yield {
          ...at(text, select.start),
          message: `The select on ${braced(name)} ${instead}lacks ${quoted(lacking)}, for which "other" is shown.`,
          fix: `Keys are values from the code, and stay as in the ${source} text: ${quoted(wanted)}.`,
          isWarning: added.length === 0,
        };
      }
    }
  },
});
