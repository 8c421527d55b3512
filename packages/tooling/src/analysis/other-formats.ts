import { memoize } from '../collections.js';
import type { Analysis } from './analyze.js';
import type { Resolution } from './usage/resolve.js';

/** Whether a file's package has locale files in a format that is not read. */
export function hasOtherFormat({ workspace, locations }: Analysis, file: string): boolean {
  const home = workspace.packageOf(file);
  return locations.some(({ format, packages }) => format !== 'JSON' && packages.includes(home));
}

/** Leaves out a package whose calls mostly mean a catalog in another format. */
export function withoutOtherFormats(analysis: Analysis, resolutions: Resolution[]): Resolution[] {
  const isDoubtful = memoize((file: string) => hasOtherFormat(analysis, file));
  const doubtful = resolutions.filter(({ use }) => isDoubtful(use.file));
  const found = doubtful.filter(({ lookup }) => lookup.isFound);
  return found.length * 2 >= doubtful.length
    ? resolutions
    : resolutions.filter(({ use }) => !isDoubtful(use.file));
}
