import type { SourceRule } from './rule.js';

export const sourceInvalid: SourceRule = {
  code: 'source-invalid',
  severity: 'warning',
  summary: 'A source file could not be parsed',
  *check({ scan }) {
    for (const { file, problem } of scan.files.values()) {
      if (!problem) continue;
      yield {
        message: `The file could not be parsed, so its calls are not checked: ${problem.message}.`,
        fix: 'Mend it, or leave it out of the config\'s "sources".',
        ...scan.locate(file, problem.offset),
      };
    }
  },
};
