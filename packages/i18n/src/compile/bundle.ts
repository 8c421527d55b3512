import type { CatalogModel } from '../catalog/model.js';
import { pluralRulesOf, splitPluralForm } from '../catalog/plurals.js';
import { matchesDynamic } from '../catalog/references.js';
import type { FormOrder, MessageTree } from '../runtime/compiled.js';
import { findPath } from '../runtime/find-path.js';
import { filterTree, isGroup, isList } from '../runtime/tree.js';
import type { CompiledFile } from './file.js';
import { jsonOf } from './json.js';

export interface BundleInputs {
  model: CatalogModel;
  forms: FormOrder | undefined;
  /** The reader's own file first, and then those of its fallbacks. */
  files: CompiledFile[];
  /** Whether a path that ends like a plural form is a key in its own right. */
  isKey(path: string): boolean;
  /** The paths that references name, which may be single forms. */
  referenced: string[];
}

/** Whether a file has a form of `base` for every count, so that no such call falls back. */
function coversCounts(
  file: CompiledFile,
  base: string,
  suffixes: string[],
  isOrdinal: boolean,
): boolean {
  const own = suffixes.filter((suffix) => !suffix.includes('{context}'));
  return pluralRulesOf(file.locale, isOrdinal).all.every((category) =>
    own.some((suffix) => file.paths.has(base + suffix.replace('{category}', category))),
  );
}

/** What a call can reach of a fallback's texts, after the files that are searched before it. */
function reachable(
  tree: MessageTree,
  earlier: CompiledFile[],
  inputs: BundleInputs,
): MessageTree | undefined {
  const { model, forms, isKey, referenced } = inputs;
  const isCovered = (base: string, type: Intl.PluralRuleType): boolean =>
    earlier.some((file) => coversCounts(file, base, forms?.[type] ?? [], type === 'ordinal'));

  return filterTree(tree, (path, kind) => {
    const isShadowed = earlier.some((file) =>
      kind === 'list' ? findPath(file.tree, path, isList, isGroup) : file.paths.has(path),
    );
    const form = splitPluralForm(path, model.syntax.pluralSeparator);
    if (!form) return !isShadowed;
    if (kind === 'list') return true;
    // Languages differ in their forms, so English `other` may serve where Polish lacks `many`.
    // An ordinal tries the cardinal forms too.
    if (!isCovered(form.base, 'ordinal')) return true;
    if (!form.ordinal && !isCovered(form.base, 'cardinal')) return true;
    return !isShadowed && (isKey(path) || referenced.some((each) => matchesDynamic(each, path)));
  });
}

/** The JSON of a `Bundle`. */
export function bundleJson(inputs: BundleInputs): string {
  const layers = inputs.files.flatMap(({ locale, tree }, index) => {
    const kept = index === 0 ? tree : reachable(tree, inputs.files.slice(0, index), inputs);
    return kept ? `${JSON.stringify(locale)}:${jsonOf(kept)}` : [];
  });
  return `{${layers.join(',')}}`;
}
