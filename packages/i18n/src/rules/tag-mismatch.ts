import { defineRule } from './define-rule.js';
import { checkTags } from './icu/tags.js';
import { findTagProblem, type TaggedText } from './tags.js';
import { callsOfText } from './text-calls.js';

export const tagMismatch = defineRule({
  code: 'tag-mismatch',
  severity: 'error',
  summary: 'Tags do not balance, or differ from the source',
  checkIcu: checkTags,
  *check(context) {
    for (const text of context.texts) {
      if (!text.text.includes('<') && !text.counterpart?.text.includes('<')) continue;
      const tagged: TaggedText = {
        text: text.text,
        originals: Array.from(text.original?.forms.values() ?? [], (form) => form.text),
        counterpart: text.counterpart?.text,
        hasReference: text.parts.some(
          (part) => typeof part !== 'string' && part.type === 'reference',
        ),
      };
      const calls = callsOfText(context, text).filter(({ kind }) => kind !== 'unseen');
      const problem = findTagProblem(context.model.source, tagged, calls);
      if (problem) yield { file: text.file, path: text.path, ...problem };
    }
  },
});
