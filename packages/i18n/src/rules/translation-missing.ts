import { defineRule } from './define-rule.js';
import { summarize } from './summary.js';

export const translationMissing = defineRule({
  code: 'translation-missing',
  severity: 'warning',
  summary: 'A locale lacks keys of the source',
  check: ({ model, coverage }) =>
    summarize(
      model,
      (locale) => coverage.filter((each) => each.locale === locale).flatMap((each) => each.missing),
      (locale, count) => `${locale} lacks ${count}`,
      '`keyrail sync` adds them, and `keyrail status` shows where they are.',
    ),
});
