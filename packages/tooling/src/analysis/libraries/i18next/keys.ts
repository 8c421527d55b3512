// How i18next's translators read a key, and spell a renamed one.
import { type CatalogModel, keyOf, sourceFiles } from '@keyrail/i18n/node';
import { hole, type Literal } from '../../syntax/term.js';
import type { Spelling } from '../../values/spellings.js';
import { isInline, type KeyUse } from '../key-use.js';
import type { ReadingContext } from '../library.js';
import { combinations, dotted, isCertain, type Reading, splitNamespace } from '../reading.js';
import type { Change, RenameTarget, Renaming } from '../renaming.js';

/** Where a key that names no namespace is looked for, in order. Each place may have several names. */
export function namespacesOf({ model, setup }: ReadingContext, use: KeyUse): string[][] {
  if (use.namespaces.length > 0) return use.namespaces.map((each) => each.map(({ text }) => text));
  return setup.defaultNamespaces.length > 0 ? setup.defaultNamespaces : [[model.syntax.defaultNS]];
}

export function readings(context: ReadingContext, use: KeyUse, key: Spelling): Reading[] {
  const { model, setup } = context;
  const readingsIn = (namespace: string, lead = '', isOutOfReach = false): Reading[] =>
    combinations(use.prefixes).flatMap((prefixes) => {
      const path = [...prefixes.map(({ text }) => text), key.text.slice(lead.length)].join('.');
      const paths = dotted(model, path) === path ? [path] : [dotted(model, path), path];
      // One file for a locale holds one namespace, or has the namespaces as its top level.
      return (model.prefixed ? [`${namespace}.`] : ['', `${namespace}.`]).flatMap((base) =>
        paths.map((each) => ({
          key: base + each,
          base,
          chain: [...prefixes, key],
          lead,
          isOutOfReach,
        })),
      );
    });

  const isBound = use.namespaces.length > 0;
  const triesAll = use.triesAll || setup.triesAllNamespaces || !isBound;
  const plain = namespacesOf(context, use).flatMap((names, index) =>
    names.flatMap((name) => readingsIn(name, '', index > 0 && !triesAll)),
  );
  const split = key.head?.levels ? undefined : splitNamespace(model, key.text);
  const named = split ? readingsIn(...split) : [];
  const fallbacks = setup.fallbackNamespaces.flatMap((each) => readingsIn(each, split?.[1]));
  // A selector may begin with a namespace.
  const selected = sourceFiles(model).has(key.head?.levels?.[0] ?? hole)
    ? [{ key: key.text, base: '', chain: [key], lead: '' }]
    : [];
  // A computed beginning may be `ns:`, which is how a translator with no namespace reaches the others.
  const mayNameAny = !isBound && !split && use.prefixes.length === 0 && key.text.startsWith(hole);
  const anywhere =
    mayNameAny && model.syntax.nsSeparator
      ? [{ key: key.text, base: '', chain: [key], lead: '' }]
      : [];
  // A sentence with a colon in it is a key as it stands.
  const isSentence = split && /\s/.test(key.text) && !sourceFiles(model).has(split[0]);
  const all: Reading[] = [
    ...(isSentence ? [...plain, ...named] : [...named, ...plain]),
    ...selected,
    ...fallbacks,
    ...anywhere,
  ];
  return all.sort((a, b) => Number(a.isOutOfReach ?? false) - Number(b.isOutOfReach ?? false));
}

export function isPinned(context: ReadingContext, use: KeyUse, key: Spelling): boolean {
  const { model, setup } = context;
  if (!use.traced || !use.prefixes.flat().every(isCertain)) return false;
  if (!model.prefixed) return true;
  const isNamespace = (name: string): boolean => sourceFiles(model).has(name);
  const [named] = splitNamespace(model, key.text) ?? [];
  if (named !== undefined && isNamespace(named)) return true;
  if (!use.namespaces.flat().every(isCertain)) return false;
  // The app may have a default namespace that was not seen, or give its files other names.
  if (use.namespaces.length === 0 && setup.changesDefault) return false;
  const isTrusted = use.namespaces.length > 0 && !setup.namesResources;
  return isTrusted || namespacesOf(context, use).flat().some(isNamespace);
}

export const separator = ({ syntax }: CatalogModel, literal: Literal | undefined): string =>
  (literal?.style !== 'selector' && syntax.keySeparator) || '.';

export function respell(renaming: Renaming, target: RenameTarget): Change[] | string {
  const { model, move } = renaming;
  const { use, reading, literal, length, lead, before } = target;
  const to = keyOf(model, ...move.to);
  const written = (path: string): string => path.replaceAll('.', separator(model, literal));
  if (to.startsWith(before))
    return [{ literal, length, next: lead + written(to.slice(before.length)) }];
  const isAtTop =
    reading.chain.length === 1 && reading.base === `${move.from[0]}.` && use.takes !== 'group';
  if (!isAtTop || !model.prefixed) return `"${to}" is outside its translator's prefix`;

  const [namespace, path] = [move.to[0], written(move.to[1])];
  const [option, other] = use.namespaces.flat();
  if (!lead && option?.head && !other && isInline(use, option.head) && use.keys.length === 1) {
    return [
      { literal, length, next: path },
      { literal: option.head, length: option.head.value.length, next: namespace },
    ];
  }
  const { nsSeparator } = model.syntax;
  const isI18next = use.library === 'i18next' || renaming.isAllI18next;
  return nsSeparator && literal.style !== 'selector' && isI18next
    ? [{ literal, length, next: namespace + nsSeparator + path }]
    : `its translator is bound to the namespace "${move.from[0]}"`;
}
