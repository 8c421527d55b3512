import { type CatalogModel, sourceFiles } from '@keyrail/i18n/node';
import { memoize } from '../../collections.js';

/** Whether most keys of the source are their own text, as in `"Save": "Save"`. */
export const hasTextsAsKeys = memoize((model: CatalogModel): boolean => {
  const texts = [...sourceFiles(model).values()].flatMap((file) => [...file.texts]);
  return texts.filter(([path, text]) => path === text).length > texts.length / 2;
});

/** A space, the end of a sentence, or a script that is written without spaces. */
const prose =
  /\s|[!?…。.:]$|[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

/** Whether a key is meant to be shown as it stands, and is no name for a text. */
export function isSentence(model: CatalogModel, key: string): boolean {
  if (prose.test(key)) return true;
  if (/\w[._]\w/.test(key)) return false;
  const isEmpty = [...sourceFiles(model).values()].every(({ texts }) => texts.size === 0);
  return isEmpty ? model.syntax.keySeparator === false : hasTextsAsKeys(model);
}
