import { defineRule } from './define-rule.js';
import { summarize } from './summary.js';

export const translationObsolete = defineRule({
  code: 'translation-obsolete',
  severity: 'warning',
  summary: 'A locale has keys that the source lacks',
  check: ({ model, alignments }) =>
    summarize(
      model,
      (locale) =>
        [...(model.locales.get(locale)?.values() ?? [])].flatMap(
          (file) => alignments.get(file)?.obsolete.map((path) => ({ file, path })) ?? [],
        ),
      (locale, count) => `${locale} has ${count} that ${model.source} lacks`,
      '`keyrail prune` removes them.',
    ),
});
