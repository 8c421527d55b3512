import {
  type CatalogContext,
  type Finding,
  keyOf,
  type LocaleFile,
  type Message,
  sourceFiles,
  translatable,
  translationsIn,
} from '@keyrail/i18n/node';
import { codeSpans, type Spans } from './code-spans.js';

/** What the side-by-side view needs of a catalog, apart from its texts. */
export interface CatalogData {
  source: string;
  /** The source comes last. */
  locales: string[];
  namespaces: string[];
  keys: [key: string, namespace: string][];
}

export interface FindingRow extends Pick<Finding, 'severity' | 'code' | 'file' | 'line'> {
  package: string;
  key: string;
  message: Spans;
  fix: Spans;
}

/** The errors come first. */
export function findingRows(findings: (Finding & { package: string })[]): FindingRow[] {
  return findings
    .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .map((finding) => {
      const { severity, code, file, line, key = '', message, fix = '' } = finding;
      const spans = { message: codeSpans(message, finding), fix: codeSpans(fix, finding) };
      return { severity, code, file, line, package: finding.package, key, ...spans };
    });
}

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
): { keys: CatalogData['keys']; cells: Map<string, Cell[]> } {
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
