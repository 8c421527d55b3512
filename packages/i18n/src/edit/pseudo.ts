import { sourceFiles } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { createIcuParser, hasIcuChoice, hasIcuSyntax } from '../message/syntaxes/icu.js';
import { literalsOf } from '../message/syntaxes/icu-literals.js';
import type { Part } from '../message/tree.js';
import { EditRefused, type FileEdit, fileFor } from './edit.js';
import { replaceTexts } from './json-strings.js';

const plain = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const accented = 'áƀçďéƒĝĥíĵķľɱñóþǫŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽṀÑÓÞǪŔŠŤÚṼŴẊÝŽ';

/** Tags, entities, addresses and ICU's `{name}` keep their spelling. `\0` stands for a placeholder. */
const fixed =
  /(<\/?[\p{L}\w-]+(?:\s[^<>]*)?\/?>|&#?\w+;|\bhttps?:\/\/[^\s<\0]+|\{\s*[\p{L}\w.$-]+\s*(?:,[^{}]*)?\}|\0)/u;

const isPseudo = (text: string): boolean => /^\[.*~\]$/s.test(text);

/** Words, or syntax that keeps its spelling. */
type Piece = Part | { type: 'syntax'; text: string };

const parseIcu = createIcuParser({ hasLooseTags: true });

/** The pieces of a text, which give it back when joined. `undefined` for ICU that does not parse. */
function piecesOf(model: CatalogModel, text: string): Piece[] | undefined {
  const { name, split } = model.syntax;
  // A plugin may read ICU in a catalog that is not declared as such.
  const isIcu = name === 'icu' ? hasIcuSyntax(text) : hasIcuChoice(text);
  if (!isIcu) return split(text);
  if (parseIcu(text, model.source).fault) return undefined;
  const pieces: Piece[] = [];
  let copied = 0;
  for (const { start, end } of literalsOf(text, model.source)) {
    pieces.push({ type: 'syntax', text: text.slice(copied, start) });
    pieces.push(...split(text.slice(start, end)));
    copied = end;
  }
  return [...pieces, { type: 'syntax', text: text.slice(copied) }];
}

/** `Save {{name}}` gives `[Šáṽé {{name}} ~~~]`: about two fifths longer, and more if it is short. */
export function pseudoText(model: CatalogModel, text: string): string {
  const parts = piecesOf(model, text) ?? [];
  const [only] = parts;
  // A reference by itself may stand for a list, and its target is changed anyway.
  if (
    !only ||
    text.includes('\0') ||
    (parts.length === 1 && typeof only !== 'string' && only.type === 'reference')
  )
    return text;
  const kept = parts.flatMap((part) => (typeof part === 'string' ? [] : part.text));
  let length = 0;
  const changed = parts
    .map((part) => (typeof part === 'string' ? part : '\0'))
    .join('')
    .split(fixed)
    .map((piece, index) => {
      if (index % 2) return piece;
      length += piece.length;
      return piece.replace(/[a-z]/gi, (letter) => accented.charAt(plain.indexOf(letter)));
    })
    .join('')
    .replaceAll('\0', () => kept.shift() ?? '');
  // In words, so that a line can still break.
  const padding = '~'.repeat(Math.max(2, Math.ceil(length * 0.4))).replace(/~{8}(?=~)/g, '$& ');
  return `[${changed} ${padding}]`;
}

/** A copy of the source locale's files. It replaces only what an earlier run wrote. */
export function planPseudo(model: CatalogModel, locale: string): FileEdit[] {
  if (locale === model.source) throw new EditRefused(`${locale} is the source locale.`);
  for (const file of model.locales.get(locale)?.values() ?? []) {
    const originals = sourceFiles(model).get(file.namespace)?.texts;
    const real = [...file.texts].find(
      ([path, text]) =>
        !isPseudo(text) &&
        (piecesOf(model, text)
          ? pseudoText(model, text) !== text
          : text !== originals?.get(path)) &&
        !/^(true|false|[\d.e+-]+)$/.test(text),
    );
    if (real)
      throw new EditRefused(
        `${file.file} has a real translation of "${real[0]}". Choose another --locale.`,
      );
  }
  return [...sourceFiles(model).values()].flatMap((source) => {
    const before = model.locales.get(locale)?.get(source.namespace)?.text;
    const after = replaceTexts(source, (_, text) => pseudoText(model, text));
    return after === before
      ? []
      : { file: fileFor(model, locale, source.namespace), before, after };
  });
}
