import { defineRule } from './define-rule.js';
import { repeatsOf } from './repeats.js';

export const keyDuplicate = defineRule({
  code: 'key-duplicate',
  severity: 'error',
  summary: 'One JSON object has a key twice',
  *check({ alignments }) {
    for (const file of alignments.keys()) {
      for (const { path, line, column, firstLine, inOneObject, sameText } of repeatsOf(file)) {
        if (!inOneObject) continue;
        yield {
          file,
          path,
          line,
          column,
          message: `"${path}" is written twice, and only the last one counts.`,
          fix: `Merge it with the one on line ${firstLine}.`,
          isWarning: sameText,
        };
      }
    }
  },
});
