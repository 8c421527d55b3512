import type { Alignment } from './align.js';
import type { CodeFacts } from './code-facts.js';
import { baseLocales } from './fallbacks.js';
import { type Message, messagesOf, sourceFiles } from './messages.js';
import { type CatalogModel, isUnread, type LocaleFile } from './model.js';
import { isForeignLegacyForm } from './plural-use.js';

/** How much of one namespace one locale has. A plural counts as one message. */
export interface Coverage {
  locale: string;
  namespace: string;
  total: number;
  /** The messages that neither the locale nor a parent of it has. */
  missing: Message[];
  /** Those that it has only as `''` or null. */
  empty: Message[];
}

/** The messages that need a translation. A list counts by its items. */
export function translatable(model: CatalogModel, file: LocaleFile): Message[] {
  return [...messagesOf(model, file).values()].filter(
    ({ kind, forms }) => kind === 'text' && forms.length > 0,
  );
}

/** A text that the files have for a message: `''` if all are empty, `undefined` if there is none. */
function anyText(message: Message, alignments: Alignment[]): string | undefined {
  let found: string | undefined;
  for (const { file, ownForms } of alignments) {
    for (const path of message.forms) found ||= file.texts.get(path) ?? found;
    if (!found) for (const path of ownForms.get(message) ?? []) found ||= file.texts.get(path);
  }
  return found;
}

/** One entry for each locale and source namespace, except where a file could not be read. */
export function measureCoverage(
  model: CatalogModel,
  code: CodeFacts,
  alignments: Map<LocaleFile, Alignment>,
): Coverage[] {
  return [...sourceFiles(model).values()].flatMap((source) => {
    const { namespace } = source;
    const messages = translatable(model, source);
    return [...model.locales.keys()].flatMap((locale): Coverage[] => {
      const chain = [locale, ...baseLocales(model, locale)];
      if (chain.some((each) => isUnread(model, each, namespace))) return [];
      const coverage: Coverage = {
        locale,
        namespace,
        total: messages.length,
        missing: [],
        empty: [],
      };
      if (chain.includes(model.source)) return [coverage];
      const aligned = chain.flatMap((each) => {
        const file = model.locales.get(each)?.get(namespace);
        return (file && alignments.get(file)) ?? [];
      });
      const ownTexts = aligned[0]?.file.texts;
      for (const message of messages) {
        // Most messages are one text, which the locale has.
        if (message.forms[0] === message.path && ownTexts?.get(message.path)) continue;
        const text = anyText(message, aligned);
        if (text || isForeignLegacyForm(model, code, message, locale)) continue;
        (text === undefined ? coverage.missing : coverage.empty).push(message);
      }
      return [coverage];
    });
  });
}
