import type { CodeFacts } from '../catalog/code-facts.js';
import { lookupsOf } from '../catalog/link-lookups.js';
import { type Link, linksOf, type Place, resolveLink } from '../catalog/links.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { possibleTargets } from '../catalog/possible-targets.js';
import type { Part } from '../message/tree.js';
import { EditRefused } from './edit.js';
import type { Move } from './move.js';

const asWritten = (parts: Part[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : part.text)).join('');

/** What a link shows to the calls of its text. */
function placesShown(model: CatalogModel, code: CodeFacts, link: Link): Place[] {
  const { locale } = link.file;
  const byCalls = lookupsOf(model, code, link).flatMap(
    (addresses) => resolveLink(model, { ...link, addresses }, locale) ?? [],
  );
  return byCalls.length > 0 ? byCalls : (resolveLink(model, link, locale) ?? []);
}

/** Whether a key without its namespace would be found in another one first. */
function isShadowed(
  model: CatalogModel,
  code: CodeFacts,
  link: Link,
  [namespace, path]: Move['to'],
): boolean {
  return lookupsOf(model, code, link).some((order) => {
    const end = order.findIndex(([name]) => name === namespace);
    const addresses = order.slice(0, Math.max(0, end)).map(([name]): Move['to'] => [name, path]);
    return Boolean(resolveLink(model, { ...link, addresses }, link.file.locale)?.length);
  });
}

/** A reference with another key. A comma or a bracket in that would end the reference early. */
function withKey(model: CatalogModel, { reference }: Link, key: string): string | undefined {
  const written = asWritten(reference.target);
  const at = reference.text.indexOf(written, reference.text.indexOf('(') + 1);
  const text = reference.text.slice(0, at) + key + reference.text.slice(at + written.length);
  const [again, more] = model.syntax.split(text);
  const isWhole =
    typeof again === 'object' &&
    again.type === 'reference' &&
    !more &&
    asWritten(again.target) === key;
  return isWhole ? text : undefined;
}

/**
 * A reference as it must read after a move. It is `stuck` if it may show texts that move and texts
 * that stay, and `unwritable` if no spelling would do.
 */
function rewrite(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  link: Link,
): { text: string } | 'stuck' | 'unwritable' {
  const { reference, file, options } = link;
  const { nsSeparator, keySeparator } = model.syntax;
  const moves = (each: Place): boolean => move.pathOf(each.file.namespace, each.path) !== undefined;
  const places = placesShown(model, code, link);
  const [first] = places;
  if (!first) return possibleTargets(model, link).some(moves) ? 'stuck' : reference;
  const moved = places.filter(moves);
  const home = moves(link) ? move.to[0] : file.namespace;
  if (moved.length === 0 && home === file.namespace) return reference;
  if (moved.length > 0 && moved.length < places.length) return 'stuck';
  if (places.some((each) => each.file.namespace !== first.file.namespace))
    return link.bareKey === undefined && moved.length === 0 ? reference : 'stuck';

  const written = asWritten(reference.target);
  const prefix = `${first.file.namespace}${nsSeparator}`;
  const hasPrefix = Boolean(nsSeparator) && written.startsWith(prefix);
  let path = hasPrefix ? written.slice(prefix.length) : written;
  let namespace = first.file.namespace;
  let isHidden = false;
  if (moved.length > 0) {
    const spellings = [keySeparator || '.', '.'].map((separator) =>
      [move.from[1], move.to[1]].map((each) => each.replaceAll('.', separator)),
    );
    const [old = '', next = ''] = spellings.find(([each = '']) => path.startsWith(each)) ?? [];
    if (!old) return 'unwritable';
    path = next + path.slice(old.length);
    namespace = move.to[0];
    isHidden = moved.some((each) =>
      isShadowed(model, code, link, [namespace, move.pathOf(move.from[0], each.path) ?? path]),
    );
  }
  const isAsBefore =
    namespace === first.file.namespace && (home === file.namespace || 'ns' in options);
  // A call that is rewritten to `other:key` keeps its own namespace for the references in the text.
  const movesAlong =
    first.file.namespace === file.namespace &&
    !('ns' in options) &&
    namespace === home &&
    !code.hasCalls;
  const needsPrefix = hasPrefix || isHidden || !(isAsBefore || movesAlong);
  if (needsPrefix && !nsSeparator) return 'unwritable';
  const text = withKey(model, link, needsPrefix ? `${namespace}${nsSeparator}${path}` : path);
  return text === undefined ? 'unwritable' : { text };
}

/** The texts of a file whose references change, by path, and the references that cannot. */
export function renameReferences(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  file: LocaleFile,
): { texts: Map<string, string>; stuck: Link[] } {
  const changes = new Map<string, Map<string, string>>();
  const stuck: Link[] = [];
  for (const link of linksOf(model, file)) {
    const { path, reference, dynamic } = link;
    const result = rewrite(model, code, move, link);
    if (result === 'unwritable' && !dynamic)
      throw new EditRefused(
        `${reference.text} in ${file.file} could not be written with the new key.`,
      );
    if (typeof result === 'string') stuck.push(link);
    else if (result.text !== reference.text)
      changes.set(path, (changes.get(path) ?? new Map()).set(reference.text, result.text));
  }
  const texts = new Map<string, string>();
  for (const [path, changed] of changes) {
    const parts = model.syntax
      .split(file.texts.get(path) ?? '')
      .map((part) => (typeof part === 'string' ? part : (changed.get(part.text) ?? part.text)));
    texts.set(path, parts.join(''));
  }
  return { texts, stuck };
}

/** The references that may still ask for the old key after a move, such as `$t(status.{{name}})`. */
export function stuckReferences(model: CatalogModel, move: Move, code: CodeFacts): Link[] {
  return [...model.locales.values()].flatMap((files) =>
    [...files.values()].flatMap((file) => renameReferences(model, code, move, file).stuck),
  );
}
