import { isContextName } from '../catalog/align.js';
import { callsOf } from '../catalog/calls.js';
import type { CodeFacts } from '../catalog/code-facts.js';
import { lookupsOf } from '../catalog/link-lookups.js';
import { allLinks, resolveLink } from '../catalog/links.js';
import { messagesOf, sourceFiles, sourceMessageAt } from '../catalog/messages.js';
import { type CatalogModel, keyOf } from '../catalog/model.js';
import { pluralUse } from '../catalog/plural-use.js';
import {
  legacyPluralBase,
  pluralCategories,
  pluralPath,
  splitPluralForm,
} from '../catalog/plurals.js';
import { EditRefused } from './edit.js';
import type { Move } from './move.js';

/** The paths that a move brings into the namespace of `to`: those of texts and of messages. */
function newPaths(model: CatalogModel, move: Move): Set<string> {
  const [namespace] = move.from;
  const paths = [...model.locales.values()].flatMap((files) => {
    const file = files.get(namespace);
    return file ? [...file.texts.keys(), ...messagesOf(model, file).keys()] : [];
  });
  return new Set(paths.flatMap((path) => move.pathOf(namespace, path) ?? []));
}

function findCapturedLink(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  added: Set<string>,
): string | undefined {
  for (const link of allLinks(model)) {
    for (const addresses of lookupsOf(model, code, link)) {
      const at = addresses.findIndex(([name, path]) => name === move.to[0] && added.has(path));
      if (at < 0) continue;
      const resolve = (end?: number) =>
        resolveLink(model, { ...link, addresses: addresses.slice(0, end) }, link.file.locale) ?? [];
      const [shown] = resolve();
      if (!shown || resolve(at + 1).length > 0) continue;
      if (move.pathOf(shown.file.namespace, shown.path) !== undefined) continue;
      return `${link.reference.text} in ${link.file.file} would show it in the place of "${keyOf(model, shown.file.namespace, shown.path)}"`;
    }
  }
  return undefined;
}

/** A text that calls reach by falling through the namespace of `to`. */
function findShadowedKey(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  added: Set<string>,
): string | undefined {
  const [target] = move.to;
  const { defaultNamespaces, fallbackNamespaces } = model.syntax;
  const comesAfter = (namespace: string, order: readonly string[] = []): boolean =>
    order.includes(target) && order.indexOf(target) < order.indexOf(namespace);
  for (const [namespace, file] of sourceFiles(model)) {
    if (namespace === target) continue;
    const isFallback =
      comesAfter(namespace, defaultNamespaces) || fallbackNamespaces.includes(namespace);
    for (const [path, message] of messagesOf(model, file)) {
      if (!added.has(path) || move.pathOf(namespace, path) !== undefined) continue;
      const calls = code.callsOf(message);
      if (isFallback || calls.some(({ namespaces }) => comesAfter(namespace, namespaces)))
        return `it would hide "${keyOf(model, namespace, path)}", which i18next falls back to`;
    }
  }
  return undefined;
}

function pluralBase({ syntax }: CatalogModel, path: string): string | undefined {
  const separator = syntax.pluralSeparator;
  return splitPluralForm(path, separator)?.base ?? legacyPluralBase(path, separator);
}

/** Another key of which the new one would be a plural form or a context. */
function findNewOwner(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  keepsOld: boolean,
): string | undefined {
  const [namespace, path] = move.to;
  const file = sourceFiles(model).get(namespace);
  if (!file) return undefined;
  const { pluralSeparator, contextSeparator } = model.syntax;
  const stays = (each: string): boolean => keepsOld || move.pathOf(namespace, each) === undefined;
  const messageAt = (each: string) => (stays(each) ? messagesOf(model, file).get(each) : undefined);

  const form = splitPluralForm(path, pluralSeparator);
  const base = form || code.hasLegacyPlurals ? pluralBase(model, path) : undefined;
  // `pots_one` and `pots_other` make a plural, where `step_one` and `step_two` do not.
  const completesPlural =
    form &&
    pluralCategories.some((category) => {
      const sibling = pluralPath({ ...form, category }, pluralSeparator);
      const hasOther = category === 'other' || form.category === 'other';
      return hasOther && file.texts.has(sibling) && stays(sibling);
    });
  if (base !== undefined && (messageAt(base) || completesPlural))
    return `it would be a plural form of "${keyOf(model, namespace, base)}"`;

  for (let at = path.indexOf(contextSeparator, 1); at > 0; ) {
    const owner = messageAt(path.slice(0, at));
    const context = path.slice(at + contextSeparator.length);
    const calls = owner && !context.includes('.') ? callsOf(model, code, owner) : [];
    const isSelected = calls.some(
      ({ passed, isOpen }) => passed.has('context') || (isOpen && code.mentions(context)),
    );
    if (owner && (isSelected || isContextName(model, context)))
      return `it would be a context of "${keyOf(model, namespace, owner.path)}"`;
    at = path.indexOf(contextSeparator, at + 1);
  }
  return undefined;
}

/** The plural that a count selects the old key from. */
function findOldOwner(model: CatalogModel, code: CodeFacts, move: Move): string | undefined {
  const [namespace, path] = move.from;
  const form = splitPluralForm(path, model.syntax.pluralSeparator);
  const owner = form && sourceMessageAt(model, namespace, path);
  if (!form || owner?.path !== form.base) return undefined;
  if (code.callsOf(owner).length === 0 || pluralUse(model, code, owner, form.ordinal) !== 'certain')
    return undefined;
  return `the plural "${keyOf(model, namespace, owner.path)}" would lose a form`;
}

/** Refuses a move that would change what another key shows. */
export function assertNoSideEffects(
  model: CatalogModel,
  code: CodeFacts,
  move: Move,
  keepsOld: boolean,
): void {
  const added = newPaths(model, move);
  const oldBase = pluralBase(model, move.from[1]);
  // Whoever renames `pots_plural` to `pots_other` means to change that plural.
  const staysInPlural =
    move.from[0] === move.to[0] &&
    oldBase !== undefined &&
    oldBase === pluralBase(model, move.to[1]);
  const checksForms = !move.isGroup && !staysInPlural;
  const conflict =
    findCapturedLink(model, code, move, added) ??
    findShadowedKey(model, code, move, added) ??
    (checksForms ? findNewOwner(model, code, move, keepsOld) : undefined) ??
    (checksForms && !keepsOld ? findOldOwner(model, code, move) : undefined);
  if (conflict)
    throw new EditRefused(`The key cannot become "${keyOf(model, ...move.to)}": ${conflict}.`);
}
