import type { Rule } from '@keyrail/core/internal';
import type { PackageContext } from '../context.js';

export const sourceUnreadable: Rule<PackageContext> = {
  code: 'source-unreadable',
  severity: 'warning',
  summary: 'Source code is out of reach',
  check: ({ analysis: { scan }, gaps }) =>
    gaps
      .filter(({ kind }) => kind === 'denied' || kind === 'absent')
      .map(({ file, offset, reason }) => ({
        message: `${reason}, so the code there is not checked and may use any key.`,
        fix: 'Mend it. If no keys are used there, leave it out of the config\'s "sources", or name it with a "!" glob.',
        ...scan.locate(file, offset),
      })),
};
