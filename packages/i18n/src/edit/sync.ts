import type { Alignment } from '../catalog/align.js';
import { translationsIn } from '../catalog/align.js';
import { type CodeFacts, noCode } from '../catalog/code-facts.js';
import { baseLocales } from '../catalog/fallbacks.js';
import { type Message, messagesOf, sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf, type LocaleFile } from '../catalog/model.js';
import { isForeignLegacyForm, isNamedForm, pluralUse } from '../catalog/plural-use.js';
import {
  pluralCategories,
  pluralPath,
  splitPluralForm,
  wholeNumberCategories,
} from '../catalog/plurals.js';
import { type Entry, JsonDocument } from './document.js';
import { type FileEdit, fileFor } from './edit.js';
import type { JsonObject, Member } from './json-tree.js';
import { verified } from './verify.js';

export interface SyncPlan {
  edits: (FileEdit & { added: string[] })[];
  /** The keys that a text or a group of the locale's own is in the way of. */
  blocked: { file: string; key: string }[];
  /** Varieties such as `de-CH`, which hold only what differs from their parent. */
  skipped: string[];
  /** The keys that the code reads straight from a file or as a part of a whole group, which a blank would change. */
  withheld: { file: string; key: string }[];
}

/** What stays the same for all the files of a run. */
interface SyncRun {
  model: CatalogModel;
  code: CodeFacts;
  filler: string;
  plan: SyncPlan;
}

/** The paths that a locale should have for a message, in order. `own` are those that it has. */
function wantedPaths(
  { model, code }: SyncRun,
  locale: string,
  message: Message,
  own: string[],
): string[] {
  if (isForeignLegacyForm(model, code, message, locale)) return own;
  const { pluralSeparator } = model.syntax;
  const base = message.path;
  const ownForms = own
    .flatMap((path) => (path === base ? [] : (splitPluralForm(path, pluralSeparator) ?? [])))
    .filter((form) => form.base === base);
  const kinds = [false, true].filter(
    (ordinal) =>
      (ordinal ? message.ordinal : message.cardinal) ||
      ownForms.some((form) => form.ordinal === ordinal),
  );
  if (kinds.length === 0) return own.length > 0 ? own : [base];
  // Suffixes that no count selects are keys like any other.
  const counted = kinds.filter((ordinal) => pluralUse(model, code, message, ordinal) !== 'never');
  if (counted.length === 0) return [...new Set([...message.forms, ...own])];

  const hasBare = own.includes(base) || (own.length === 0 && message.forms.includes(base));
  const forms = counted.flatMap((ordinal) => {
    const reached = wholeNumberCategories(locale, ordinal);
    return pluralCategories.flatMap((category) => {
      const path = pluralPath({ base, category, ordinal }, pluralSeparator);
      const inSource = message.forms.includes(path);
      // The bare key serves as the singular, or as the one form of a language that has no other.
      const isServed =
        hasBare &&
        !ordinal &&
        (category === 'one' ? own.length > 0 || !inSource : reached.length === 1 && own.length > 0);
      const isNeeded =
        reached.includes(category) ||
        (own.length === 0 && category === 'other') ||
        (category === 'zero' && inSource);
      const isNamed = inSource && isNamedForm(model, code, message, path);
      return own.includes(path) || isNamed || (isNeeded && !isServed) ? path : [];
    });
  });
  return hasBare ? [base, ...forms] : forms;
}

const groupsAbove = (path: string): string[] =>
  Array.from(path.matchAll(/\./g), ({ index }) => path.slice(0, index));

/**
 * The groups that the code names and a locale lacks, if they hold an array. i18next returns the
 * source's group whole, and would return a group of blanks without the array.
 */
function fragileGroups(
  { code }: SyncRun,
  source: LocaleFile,
  arrays: string[],
  present: Map<string, Entry>,
): string[] {
  const groups = arrays.flatMap(groupsAbove);
  return [...new Set(groups)].filter(
    (group) => !present.has(group) && code.names(source.namespace, group),
  );
}

function syncFile(
  run: SyncRun,
  locale: string,
  source: LocaleFile,
  members: Map<string, Member>,
  alignment: Alignment | undefined,
): void {
  const { model, code, filler, plan } = run;
  const own = new Map<Message, string[]>();
  for (const [path, message] of alignment ? translationsIn(alignment) : [])
    own.set(message, [...(own.get(message) ?? []), path]);
  const before = alignment?.file.text;
  const file = fileFor(model, locale, source.namespace);
  const document = new JsonDocument(before, source.text);
  const present = new Map(document.entries().map((entry) => [entry.path, entry]));
  const expected = new Map(alignment?.file.texts);
  const added: string[] = [];
  const arrays = [...members].flatMap(([path, { value }]) =>
    typeof value === 'string' && value.startsWith('[') ? path : [],
  );
  const fragile = new Set(fragileGroups(run, source, arrays, present));
  const isReadInGroup = (message: Message): boolean =>
    code
      .callsOf(message)
      .some(
        ({ passed, path }) => passed.has('returnObjects') && message.path.startsWith(`${path}.`),
      ) ||
    (fragile.size > 0 && groupsAbove(message.path).some((group) => fragile.has(group)));
  // Each new key goes after the one before it in the source.
  const latest = new Map<JsonObject, Member>();
  const pass = (entry: Entry | undefined): void => {
    for (let each = entry; each; each = each.parent) latest.set(each.owner, each.member);
  };

  for (const message of messagesOf(model, source).values()) {
    const [form = ''] = message.forms;
    const name = members.get(form)?.name;
    // An array of blanks would hide the source's, so a missing list stays missing.
    if (name === undefined) {
      pass(present.get(message.path));
      continue;
    }
    for (const path of wantedPaths(run, locale, message, own.get(message) ?? [])) {
      if (expected.has(path)) {
        pass(present.get(path));
        continue;
      }
      if (isReadInGroup(message) || code.isReadDirectly(message)) {
        plan.withheld.push({ file, key: keyOf(model, source.namespace, path) });
        continue;
      }
      const placement = {
        leaf: path.slice(form.length - name.length),
        after: (owner: JsonObject) => latest.get(owner),
      };
      const entry = present.has(path) ? undefined : document.insert(path, filler, placement);
      if (entry) {
        added.push(path);
        expected.set(path, '');
      } else plan.blocked.push({ file, key: keyOf(model, source.namespace, path) });
      pass(entry);
    }
  }
  if (added.length > 0)
    plan.edits.push({ ...verified({ file, before, after: document.print() }, expected), added });
}

/** Adds each missing key with `filler`, the JSON for "not translated". */
export function planSync(
  model: CatalogModel,
  alignments: Map<LocaleFile, Alignment>,
  locales: string[],
  filler: '""' | 'null',
  code: CodeFacts = noCode,
): SyncPlan {
  const targets = locales.filter((locale) => locale !== model.source);
  const plan: SyncPlan = {
    edits: [],
    blocked: [],
    withheld: [],
    skipped: targets.filter((locale) => baseLocales(model, locale).length > 0),
  };
  for (const source of sourceFiles(model).values()) {
    const members = new Map(
      new JsonDocument(source.text).entries().map(({ path, member }) => [path, member]),
    );
    for (const locale of targets) {
      const file = model.locales.get(locale)?.get(source.namespace);
      if (!plan.skipped.includes(locale))
        syncFile(
          { model, code, filler, plan },
          locale,
          source,
          members,
          file && alignments.get(file),
        );
    }
  }
  return plan;
}
