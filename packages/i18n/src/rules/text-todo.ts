import { todoMark } from '../message/todo.js';
import { defineRule } from './define-rule.js';

export const textTodo = defineRule({
  code: 'text-todo',
  severity: 'error',
  summary: 'A text is still the placeholder that extract wrote',
  *check({ model }) {
    for (const files of model.locales.values()) {
      for (const file of files.values()) {
        for (const [path, text] of file.text.includes(todoMark) ? file.texts : []) {
          if (!text.includes(todoMark)) continue;
          yield {
            file,
            path,
            message: `"${path}" has no text yet, so readers see "${todoMark}".`,
            fix: 'Write the text, with the parameters and tags that it needs.',
          };
        }
      }
    }
  },
});
