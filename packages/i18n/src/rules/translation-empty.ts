import { defineRule } from './define-rule.js';
import { summarize } from './summary.js';

export const translationEmpty = defineRule({
  code: 'translation-empty',
  severity: 'warning',
  summary: 'A locale has keys without a text',
  check: ({ model, coverage }) =>
    summarize(
      model,
      (locale) => coverage.filter((each) => each.locale === locale).flatMap((each) => each.empty),
      (locale, count) => `${locale} has no text for ${count}`,
      `Translate them. Where the app falls back, the ${model.source} text is shown until then.`,
    ),
});
