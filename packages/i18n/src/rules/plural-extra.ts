import { isNamedForm, pluralUse } from '../catalog/plural-use.js';
import { pluralRulesOf } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';
import { checkExtraCategories } from './icu/plurals.js';
import { pluralGroups } from './plural-groups.js';
import { listed } from './words.js';

export const pluralExtra = defineRule({
  code: 'plural-extra',
  severity: 'warning',
  summary: 'A plural has a form that its language never selects',
  checkIcu: checkExtraCategories,
  *check({ model, code, alignments }) {
    for (const alignment of alignments.values()) {
      const { file } = alignment;
      for (const { forms, ordinal, source } of pluralGroups(model, alignment)) {
        const { all } = pluralRulesOf(file.locale, ordinal);
        for (const [path, { category }] of forms) {
          // i18next selects `_zero` in every language.
          if (category === 'zero' || all.includes(category) || !file.texts.get(path)) continue;
          if (isNamedForm(model, code, source, path)) continue;
          if (pluralUse(model, code, source, ordinal) === 'never') continue;
          yield {
            file,
            path,
            message: `No count selects "${category}" in ${file.locale}, so this text is never shown.`,
            fix: `Remove it. The language has ${listed(all)}.`,
          };
        }
      }
    }
  },
});
