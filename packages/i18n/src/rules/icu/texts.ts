import { type Alignment, translationsIn } from '../../catalog/align.js';
import { type Call, callsAt } from '../../catalog/calls.js';
import type { CodeFacts } from '../../catalog/code-facts.js';
import type { CatalogModel, LocaleFile } from '../../catalog/model.js';
import { positionInText } from '../../catalog/positions.js';
import { type Argument, argumentsOf } from '../../message/arguments.js';
import { hasIcuSyntax } from '../../message/syntaxes/icu.js';
import type { ParsedMessage } from '../../message/tree.js';

export interface IcuMessage extends ParsedMessage {
  text: string;
  args: Map<string, Argument>;
}

export interface IcuText extends IcuMessage {
  file: LocaleFile;
  path: string;
  calls: Call[];
  /** The source's text. Absent in the source locale, and where either of the two does not parse. */
  original: IcuMessage | undefined;
}

/** The texts in use that have ICU syntax, or whose source has. What only `t.raw` reads is not ICU. */
export function icuTexts(
  model: CatalogModel,
  code: CodeFacts,
  alignments: Iterable<Alignment>,
): IcuText[] {
  function read(text: string, locale: string): IcuMessage {
    const parsed = model.syntax.parse(text, locale);
    return { ...parsed, text, args: argumentsOf(parsed.nodes) };
  }

  const originals = new Map<string, IcuMessage>();
  function readOriginal(text: string): IcuMessage {
    const original = originals.get(text) ?? read(text, model.source);
    originals.set(text, original);
    return original;
  }

  const texts: IcuText[] = [];
  for (const alignment of alignments) {
    const { file } = alignment;
    for (const [path, message] of translationsIn(alignment)) {
      const text = file.texts.get(path);
      const sourceText = file === message.file ? undefined : message.file.texts.get(path);
      if (!text || !(hasIcuSyntax(text) || hasIcuSyntax(sourceText ?? ''))) continue;
      const allCalls = callsAt(model, code, file.namespace, path);
      const calls = allCalls.filter(({ kind }) => kind !== 'raw');
      if (calls.length === 0 && allCalls.length > 0) continue;
      const own = read(text, file.locale);
      const original = sourceText && !own.fault ? readOriginal(sourceText) : undefined;
      texts.push({ ...own, file, path, calls, original: original?.fault ? undefined : original });
    }
  }
  return texts;
}

interface Location {
  file: LocaleFile;
  path: string;
  line?: number;
  column?: number;
}

/** The place of a problem: an offset in the message, or else its key. */
export function at({ file, path }: IcuText, offset = -1): Location {
  return { file, path, ...(offset >= 0 && positionInText(file, path, offset)) };
}

export const braced = (name: string): string => `{${name}}`;
