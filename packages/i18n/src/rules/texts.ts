import type { Alignment } from '../catalog/align.js';
import { translatable } from '../catalog/coverage.js';
import { nestingPrefixOf } from '../catalog/links.js';
import { type Message, messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { legacyPluralBase, pluralPath, splitPluralForm } from '../catalog/plurals.js';
import { signatureOf, textOf } from '../catalog/signature.js';
import { hasIcuChoice } from '../message/syntaxes/icu.js';
import type { Part, Placeholder } from '../message/tree.js';

export interface ParsedText {
  text: string;
  parts: Part[];
  /** Those inside references too. */
  placeholders: Placeholder[];
}

/** A source message, as its translations are held to it. */
export interface Original {
  message: Message;
  forms: Map<string, ParsedText>;
  /** Every parameter that a call of it is known to give. */
  names: Set<string>;
}

export interface MarkedText extends ParsedText {
  file: LocaleFile;
  path: string;
  /** Absent in the source locale. */
  original: Original | undefined;
  /** The form of the original that is nearest to this one. */
  counterpart: ParsedText | undefined;
}

export function delimitersOf(model: CatalogModel): { prefix: string; suffix: string } {
  const { prefix = '{{', suffix = '}}' } = model.options.i18next?.interpolation ?? {};
  return { prefix, suffix };
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function parseText(model: CatalogModel, text: string): ParsedText {
  const parts = model.syntax.split(text);
  const placeholders: Placeholder[] = [];
  for (const part of parts) {
    if (typeof part === 'string') continue;
    for (const each of part.type === 'reference' ? [...part.target, ...part.options] : [part]) {
      if (typeof each !== 'string') placeholders.push(each);
    }
  }
  return { text, parts, placeholders };
}

/** The messages that one call may select along with this one: its contexts and its v3 forms. */
function relativesOf(model: CatalogModel, message: Message): Message[] {
  const { pluralSeparator, contextSeparator } = model.syntax;
  const messages = messagesOf(model, message.file);
  const stem = legacyPluralBase(message.path, pluralSeparator) ?? message.path;
  const base = messages.get(stem.slice(0, Math.max(0, stem.lastIndexOf(contextSeparator))));
  return [
    message,
    messages.get(stem),
    messages.get(`${stem}${pluralSeparator}plural`),
    ...(message.contexts?.values() ?? []),
    ...(base?.contexts ? [base, ...base.contexts.values()] : []),
  ].filter((each) => each !== undefined);
}

function describeOriginal(model: CatalogModel, message: Message): Original {
  const relatives = relativesOf(model, message);
  const names = new Set([
    ...relatives.flatMap((each) => [...signatureOf(model, each).parameters.keys()]),
    // Where the key is a sentence, the code was written against the key.
    ...parseText(model, message.path).placeholders.map(({ name }) => name),
  ]);
  if (relatives.some(({ path }) => path.endsWith(`${model.syntax.pluralSeparator}plural`)))
    names.add('count');
  const forms = new Map(
    message.forms.map((form) => [form, parseText(model, textOf(model, message, form))]),
  );
  return { message, forms, names };
}

function counterpartOf(
  model: CatalogModel,
  { message, forms }: Original,
  path: string,
): ParsedText | undefined {
  if (forms.has(path) || message.kind === 'list') return forms.get(path);
  const { pluralSeparator } = model.syntax;
  const ordinal = splitPluralForm(path, pluralSeparator)?.ordinal ?? false;
  const other = pluralPath({ base: message.path, category: 'other', ordinal }, pluralSeparator);
  return forms.get(other) ?? [...forms.values()].at(-1);
}

/** Whether both texts have just the same placeholders, letter for letter, and no other markup. */
function hasSamePlaceholders(text: string, source: ParsedText, tokens: RegExp): boolean {
  const own = text.match(tokens);
  const { placeholders } = source;
  return (
    own?.length === placeholders.length &&
    !source.text.includes('<') &&
    placeholders.every((each, index) => each.name && each.text === own[index])
  );
}

/** Most texts are plain, or copy the source's placeholders. Passing over them makes the rules quick. */
export function markedTexts(model: CatalogModel, alignments: Iterable<Alignment>): MarkedText[] {
  const { prefix, suffix } = delimitersOf(model);
  const marks = RegExp([prefix, suffix, nestingPrefixOf(model), '<'].map(escapeRegExp).join('|'));
  const [open, close] = [escapeRegExp(prefix), escapeRegExp(suffix)];
  const tokens = RegExp(`${open}[^{}]+?${close}|${marks.source}|[{}｛｝]`, 'g');
  const originals = new Map<Message, Original>();
  const texts: MarkedText[] = [];

  const hasMarks = (message: Message): boolean =>
    message.forms
      .map((form) => textOf(model, message, form))
      .some((each) => marks.test(each) || /\{\w+\}/.test(each));
  /** By namespace, the paths whose source message has no marks. */
  const plainPaths = new Map(
    Array.from(sourceFiles(model), ([namespace, source]) => {
      const plain = translatable(model, source).filter((message) => !hasMarks(message));
      return [namespace, new Set(plain.flatMap(({ forms }) => forms))];
    }),
  );

  for (const { file, sourceOf } of alignments) {
    const plain = plainPaths.get(file.namespace);
    file.texts.forEach((text, path) => {
      if (!text || (plain?.has(path) && !marks.test(text))) return;
      const message = sourceOf(path);
      // A plugin may read ICU in a catalog that is not declared as such. There `}}` is no fault.
      if (!message || !(marks.test(text) || hasMarks(message)) || hasIcuChoice(text)) return;
      let original: Original | undefined;
      if (file !== message.file) {
        original = originals.get(message) ?? describeOriginal(model, message);
        originals.set(message, original);
      }
      const counterpart = original && counterpartOf(model, original, path);
      if (
        counterpart &&
        (hasSamePlaceholders(text, counterpart, tokens) || hasIcuChoice(counterpart.text))
      )
        return;
      const { parts, placeholders } = parseText(model, text);
      texts.push({ text, parts, placeholders, file, path, original, counterpart });
    });
  }
  return texts;
}

/** The names that the source's form has and this text lacks. */
export function lackingNames({ counterpart, placeholders }: MarkedText): string[] {
  const lacking = (counterpart?.placeholders ?? [])
    .map(({ name }) => name)
    .filter((name) => !placeholders.some((each) => each.name === name));
  return lacking.length > 1 ? [...new Set(lacking)] : lacking;
}

/** The names in `{name}`, which is text to i18next and an argument to ICU. */
export function singleBraceNames({ parts }: ParsedText): string[] {
  return parts.flatMap((part) =>
    typeof part === 'string'
      ? Array.from(part.matchAll(/\{ ?([\p{L}\w]+) ?\}/gu), ([, name = '']) => name)
      : [],
  );
}

/** A name between the catalog's delimiters. */
export function spelled(model: CatalogModel, name: string): string {
  const { prefix, suffix } = delimitersOf(model);
  return prefix + name + suffix;
}
