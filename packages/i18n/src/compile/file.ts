import { messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { pluralPath, rareCategories, splitPluralForm } from '../catalog/plurals.js';
import { textOf } from '../catalog/signature.js';
import { isText } from '../message/is-text.js';
import type { SyntaxFault } from '../message/tree.js';
import type { FeaturePart, Message, MessageTree } from '../runtime/compiled.js';
import { isGroup, setEntry } from '../runtime/tree.js';
import { parseFormats } from './formats.js';
import { memo } from './memo.js';
import { compileMessage } from './message.js';
import { mayHaveParts, plainPathsOf } from './plain-paths.js';

/** The messages of one file. What is not translated is left out. */
export interface CompiledFile {
  locale: string;
  tree: MessageTree;
  /** The path of each message in `tree`. */
  paths: Set<string>;
  features: Set<FeaturePart['type']>;
  /** The texts that do not parse, by path. */
  faults: Map<string, SyntaxFault>;
}

/** Gives nothing for a text that does not parse, which then falls back. */
type CompileText = (text: string, path: string) => Message | undefined;

const emptyFile = ({ locale }: LocaleFile): CompiledFile => ({
  locale,
  tree: {},
  paths: new Set(),
  features: new Set(),
  faults: new Map(),
});

function textCompiler(
  model: CatalogModel,
  { locale, features, faults }: CompiledFile,
): CompileText {
  const hasParts = mayHaveParts(model);
  const separator = model.options.i18next?.interpolation?.formatSeparator;
  const compiler = { features, parseFormats: (chain: string) => parseFormats(chain, separator) };
  return (text, path) => {
    if (!hasParts(text)) return text;
    const { nodes, fault } = model.syntax.parse(text, locale);
    if (fault) faults.set(path, fault);
    return fault && locale !== model.source ? undefined : compileMessage(nodes, compiler);
  };
}

/** Gives a message the shape by which `t.has` knows whether its key needs parameters. */
function shaped(message: Message, isPlain: boolean): Message {
  if (typeof message === 'string') return isPlain ? message : [message];
  return isPlain ? ['', ...message] : message;
}

function compile(
  model: CatalogModel,
  file: LocaleFile,
  isPlain: (path: string) => boolean,
): CompiledFile {
  const compiled = emptyFile(file);
  const compileText = textCompiler(model, compiled);
  const { pluralSeparator } = model.syntax;
  const otherSuffix = `${pluralSeparator}other`;
  const otherForms: { group: MessageTree; prefix: string; name: string; message: Message }[] = [];

  function fill(group: MessageTree, data: object, prefix: string): boolean {
    // In a translation, an empty array falls back.
    let hasAny = Array.isArray(data) && (data.length > 0 || file.locale === model.source);
    for (const name of Object.keys(data)) {
      const value = Object(data)[name];
      const path = prefix + name;
      // Editors and translation tools read this. It is no text.
      if (path === '$schema') continue;
      let entry: Message | MessageTree | undefined;
      if (isText(value)) {
        const message = compileText(`${value}`, path);
        if (message === undefined) continue;
        entry = shaped(message, isPlain(path));
        compiled.paths.add(path);
        if (name.endsWith(otherSuffix)) otherForms.push({ group, prefix, name, message: entry });
      } else if (value) {
        const inner: MessageTree = {};
        if (fill(inner, value, `${path}.`)) entry = inner;
      }
      if (entry === undefined) continue;
      setEntry(group, name, entry);
      hasAny = true;
    }
    if (hasAny && Array.isArray(data)) group['length'] = data.length;
    return hasAny;
  }
  fill(compiled.tree, file.data, '');

  // A category that `check` does not ask for, such as French `many`, gets the text of `other`.
  for (const { group, prefix, name, message } of otherForms) {
    const form = splitPluralForm(name, pluralSeparator);
    if (!form || isPlain(prefix + name)) continue;
    for (const category of rareCategories(file.locale, form.ordinal)) {
      const rare = pluralPath({ ...form, category }, pluralSeparator);
      if (isPlain(prefix + rare) || compiled.paths.has(prefix + rare)) continue;
      if (isGroup(group[rare])) continue;
      setEntry(group, rare, message);
      compiled.paths.add(prefix + rare);
    }
  }
  return compiled;
}

/** A compiled file, with what it was told of the source's keys. */
const known = new WeakMap<LocaleFile, { compiled: CompiledFile; answers: Map<string, boolean> }>();

/** A save of the source leaves a translation as compiled, unless it changes one of its own keys. */
export function compileFile(model: CatalogModel, file: LocaleFile): CompiledFile {
  const source = sourceFiles(model).get(file.namespace);
  const plain = source && plainPathsOf(model, source);
  const isPlain = (path: string): boolean => plain?.has(path) ?? false;
  return memo(file, 'compiled', [plain], () => {
    const last = known.get(file);
    if (last && [...last.answers].every(([path, answer]) => isPlain(path) === answer))
      return last.compiled;
    const answers = new Map<string, boolean>();
    const compiled = compile(model, file, (path) => {
      const answer = isPlain(path);
      answers.set(path, answer);
      return answer;
    });
    known.set(file, { compiled, answers });
    return compiled;
  });
}

/**
 * The source's keys that have no text. i18next shows such a key, with its placeholders filled in.
 * One with none is here only to be listed in its group, which a sentence or an array's item is not.
 */
export function compileUntranslatedKeys(model: CatalogModel, file: LocaleFile): CompiledFile {
  return memo(file, 'untranslated keys', [], () => {
    const compiled = emptyFile(file);
    const compileText = textCompiler(model, compiled);
    for (const message of messagesOf(model, file).values()) {
      const blank = message.forms.find((form) => !file.texts.get(form));
      const parts = blank && compileText(textOf(model, message, blank), blank);
      const isListed = message.kind === 'text' && !/\s|\.\d+$/.test(message.path);
      if (parts && (Array.isArray(parts) || isListed)) setEntry(compiled.tree, message.path, parts);
    }
    return { ...compiled, locale: '' };
  });
}
