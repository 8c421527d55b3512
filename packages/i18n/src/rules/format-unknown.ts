import { nearest } from '@keyrail/core/internal';
import { defineRule } from './define-rule.js';
import { builtInFormats, splitFormats } from './formats.js';
import { checkUnknownStyles } from './icu/formats.js';
import { listed } from './words.js';

export const formatUnknown = defineRule({
  code: 'format-unknown',
  severity: 'warning',
  summary: 'A placeholder names a format that is not known',
  checkIcu: checkUnknownStyles,
  *check({ model, code, texts }) {
    for (const { file, path, placeholders, counterpart } of texts) {
      for (const { format, text } of placeholders) {
        // The source's own formats are reported once, in the source.
        if (!format || counterpart?.placeholders.some((each) => each.format === format)) continue;
        for (const { name, args } of splitFormats(model, format)) {
          if (code.definesFormat(name)) continue;
          if (name.toLowerCase() === 'currency' && !args) {
            const message = `${text} names no currency, so the bare number is shown unless the call gives one.`;
            yield { file, path, message, fix: 'Name one, as in currency(EUR).' };
          } else if (!builtInFormats.includes(name.toLowerCase()) && !code.mayDefineFormat(name)) {
            const meant = nearest(name, builtInFormats);
            yield {
              file,
              path,
              message: `"${name}" in ${text} is not a known format, so the value is shown raw.`,
              fix: meant ? `Did you mean ${meant}?` : `i18next has ${listed(builtInFormats)}.`,
            };
          }
        }
      }
    }
  },
});
