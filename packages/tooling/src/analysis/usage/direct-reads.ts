import { posix } from 'node:path';
import type { CatalogModel } from '@keyrail/i18n/node';
import type { Scan } from '../scan.js';
import { hole } from '../syntax/term.js';
import { groupsAbove } from './key-index.js';
import { matches } from './patterns.js';

/** A place where the code reads from a locale file that it imports, as in `en.meta.title`. */
export interface DirectRead {
  file: string;
  offset: number;
  reaches(namespace: string, path: string): boolean;
}

export function findDirectReads(model: CatalogModel, scan: Scan): DirectRead[] {
  const locales = [...model.locales.values()].flatMap((files) => [...files.values()]);
  return [...scan.files.values()].flatMap(({ file, jsonReads }) =>
    jsonReads.flatMap(({ from, path: read, offset }): DirectRead[] => {
      // An alias may stand for any folder, so what follows it decides.
      const target = from.startsWith('.')
        ? locales.find((each) => each.file === posix.join(posix.dirname(file), from))
        : locales.find((each) => `/${each.file}`.endsWith(from.replace(/^[^/]*/, '')));
      if (!target) return [];
      // It may stop at a group, or go on into a text: `en.title.length`.
      const patterns = [`${read}.${hole}`, read, ...groupsAbove(read)];
      const reaches = (namespace: string, path: string): boolean =>
        namespace === target.namespace && patterns.some((each) => matches(each, path));
      return [{ file, offset, reaches }];
    }),
  );
}
