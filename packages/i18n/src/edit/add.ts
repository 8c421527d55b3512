import { messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { type Entry, JsonDocument } from './document.js';
import { type FileEdit, fileFor } from './edit.js';
import { createOrder } from './order.js';
import { verified } from './verify.js';

export interface NewText {
  /** The groups that lead to the message, and its own name. */
  levels: string[];
  /** What follows that name for a context or a plural form. */
  suffix: string;
  text: string;
}

export interface AddedTexts<Text> {
  edit: FileEdit | undefined;
  added: Text[];
  /** Each with what is in its way. */
  blocked: [Text, reason: string][];
}

/** With a separator such as `/`, a key is one name where the file's keys are, or where it has a dot. */
function levelsIn({ syntax: { keySeparator } }: CatalogModel, entries: Entry[]) {
  const separator = keySeparator || '.';
  if (separator === '.') return (levels: string[]) => levels;
  const isFlat = entries.some(({ parent, member }) => !parent && member.name.includes(separator));
  return (levels: string[]) =>
    isFlat || levels.slice(0, -1).some((name) => name.includes('.'))
      ? [levels.join(separator)]
      : levels;
}

/** Adds texts to the source locale's file of a namespace, which is made if need be. Nothing is replaced. */
export function addTexts<Text extends NewText>(
  model: CatalogModel,
  namespace: string,
  texts: Text[],
): AddedTexts<Text> {
  const { syntax, options } = model;
  const source = sourceFiles(model).get(namespace);
  const like = [...sourceFiles(model).values()].find(({ text }) => text.includes('"'));
  const document = new JsonDocument(source?.text, like?.text);
  const entries = document.entries();
  const [after, spell] = [createOrder(entries, syntax.pluralSeparator), levelsIn(model, entries)];
  // Only i18next finds "a.b" as one name.
  const alwaysNests = syntax.name === 'icu' ? !options.hasIcuPlugin : syntax.keySeparator !== '.';
  const expected = new Map(source?.texts);
  const present = new Set(entries.map(({ path }) => path));
  const messages = source ? [...messagesOf(model, source).values()] : [];
  // Plural forms and lists have no member that would keep a group from taking their name.
  const reserved = new Set(messages.flatMap(({ path }) => (expected.has(path) ? [] : path)));
  const result: AddedTexts<Text> = { edit: undefined, added: [], blocked: [] };

  for (const each of texts) {
    const levels = spell(each.levels);
    const [stem, name = ''] = [levels.join('.'), levels.at(-1)];
    const path = stem + each.suffix;
    // Two catalogs that share a file may ask for the same text.
    if (expected.has(path)) continue;
    const groups = levels.slice(1).map((_, index) => levels.slice(0, index + 1).join('.'));
    const isFree = (!present.has(path) && !present.has(stem)) || expected.has(stem);
    const entry =
      isFree &&
      !groups.some((group) => reserved.has(group)) &&
      document.insert(path, document.quote(each.text), {
        leaf: name + each.suffix,
        alwaysNests,
        after: (owner, own) =>
          after(
            owner,
            own,
            own.endsWith(name + each.suffix) ? own.slice(0, own.length - each.suffix.length) : own,
          ),
      });
    if (!entry) {
      const text = groups.find((group) => expected.has(group) || reserved.has(group));
      result.blocked.push([
        each,
        text ? `"${text}" is a text, not a group` : 'a group has that name',
      ]);
      continue;
    }
    for (let member: Entry | undefined = entry; member; member = member.parent)
      present.add(member.path);
    if (each.suffix) reserved.add(stem);
    expected.set(path, each.text);
    result.added.push(each);
  }
  if (result.added.length === 0) return result;
  const file = fileFor(model, model.source, namespace);
  return {
    ...result,
    edit: verified({ file, before: source?.text, after: document.print() }, expected),
  };
}
