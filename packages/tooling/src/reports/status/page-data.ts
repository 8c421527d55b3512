import {
  type CatalogContext,
  keyOf,
  type LocaleFile,
  type Message,
  sourceFiles,
  translatable,
  translationsIn,
} from '@keyrail/i18n/node';

/** A message's text in one locale, or why it has none. */
export type Cell = string | ['missing' | 'empty' | 'inherited'];

/** A plural's forms stand on a line each, after their suffixes. */
function textsOf({ alignments }: CatalogContext, file: LocaleFile): Map<Message, string> {
  const texts = new Map<Message, string>();
  const alignment = alignments.get(file);
  for (const [path, message] of alignment ? translationsIn(alignment) : []) {
    const text = file.texts.get(path);
    if (!text) continue;
    const line = path === message.path ? text : `${path.slice(message.path.length)}: ${text}`;
    texts.set(message, texts.has(message) ? `${texts.get(message)}\n${line}` : line);
  }
  return texts;
}

/** The side-by-side view: each key with its namespace, and for each locale a cell for each key. */
export function sideBySide(
  context: CatalogContext,
  locales: string[],
): { keys: [key: string, namespace: string][]; cells: Map<string, Cell[]> } {
  const { model, coverage } = context;
  const messages = [...sourceFiles(model).values()].flatMap((file) => translatable(model, file));
  const cellsOf = (locale: string): Cell[] => {
    const cells = new Map<Message, Cell>(
      [...(model.locales.get(locale)?.values() ?? [])].flatMap((file) => [
        ...textsOf(context, file),
      ]),
    );
    const read = coverage.filter((each) => each.locale === locale);
    for (const entry of read) {
      for (const state of ['missing', 'empty'] as const)
        for (const message of entry[state]) cells.set(message, [state]);
    }
    const namespaces = new Set(read.map(({ namespace }) => namespace));
    const blank = ({ file }: Message): Cell => [
      locale === model.source ? 'empty' : namespaces.has(file.namespace) ? 'inherited' : 'missing',
    ];
    return messages.map((message) => cells.get(message) ?? blank(message));
  };
  return {
    keys: messages.map(({ file, path }) => [keyOf(model, file.namespace, path), file.namespace]),
    cells: new Map(
      [...new Set([model.source, ...locales])].map((locale) => [locale, cellsOf(locale)]),
    ),
  };
}
