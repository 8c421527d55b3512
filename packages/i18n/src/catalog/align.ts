import { byCodeUnit } from '@keyrail/core/internal';
import { mayBePassed } from './calls.js';
import type { CodeFacts } from './code-facts.js';
import { fallbackChain } from './fallbacks.js';
import { allLinks, type Place } from './links.js';
import { type Message, messagesOf, sourceFiles } from './messages.js';
import { type CatalogModel, isUnread, type LocaleFile } from './model.js';
import { legacyPluralBase, splitPluralForm } from './plurals.js';
import { possibleTargets } from './possible-targets.js';

/** How one locale file lines up with the source locale's. */
export interface Alignment {
  file: LocaleFile;
  /** The source message that one of the file's paths translates. */
  sourceOf(path: string): Message | undefined;
  /** The paths that have a suffix or belong to a plural, with their source messages. */
  variants: Map<string, Message>;
  /** The paths that the source lacks, such as a plural form of the language's own. */
  ownForms: Map<Message, string[]>;
  /** The paths that translate nothing, and that no `$t()` needs. */
  obsolete: string[];
}

const genders = /^(male|female|masculine|feminine|neuter|neutral)$/;

/** Whether a suffix is a context, whatever the calls pass. */
export function isContextName({ syntax, options }: CatalogModel, suffix: string): boolean {
  return (
    syntax.contextSeparator.length > 1 ||
    genders.test(suffix) ||
    Boolean(options.contexts?.includes(suffix))
  );
}

const formIndexes = new WeakMap<LocaleFile, Map<string, Message>>();

function messagesByForm(model: CatalogModel, file: LocaleFile): Map<string, Message> {
  let index = formIndexes.get(file);
  if (!index) {
    index = new Map();
    for (const message of messagesOf(model, file).values()) {
      if (message.kind === 'text') for (const form of message.forms) index.set(form, message);
    }
    formIndexes.set(file, index);
  }
  return index;
}

/** The source message for a path that the source lacks: a language may need more forms. */
function findOwner(
  model: CatalogModel,
  code: CodeFacts,
  source: LocaleFile,
  file: LocaleFile,
  path: string,
): Message | undefined {
  const { pluralSeparator, contextSeparator } = model.syntax;
  const messages = messagesOf(model, source);
  const form = splitPluralForm(path, pluralSeparator);
  const legacy = legacyPluralBase(path, pluralSeparator);
  const base = form?.base ?? legacy ?? path;
  const owner = messages.get(base);
  if (owner?.kind === 'text') {
    if (!form || owner.cardinal || owner.ordinal) return owner;
    if (messagesOf(model, file).get(base)?.forms.includes(path)) return owner;
    if (code.callsOf(owner).some(({ passed }) => passed.has('count'))) return owner;
  }
  const list = messages.get(path.replace(/\.\d+$/, ''));
  if (list?.kind === 'list') return list;

  for (let at = base.lastIndexOf(contextSeparator); at > 0; ) {
    const stem = messages.get(base.slice(0, at));
    const context = base.slice(at + contextSeparator.length);
    const isContext =
      stem &&
      (isContextName(model, context) ||
        (!context.includes('.') && mayBePassed(code, stem, 'context')));
    if (isContext) return stem;
    at = base.lastIndexOf(contextSeparator, at - 1);
  }
  return undefined;
}

/** The texts that a `$t()` may reach, by file. A locale may keep texts of its own for that. */
function linkedPaths(model: CatalogModel): Map<LocaleFile, Set<string>> {
  const localesByTargets = new Map<Place[], Set<string>>();
  for (const link of allLinks(model)) {
    const targets = possibleTargets(model, link);
    const locales = localesByTargets.get(targets) ?? new Set();
    localesByTargets.set(targets, locales.add(link.file.locale));
  }
  // A reader gets texts from each locale of a fallback chain.
  const related = new Map<string, string[]>();
  const chains = [...model.locales.keys()].map((locale) => fallbackChain(model, locale));
  for (const locale of model.locales.keys())
    related.set(locale, [...new Set(chains.filter((chain) => chain.includes(locale)).flat())]);

  const linked = new Map<LocaleFile, Set<string>>();
  for (const [targets, locales] of localesByTargets) {
    for (const { file, path } of targets) {
      if (!related.get(file.locale)?.some((locale) => locales.has(locale))) continue;
      linked.set(file, (linked.get(file) ?? new Set<string>()).add(path));
    }
  }
  return linked;
}

/** Each path that translates a message, with that message. */
export function* translationsIn({ file, sourceOf }: Alignment): Generator<[string, Message]> {
  for (const path of file.texts.keys()) {
    const message = sourceOf(path);
    if (message) yield [path, message];
  }
}

/** One alignment for each file, the source locale's own included. */
export function alignCatalog(model: CatalogModel, code: CodeFacts): Map<LocaleFile, Alignment> {
  const linked = linkedPaths(model);
  const alignments = new Map<LocaleFile, Alignment>();
  // Namespace by namespace, so that the source's tables stay in the processor's cache.
  const files = [...model.locales.values()].flatMap((each) => [...each.values()]);
  files.sort((a, b) => byCodeUnit(a.namespace, b.namespace));
  for (const file of files) {
    const source = sourceFiles(model).get(file.namespace);
    const byForm = source && messagesByForm(model, source);
    const variants = new Map<string, Message>();
    // Nearly all paths are the source's own, so no file needs a table of them.
    const sourceOf = (path: string): Message | undefined =>
      file.texts.has(path) ? (byForm?.get(path) ?? variants.get(path)) : undefined;
    const alignment: Alignment = { file, sourceOf, variants, ownForms: new Map(), obsolete: [] };
    alignments.set(file, alignment);
    if (isUnread(model, model.source, file.namespace)) continue;
    for (const path of file.texts.keys()) {
      let message = byForm?.get(path);
      if (!message && file === source) continue;
      if (!message && source) {
        message = findOwner(model, code, source, file, path);
        if (message)
          alignment.ownForms.set(message, [...(alignment.ownForms.get(message) ?? []), path]);
      }
      if (message && (message.cardinal || message.path !== path)) variants.set(path, message);
      else if (!message && !linked.get(file)?.has(path)) alignment.obsolete.push(path);
    }
  }
  return alignments;
}
