import {
  type PluralCategory,
  pluralCategories,
  pluralPath,
  splitPluralForm,
} from './catalog/plurals.js';
import type { MessageTree } from './runtime/compiled.js';
import { type UntypedTranslator, untyped } from './runtime/forward.js';
import { type Key, spellKey } from './runtime/selector.js';
import type { Params } from './runtime/source.js';
import { isGroup, isMessage } from './runtime/tree.js';
import type { Catalog } from './types/catalog.js';
import type { CheckGroup, GroupArguments, GroupAt, Texts } from './types/group.js';
import type { Translate } from './types/translator.js';
import type { GroupKeysOf, SightOf } from './types/view.js';

/** What one name holds in each locale that has it, the reader's first. */
type Entries = (MessageTree[string] | undefined)[];

/** A flat key such as `size.small` is nested, as in selectors. A sentence stays whole. */
const hasLevels = (name: string): boolean => name.includes('.') && !/\s|^\.|\.\.|\.$/.test(name);

function childrenOf(entries: Entries, splitsKeys: boolean): Map<string, Entries> {
  const children = new Map<string, Entries>();
  for (const [name, value] of entries.filter(isGroup).flatMap((group) => Object.entries(group))) {
    const [first = name, ...rest] = splitsKeys && hasLevels(name) ? name.split('.') : [name];
    const child = rest.length > 0 ? { [rest.join('.')]: value } : value;
    children.set(first, [...(children.get(first) ?? []), child]);
  }
  return children;
}

function entriesAt(entries: Entries, path: string, splitsKeys: boolean): Entries {
  if (!path) return entries;
  return [...childrenOf(entries, splitsKeys)].flatMap(([name, child]) =>
    `${path}.`.startsWith(`${name}.`)
      ? entriesAt(child, path.slice(name.length + 1), splitsKeys)
      : [],
  );
}

function readGroup(t: UntypedTranslator, key: string, params?: Params): unknown {
  const { locate, messages, setup } = t['~internals'];
  const { keySeparator, pluralSeparator = '_' } = setup.source.syntax;
  const splitsKeys = keySeparator !== false;

  /** `items` for `items_one`, unless that is a key in its own right, as `step_one` may be. */
  function withoutPluralForm(group: string, name: string, siblings: Map<string, Entries>): string {
    const form = splitPluralForm(name, pluralSeparator);
    // In ICU, which has no plural locales, no suffix has a meaning.
    if (!form || messages.pluralLocales?.length === 0 || !siblings.get(name)?.some(isMessage))
      return name;
    const has = (category: PluralCategory): boolean =>
      siblings.has(pluralPath({ ...form, category }, pluralSeparator));
    const hasSeveralForms =
      has('other') && (siblings.has(form.base) || pluralCategories.filter(has).length > 1);
    // A group that has a plural cannot be read without a count.
    const isLoneForm = params?.['count'] !== undefined && !t.has(`${group}.${name}`);
    return hasSeveralForms || isLoneForm ? form.base : name;
  }

  function read(group: string, entries: Entries): unknown {
    const children = childrenOf(entries, splitsKeys);
    function member(name: string): unknown {
      const own = children.get(name);
      const isText = !own || own.some(isMessage);
      return isText ? t(`${group}.${name}`, params) : read(`${group}.${name}`, own);
    }
    const length = children.get('length')?.find((entry) => typeof entry === 'number');
    if (length !== undefined)
      return Array.from({ length }, (_, at) => (children.has(`${at}`) ? member(`${at}`) : ''));
    const names = Array.from(children.keys(), (name) => withoutPluralForm(group, name, children));
    return Object.fromEntries([...new Set(names)].map((name) => [name, member(name)]));
  }

  const found = locate(key)
    .map(([namespace, path]) => entriesAt(messages.treesOf(namespace), path, splitsKeys))
    .find((entries) => entries.some(isGroup));
  return read(key, found ?? []);
}

/**
 * Translates all the texts of a group or of an array of objects, and returns them in the shape that
 * they have in the locale file. Pass the parameters of all the texts together. For an array of
 * strings, use `t.list`.
 *
 * @example
 * translateGroup(t, 'help.faq').map(({ question, answer }) => `${question} ${answer}`);
 * Object.entries(translateGroup(t, ($) => $.shop.sizes));
 */
export function translateGroup<
  C extends Catalog,
  Own extends string,
  Joined,
  Group extends GroupKeysOf<C, Own, Joined> = never,
  Selected = unknown,
>(
  t: Translate<C, Own, Joined>,
  group: Group | (($: SightOf<C, Own, Joined>['tree']) => Selected & CheckGroup<Selected>),
  ...params: NoInfer<GroupArguments<GroupAt<SightOf<C, Own, Joined>['tree'], Group, Selected>>>
): Texts<GroupAt<SightOf<C, Own, Joined>['tree'], Group, Selected>>;
export function translateGroup(t: unknown, group: unknown, params?: unknown): unknown {
  // The signature above has checked these.
  return readGroup(untyped(t), spellKey(group as Key), params as Params | undefined);
}
