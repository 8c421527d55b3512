import { type LocaleFile, messagesOf, positionOf } from '@keyrail/i18n/node';
import { addTo } from '../../analysis/usage/key-index.js';
import type { UnusedKey } from '../../analysis/usage/usage.js';
import type { SourceRule } from './rule.js';

export const keyUnused: SourceRule = {
  code: 'key-unused',
  severity: 'warning',
  summary: 'Nothing uses a key',
  *check({ scan, usage }) {
    if (!usage) return;
    const { model } = usage.index;
    const byFile = new Map<LocaleFile, UnusedKey[]>();
    for (const each of usage.unused()) addTo(byFile, each.message.file, each);

    for (const [file, keys] of byFile) {
      // Where an unresolved call reaches a namespace that the code hardly names, its keys are data.
      const doubted = keys.filter(({ doubt }) => doubt).length;
      const isData = doubted >= 20 && doubted > messagesOf(model, file).size / 2;
      for (const { message, key, doubt } of keys) {
        if (doubt && isData) continue;
        const call = doubt && scan.locate(doubt.file, doubt.start);
        yield {
          message: call
            ? `The code never names "${key}", though a call that could not be resolved may use it.`
            : `Nothing uses "${key}".`,
          fix: call
            ? `Remove it unless ${call.file}:${call.line} uses it, or else list it in the config's "keep".`
            : '`keyrail prune` removes it. The config\'s "keep" keeps it.',
          file: file.file,
          ...(positionOf(file, message.path) ??
            positionOf(file, message.forms[0] ?? '') ?? { line: 1, column: 1 }),
          locale: file.locale,
          key,
        };
      }
    }
  },
};
