import { defineRule } from './define-rule.js';
import { repeatsOf } from './repeats.js';

export const keyCollision = defineRule({
  code: 'key-collision',
  severity: 'warning',
  summary: 'A flat key and a nested one spell the same path',
  *check({ alignments }) {
    for (const file of alignments.keys()) {
      for (const { path, line, column, firstLine, inOneObject } of repeatsOf(file)) {
        if (inOneObject) continue;
        yield {
          file,
          path,
          line,
          column,
          message: `"${path}" is written both flat and nested, and only the nested one is shown.`,
          fix: `Remove this one or the one on line ${firstLine}.`,
        };
      }
    }
  },
});
