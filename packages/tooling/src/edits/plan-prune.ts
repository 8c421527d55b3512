import {
  type FileEdit,
  keyOf,
  type LocaleFile,
  legacyPluralBase,
  type Message,
  removeTexts,
  sourceFiles,
  splitPluralForm,
  translationsIn,
} from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import type { Gap } from '../analysis/gaps.js';
import type { Unclaimed } from '../analysis/usage/usage.js';
import { keepPatterns } from '../analysis/values/patterns.js';

export interface PruneOptions {
  only: 'unused' | 'obsolete' | undefined;
  /** Takes what a gap could reach too. */
  force: boolean;
  /** Keys and patterns. If there are any, only these go, and no computed key holds them back. */
  names: string[];
}

/** Paths are the catalog's own. */
export interface PrunePlan {
  edits: FileEdit[];
  /** Keys that go from every locale. */
  unused: string[];
  /** Keys that go from one file. */
  obsolete: { file: string; key: string }[];
  /** The keys that nothing is known to use, but that gaps could reach. */
  held: Map<string, Gap[]>;
}

/** Gives a test of whether keys and patterns name a text, in any of the ways that `rename` takes. */
export function createChooser(
  { model }: Catalog,
  names: string[],
): (namespace: string, path: string) => boolean {
  const patterns = keepPatterns(names);
  const { nsSeparator, pluralSeparator, defaultNS } = model.syntax;
  return (namespace, path) => {
    const base =
      splitPluralForm(path, pluralSeparator)?.base ??
      legacyPluralBase(path, pluralSeparator) ??
      path;
    const mayBeShort = namespace === defaultNS || sourceFiles(model).size === 1;
    return [path, base]
      .flatMap((each) => [
        keyOf(model, namespace, each),
        `${namespace}${nsSeparator}${each}`,
        ...(mayBeShort ? [each] : []),
      ])
      .some((each) => patterns.find(each).length > 0);
  };
}

/** `mayRemove` lets the other catalogs that have a file keep a text of it. */
export function planPrune(
  catalog: Catalog,
  options: PruneOptions,
  mayRemove: (file: LocaleFile, path: string) => boolean = () => true,
): PrunePlan {
  const { model } = catalog;
  const { removals, held } = findRemovals(catalog, options);
  const plan: PrunePlan = { edits: [], unused: [], obsolete: [], held };
  for (const { file, sourceOf } of catalog.context.alignments.values()) {
    const paths = new Set([...(removals.get(file) ?? [])].filter((path) => mayRemove(file, path)));
    const { edit, removed = [] } = removeTexts(file, paths) ?? {};
    if (edit) plan.edits.push(edit);
    for (const path of removed) {
      const source = sourceOf(path) ?? sourceOf(`${path}.0`);
      const key = keyOf(model, file.namespace, sourceOf(path)?.path ?? path);
      if (file.locale === model.source) plan.unused.push(key);
      else if (!source) plan.obsolete.push({ file: file.file, key });
    }
  }
  return { ...plan, unused: [...new Set(plan.unused)] };
}

/** The texts that may go from each file. */
export function findRemovals(
  catalog: Catalog,
  { only, force, names }: PruneOptions,
): { removals: Map<LocaleFile, Set<string>>; held: PrunePlan['held'] } {
  const { model, usage, index } = catalog;
  const isChosen = createChooser(catalog, names);
  const held: PrunePlan['held'] = new Map();

  function mayGo(unclaimed: Unclaimed | undefined): boolean {
    if (!unclaimed) return false;
    const { message, key, gaps } = unclaimed;
    if (names.length > 0 && !isChosen(message.file.namespace, message.path)) return false;
    // Who names a key vouches for the calls that were shown, but not for code that nobody has seen.
    const holding = names.length > 0 ? gaps.filter(({ kind }) => kind !== 'call') : gaps;
    if (force || holding.length === 0) return true;
    held.set(key, holding);
    return false;
  }

  const going = (only === 'obsolete' ? [] : usage.unclaimed()).filter(mayGo);
  // A list takes its items with it.
  const unused = new Set<Message | undefined>(
    going.flatMap(({ message }) => [
      message,
      ...message.forms.map((form) =>
        index.messages.get(keyOf(model, message.file.namespace, form)),
      ),
    ]),
  );
  const removals = new Map<LocaleFile, Set<string>>();
  for (const alignment of catalog.context.alignments.values()) {
    const { file, obsolete } = alignment;
    const paths = new Set(
      only === 'unused'
        ? []
        : obsolete.filter((path) => mayGo(usage.unclaimedTranslation(file, path))),
    );
    for (const [path, message] of unused.size > 0 ? translationsIn(alignment) : []) {
      if (!unused.has(message)) continue;
      // The code may name a form that only this language has.
      if (message.forms.includes(path) || mayGo(usage.unclaimedTranslation(file, path)))
        paths.add(path);
    }
    removals.set(file, paths);
  }
  return { removals, held };
}
