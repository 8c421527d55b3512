import { isTestFile } from '../../analysis/scan.js';
import type { KeyUse } from '../../analysis/uses.js';
import type { SourceRule } from './rule.js';

export const callUnresolved: SourceRule = {
  code: 'call-unresolved',
  severity: 'warning',
  summary: 'The key of a call is known only at run time',
  *check({ scan, usage }) {
    const uses = new Set<KeyUse>();
    for (const { use, kind } of usage?.resolutions ?? []) {
      if (kind === 'unresolved' && use.takes === 'key' && !isTestFile(use.file)) uses.add(use);
    }
    for (const { file, start } of uses) {
      yield {
        message: 'The key of this call could not be worked out, so it is not checked.',
        fix: 'Write it as a literal or a template such as `status.${name}`, or give it a key type.',
        ...scan.locate(file, start),
      };
    }
  },
};
