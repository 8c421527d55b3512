import { parseArgs } from 'node:util';

/** The command line: suites, and `--against <git ref or tarball>`, `--corpus` and `--only`. */
export const { values: options, positionals: wantedSuites } = parseArgs({
  options: { against: { type: 'string' }, corpus: { type: 'string' }, only: { type: 'string' } },
  allowPositionals: true,
});
