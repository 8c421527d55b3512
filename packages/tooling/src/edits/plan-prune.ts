import {
  createCatalogContext,
  type FileEdit,
  keyOf,
  type LocaleFile,
  legacyPluralBase,
  removeTexts,
  splitPluralForm,
} from '@keyrail/i18n/node';
import { keepPatterns, PatternSet } from '../analysis/usage/patterns.js';
import type { KeyUsage } from '../analysis/usage/usage.js';

export interface PrunePlan {
  edits: FileEdit[];
  /** Keys that go from every locale. */
  unused: string[];
  /** Keys that go from one file. */
  obsolete: { file: string; key: string }[];
  /** Unused keys that stay, because a call that could not be resolved may use them. */
  doubted: string[];
}

export interface PruneOptions {
  only: 'unused' | 'obsolete' | undefined;
  force: boolean;
  keep: string[] | undefined;
}

export function planPrune(usage: KeyUsage, { only, force, keep }: PruneOptions): PrunePlan {
  const { model, messages } = usage.index;
  const candidates = only === 'obsolete' ? [] : usage.unused();
  const going = candidates.filter(({ doubt }) => force || !doubt).map(({ message }) => message);
  // A list takes its items with it.
  const unused = new Set(
    going.flatMap((message) => [
      message,
      ...message.forms.map((form) => messages.get(keyOf(model, message.file.namespace, form))),
    ]),
  );
  // A key that the code asks for and only a translation has is the source's lack, not a leftover.
  const asked = new PatternSet(
    usage.resolutions
      .filter(({ kind, found }) => kind !== 'unresolved' && found.length === 0)
      .flatMap(({ tried }) => tried.map(({ key }) => key)),
  );
  const kept = keepPatterns(keep);
  const isAsked = ({ namespace }: LocaleFile, path: string): boolean => {
    const { pluralSeparator } = model.syntax;
    const base =
      splitPluralForm(path, pluralSeparator)?.base ??
      legacyPluralBase(path, pluralSeparator) ??
      path;
    if (usage.directReads.some(({ reaches }) => reaches(namespace, path))) return true;
    return [path, base].some((each) =>
      [asked, kept].some((patterns) => patterns.find(keyOf(model, namespace, each)).length > 0),
    );
  };

  const doubted = candidates.filter(({ doubt }) => doubt && !force).map(({ key }) => key);
  const plan: PrunePlan = { edits: [], unused: [], obsolete: [], doubted };
  for (const { file, sources, obsolete } of createCatalogContext(
    model,
    [],
    usage,
  ).alignments.values()) {
    const stale = new Set(only === 'unused' ? [] : obsolete.filter((path) => !isAsked(file, path)));
    const paths = [...sources].filter(([, message]) => unused.has(message)).map(([path]) => path);
    const { edit, removed = [] } = removeTexts(file, new Set([...stale, ...paths])) ?? {};
    if (edit) plan.edits.push(edit);
    for (const path of removed) {
      const key = keyOf(model, file.namespace, sources.get(path)?.path ?? path);
      if (file.locale === model.source) plan.unused.push(key);
      else if (stale.has(path) || stale.has(`${path}.0`))
        plan.obsolete.push({ file: file.file, key });
    }
  }
  return { ...plan, unused: [...new Set(plan.unused)] };
}
