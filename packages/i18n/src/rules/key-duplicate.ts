import { sourceMessageAt } from '../catalog/messages.js';
import { defineRule } from './define-rule.js';
import { repeatsOf } from './repeats.js';

export const keyDuplicate = defineRule({
  code: 'key-duplicate',
  severity: 'error',
  summary: 'One JSON object has a key twice',
  *check({ model, alignments }) {
    for (const { file, sourceOf } of alignments.values()) {
      // An obsolete text would not have been shown anyway.
      const isShown = (path: string): boolean =>
        file.locale === model.source ||
        sourceOf(path) !== undefined ||
        sourceMessageAt(model, file.namespace, path) !== undefined;
      for (const { path, line, column, firstLine, inOneObject, lost } of repeatsOf(file)) {
        if (!inOneObject) continue;
        yield {
          file,
          path,
          line,
          column,
          message: `"${path}" is written twice, and only the last one counts.`,
          fix: `Merge it with the one on line ${firstLine}.`,
          isWarning: !lost.some(isShown),
        };
      }
    }
  },
});
