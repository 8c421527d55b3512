import { baseLocales } from '../catalog/fallbacks.js';
import { keyOf } from '../catalog/model.js';
import { pluralUse } from '../catalog/plural-use.js';
import { pluralPath, pluralRulesOf } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';
import { checkMissingCategories } from './icu/plurals.js';
import { pluralGroups } from './plural-groups.js';
import { listed } from './words.js';

export const pluralMissing = defineRule({
  code: 'plural-missing',
  severity: 'error',
  summary: 'A plural lacks a form that whole numbers select',
  checkIcu: checkMissingCategories,
  *check({ model, code, alignments }) {
    const separator = model.syntax.pluralSeparator;
    for (const alignment of alignments.values()) {
      const { file } = alignment;
      const chain = [file.locale, ...baseLocales(model, file.locale)].map((locale) =>
        model.locales.get(locale)?.get(file.namespace),
      );
      const has = (path: string): boolean =>
        chain.some(
          (each) =>
            each?.texts.get(path) || (each?.locale === model.source && each.texts.has(path)),
        );

      for (const { base, ordinal, forms, source } of pluralGroups(model, alignment)) {
        const first = [...forms.keys(), base].find((path) => file.texts.get(path));
        if (first === undefined) continue;
        const { numbers } = pluralRulesOf(file.locale, ordinal);
        const hasBare = has(base);
        // The bare key serves as the singular, or as the one form of a language that has no other.
        const served = (category: string): boolean =>
          hasBare &&
          (category === 'one' || numbers.size === 1 || (category === 'other' && forms.size > 0));
        const lacking = [...numbers].filter(
          ([category]) =>
            !served(category) && !has(pluralPath({ base, category, ordinal }, separator)),
        );
        if (lacking.length === 0) continue;
        const use = pluralUse(model, code, source, ordinal);
        if (use === 'never') continue;
        const suffixes = lacking.map(([category]) =>
          pluralPath({ base: '', category, ordinal }, separator),
        );
        const counts = listed(
          lacking.flatMap(([, each]) => each.slice(0, lacking.length > 1 ? 1 : 3)),
        );
        yield {
          file,
          path: first,
          key: keyOf(model, file.namespace, source.path),
          message: `The plural lacks ${listed(suffixes)}, which ${file.locale} needs for counts such as ${counts}.`,
          fix: 'Translate the missing forms. `keyrail sync` adds their keys.',
          isWarning: hasBare || use === 'possible',
        };
      }
    }
  },
});
