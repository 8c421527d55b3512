import type { CatalogModel } from '@keyrail/i18n/node';
import { addTo } from '../../collections.js';
import { hole } from '../syntax/term.js';
import type { LocaleRead } from '../uses/locale-reads.js';
import { PatternSet } from '../values/patterns.js';
import { groupsAbove } from './key-index.js';

/** Gives the places that read a text straight from a locale file, as in `en.meta.title`. */
export type DirectReads = (namespace: string, path: string) => LocaleRead[];

/** `pathOf` spells a file of the model from the workspace's root. */
export function findDirectReads(
  model: CatalogModel,
  reads: LocaleRead[],
  pathOf: (file: string) => string,
): DirectReads {
  if (reads.length === 0) return () => [];
  const files = [...model.locales.values()].flatMap((each) => [...each.values()]);
  const namespaces = new Map(files.map(({ file, namespace }) => [pathOf(file), namespace]));
  const byPattern = new Map<string, LocaleRead[]>();
  for (const read of reads) {
    for (const namespace of new Set(read.targets.flatMap((file) => namespaces.get(file) ?? []))) {
      // It may stop at a group, or go on into a text: `en.title.length`.
      const paths = [`${read.path}.${hole}`, read.path, ...groupsAbove(read.path)].filter(
        (each) => each !== hole,
      );
      const inFile = paths.flatMap((each) =>
        read.isCatalog && each.startsWith(`${namespace}.`) ? each.slice(namespace.length + 1) : [],
      );
      for (const path of [...paths, ...inFile]) addTo(byPattern, `${namespace}\n${path}`, read);
    }
  }
  const patterns = new PatternSet(byPattern.keys());
  return (namespace, path) =>
    patterns.find(`${namespace}\n${path}`).flatMap((each) => byPattern.get(each) ?? []);
}
