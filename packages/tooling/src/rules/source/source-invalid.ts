import type { Rule } from '@keyrail/core/internal';
import type { PackageContext } from '../context.js';

export const sourceInvalid: Rule<PackageContext> = {
  code: 'source-invalid',
  severity: 'warning',
  summary: 'A source file could not be parsed',
  check: ({ analysis: { scan }, gaps }) =>
    gaps
      .filter(({ kind }) => kind === 'unparsed')
      .map(({ file, offset, reason }) => ({
        message: `${reason}.`,
        fix: 'Mend it. If it uses no keys, leave it out with a "!" glob in the config\'s "sources".',
        ...scan.locate(file, offset),
      })),
};
