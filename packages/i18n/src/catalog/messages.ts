import type { CatalogModel, LocaleFile } from './model.js';
import {
  legacyPluralBase,
  type PluralForm,
  splitPluralForm,
  wholeNumberCategories,
} from './plurals.js';

/** What one key stands for: a text, a list, or the plural forms that share a base. */
export interface Message {
  file: LocaleFile;
  path: string;
  kind: 'text' | 'list';
  /** The paths of its texts in `file.texts`. Empty for a key that exists only with a context. */
  forms: string[];
  /** Whether it has plural forms that `count` alone selects. */
  cardinal: boolean;
  /** Whether it has `_ordinal_` forms. */
  ordinal: boolean;
  /** The messages that `context` selects. Each is also a message under its own key. */
  contexts?: Map<string, Message>;
}

type Forms = (PluralForm & { path: string })[];

/** Whether any of these texts has `{{count}}`. */
export function showsCount(model: CatalogModel, file: LocaleFile, paths: string[]): boolean {
  return paths.some((path) =>
    model.syntax
      .split(file.texts.get(path) ?? '')
      .some((part) => typeof part !== 'string' && part.type === 'value' && part.name === 'count'),
  );
}

/** Tells plural forms from snake_case such as `step_one` or `reason_other`. */
function arePlural(model: CatalogModel, file: LocaleFile, base: string, forms: Forms): boolean {
  const has = (category: string): boolean => forms.some((form) => form.category === category);
  if (has('other') && (forms.length > 1 || file.texts.has(base))) return true;
  if (forms.some((form) => form.ordinal)) return true;
  const paths = [base, ...forms.map((form) => form.path)];
  return showsCount(model, file, paths) || wholeNumberCategories(file.locale).every(has);
}

function linkContexts(model: CatalogModel, messages: Map<string, Message>): void {
  const separator = model.syntax.contextSeparator;
  // A separator such as `//context:` cannot be a part of an ordinary name.
  const isDistinct = !/^[_\-. ]$/.test(separator);
  for (const message of [...messages.values()]) {
    const { file, path, kind } = message;
    for (let at = path.indexOf(separator, 1); at > 0; at = path.indexOf(separator, at + 1)) {
      const context = path.slice(at + separator.length);
      if (!context || (context.includes('.') && !isDistinct)) continue;
      const basePath = path.slice(0, at);
      let base = messages.get(basePath);
      if (!base && (isDistinct || model.options.contexts?.includes(context))) {
        base = { file, path: basePath, kind, forms: [], cardinal: false, ordinal: false };
        messages.set(basePath, base);
      }
      if (base?.kind !== kind) continue;
      base.contexts ??= new Map();
      base.contexts.set(context, message);
    }
  }
}

function groupMessages(model: CatalogModel, file: LocaleFile): Map<string, Message> {
  const candidates = new Map<string, Forms>();
  for (const path of file.texts.keys()) {
    const form = splitPluralForm(path, model.syntax.pluralSeparator);
    if (form) candidates.set(form.base, [...(candidates.get(form.base) ?? []), { ...form, path }]);
  }
  const pluralForms = new Map<string, PluralForm>();
  for (const [base, forms] of candidates) {
    if (arePlural(model, file, base, forms))
      for (const form of forms) pluralForms.set(form.path, form);
  }

  const messages = new Map<string, Message>();
  for (const formPath of file.texts.keys()) {
    const form = pluralForms.get(formPath);
    const path = form?.base ?? formPath;
    let message = messages.get(path);
    if (!message) {
      message = { file, path, kind: 'text', forms: [], cardinal: false, ordinal: false };
      messages.set(path, message);
    }
    message.forms.push(formPath);
    if (form) message[form.ordinal ? 'ordinal' : 'cardinal'] = true;
  }
  for (const [path, length] of file.lists) {
    if (messages.has(path)) continue;
    const forms = Array.from({ length }, (_, index) => `${path}.${index}`);
    messages.set(path, { file, path, kind: 'list', forms, cardinal: false, ordinal: false });
  }
  linkContexts(model, messages);
  return messages;
}

const grouped = new WeakMap<LocaleFile, Map<string, Message>>();

/** A file's messages by path, in the file's order. */
export function messagesOf(model: CatalogModel, file: LocaleFile): Map<string, Message> {
  const messages = grouped.get(file) ?? groupMessages(model, file);
  grouped.set(file, messages);
  return messages;
}

/** The source locale's files by namespace. */
export function sourceFiles(model: CatalogModel): Map<string, LocaleFile> {
  return model.locales.get(model.source) ?? new Map();
}

/** The source message that has a path, or of which some language could have it as a plural form. */
export function sourceMessageAt(
  model: CatalogModel,
  namespace: string,
  path: string,
): Message | undefined {
  const file = sourceFiles(model).get(namespace);
  const messages = file && messagesOf(model, file);
  const separator = model.syntax.pluralSeparator;
  return (
    messages?.get(path) ??
    messages?.get(
      splitPluralForm(path, separator)?.base ?? legacyPluralBase(path, separator) ?? path,
    )
  );
}
