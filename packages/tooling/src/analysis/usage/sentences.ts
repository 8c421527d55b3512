import { type CatalogModel, sourceFiles } from '@keyrail/i18n/node';
import { memoize } from '../../collections.js';
import { sourceTexts } from './key-index.js';

const areOwnTexts = (texts: [path: string, text: string][]): boolean =>
  texts.filter(([path, text]) => path === text).length > texts.length / 2;

/** Whether most keys of the source are their own text, as in `"Save": "Save"`. */
export const hasTextsAsKeys = memoize((model: CatalogModel) => areOwnTexts(sourceTexts(model)));

const isCapitalized = (key: string): boolean => /^\p{Lu}[^._]*$/u.test(key);

/** An app may have names such as `cart.title` for most texts, and `"Library": "Library"` beside them. */
const hasWordsAsKeys = memoize((model: CatalogModel) =>
  areOwnTexts(sourceTexts(model).filter(([path]) => isCapitalized(path))),
);

/** A space, the end of a sentence, or a script that is written without spaces. */
const prose =
  /\s|[!?…。.:]$|[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

/** Whether a key is meant to be shown as it stands, and is no name for a text. */
export function isSentence(model: CatalogModel, key: string): boolean {
  if (prose.test(key)) return true;
  if (/\w[._]\w/.test(key)) return false;
  if (/^\p{Lu}\p{Ll}+$/u.test(key) && hasWordsAsKeys(model)) return true;
  const isEmpty = [...sourceFiles(model).values()].every(({ texts }) => texts.size === 0);
  return isEmpty ? model.syntax.keySeparator === false : hasTextsAsKeys(model);
}
