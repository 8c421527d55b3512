// Where i18next will look for a key that is not there yet.
import { sourceFiles } from '@keyrail/i18n/node';
import type { Spelling } from '../../values/spellings.js';
import { type NewKey, type PlaceContext, scopesOf } from '../draft.js';
import type { KeyUse } from '../key-use.js';
import { dotted, splitNamespace } from '../reading.js';
import { namespacesOf } from './keys.js';

/** i18next looks for no namespace in what seems to be a sentence, unless the app sets a separator. */
function isTakenWhole({ model, setup }: PlaceContext, text: string): boolean {
  const { keySeparator, nsSeparator } = { ...setup.syntax, ...model.options.i18next };
  if (keySeparator || nsSeparator) return false;
  const dot = model.syntax.keySeparator ? text.indexOf('.') : -1;
  return /[ ,?!;]/.test(dot > 0 ? text.slice(0, dot) : text);
}

/** What the full key has for a namespace, if the catalog has that namespace or can be given it. */
function baseOf(context: PlaceContext, namespace: string, isNamed: boolean): string | undefined {
  const { model, setup, groups, basesInUse } = context;
  const base = `${namespace}.`;
  if (model.prefixed) {
    const isKnownDefault = setup.defaultNamespaces.length > 0 && !setup.changesDefault;
    const canBeMade = (isNamed || isKnownDefault) && !setup.addsResources;
    return sourceFiles(model).has(namespace) || canBeMade ? base : undefined;
  }
  // One file for a locale holds one namespace, or has the namespaces as its top level.
  if (basesInUse.has(base)) return base;
  const isDefault = !isNamed || namespace === model.syntax.defaultNS;
  if (basesInUse.has('')) return isDefault ? '' : undefined;
  if (groups.has(namespace) || basesInUse.size > 0) return base;
  return isDefault ? '' : undefined;
}

export function newKeys(context: PlaceContext, use: KeyUse, key: Spelling): NewKey[] | string {
  const { model } = context;
  const { keySeparator, nsSeparator } = model.syntax;
  const isOwnReading = (option: string, separator: string | false): boolean =>
    use.passed.has(option) && separator !== false && key.text.includes(separator);
  if (isOwnReading('nsSeparator', nsSeparator) || isOwnReading('keySeparator', keySeparator))
    return 'the call sets a separator of its own';

  const levels = key.head?.levels;
  let split = levels ? undefined : splitNamespace(model, key.text);
  if (split && isTakenWhole(context, key.text)) {
    if (sourceFiles(model).has(split[0]))
      return `i18next does not look for "${split[1]}" in a sentence. Pass the namespace as the option ns`;
    split = undefined;
  }
  if (split && (/\s/.test(split[0]) || !/^\S/.test(key.text.slice(split[1].length))))
    return `i18next takes "${split[0]}" for a namespace. Set nsSeparator: false in i18next.init()`;
  // A selector may begin with a namespace.
  const [first = '', second] = levels ?? [];
  const isSelected = model.prefixed && second !== undefined && sourceFiles(model).has(first);
  const [own = []] = namespacesOf(context, use);
  if (isSelected && !own.some((each) => context.groups.has(`${each}.${first}`)))
    split = [first, `${first}.`];

  const isNamed = split !== undefined || use.namespaces.length > 0;
  const namespaces = split ? [split[0]] : own;
  if (!isNamed && (use.library === 'unknown' || namespaces.length > 1)) return [];
  const name = key.text.slice(split?.[1].length);
  const separator = levels ? '.' : keySeparator;
  return namespaces.flatMap((namespace) => {
    const base = baseOf(context, namespace, isNamed);
    return (base === undefined ? [] : scopesOf(use)).map((scope) => ({
      outer: base + dotted(model, scope),
      name,
      separator,
      ...(model.prefixed && { namespace }),
    }));
  });
}
