import { type Link, linksOf, resolveLink } from '../catalog/links.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import type { Move } from './move.js';

/** A reference as it must read after a move. `undefined` where no spelling would do. */
function rewrite(model: CatalogModel, move: Move, link: Link): string | undefined {
  const { reference, file, options } = link;
  const { nsSeparator, keySeparator } = model.syntax;
  const places = resolveLink(model, link, file.locale) ?? [];
  const [first] = places;
  const moved = places.filter((each) => move.pathOf(each.file.namespace, each.path) !== undefined);
  const home = move.pathOf(file.namespace, link.path) === undefined ? file.namespace : move.to[0];
  if (!first || (moved.length === 0 && home === file.namespace)) return reference.text;

  const written = reference.target
    .map((part) => (typeof part === 'string' ? part : part.text))
    .join('');
  const named = `${first.file.namespace}${nsSeparator}`;
  const hasLead = Boolean(nsSeparator) && written.startsWith(named);
  let path = hasLead ? written.slice(named.length) : written;
  let namespace = first.file.namespace;
  if (moved.length > 0) {
    const spellings = [keySeparator || '.', '.'].map((separator) =>
      [move.from[1], move.to[1]].map((each) => each.replaceAll('.', separator)),
    );
    const [old = '', next = ''] = spellings.find(([each = '']) => path.startsWith(each)) ?? [];
    if (!old || moved.length < places.length) return undefined;
    path = next + path.slice(old.length);
    namespace = move.to[0];
  }
  const wasAtHome = first.file.namespace === file.namespace && !('ns' in options);
  const isAsBefore =
    namespace === first.file.namespace && (home === file.namespace || 'ns' in options);
  const needsLead = hasLead || !(isAsBefore || (wasAtHome && namespace === home));
  if (needsLead && !nsSeparator) return undefined;
  const key = needsLead ? `${namespace}${nsSeparator}${path}` : path;
  const at = reference.text.indexOf(written, reference.text.indexOf('(') + 1);
  const text = reference.text.slice(0, at) + key + reference.text.slice(at + written.length);
  // A comma or a bracket in the new key would end the reference early.
  const [again, more] = model.syntax.parse(text);
  const isWhole =
    typeof again === 'object' &&
    !more &&
    again.target?.map((part) => (typeof part === 'string' ? part : part.text)).join('') === key;
  return isWhole ? text : undefined;
}

/** The texts of a file whose references change, by path, and the references that cannot. */
export function renameReferences(
  model: CatalogModel,
  move: Move,
  file: LocaleFile,
): { texts: Map<string, string>; stuck: Link[] } {
  const changes = new Map<string, Map<string, string>>();
  const stuck: Link[] = [];
  for (const link of linksOf(model, file)) {
    const text = rewrite(model, move, link);
    if (text === undefined) stuck.push(link);
    else if (text !== link.reference.text)
      changes.set(link.path, (changes.get(link.path) ?? new Map()).set(link.reference.text, text));
  }
  const texts = new Map<string, string>();
  for (const [path, changed] of changes) {
    const parts = model.syntax.parse(file.texts.get(path) ?? '');
    texts.set(
      path,
      parts
        .map((part) => (typeof part === 'string' ? part : (changed.get(part.text) ?? part.text)))
        .join(''),
    );
  }
  return { texts, stuck };
}
