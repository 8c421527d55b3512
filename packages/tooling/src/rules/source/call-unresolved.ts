import type { Rule } from '@keyrail/core/internal';
import { isLikelyTest } from '../../analysis/scan.js';
import type { PackageContext } from '../context.js';

const declareKeys = 'say which keys it reaches in a comment above it: // keyrail-keys status.*';

export const callUnresolved: Rule<PackageContext> = {
  code: 'call-unresolved',
  severity: 'warning',
  summary: 'The key of a call is known only at run time',
  *check({ analysis: { scan }, gaps, calls }) {
    for (const { kind, file, offset, reason } of gaps) {
      if (kind !== 'call') continue;
      yield {
        message: `${reason}, so it is not checked.`,
        fix: scan.files.has(file)
          ? `Write the key as a literal or a template, give it a key type, or ${declareKeys}`
          : 'If it holds no messages, set i18n.files to the files that do.',
        ...scan.locate(file, offset),
      };
    }
    // Its calls count for every key that ends in theirs, so it holds no other key back.
    for (const { catalog, resolutions } of calls) {
      for (const { use, kind } of catalog.support.unsupported ? [] : resolutions) {
        if (kind !== 'unresolved' || use.takes !== 'group' || isLikelyTest(use.file)) continue;
        yield {
          message:
            'The prefix of this translator could not be worked out, so its calls count for any key that ends in theirs.',
          fix: 'Write the prefix as a literal or a constant.',
          ...scan.locate(use.file, use.start),
        };
      }
    }
  },
};
