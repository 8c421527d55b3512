import { pluralCategories, pluralRulesOf } from '../../catalog/plurals.js';
import type { Choice } from '../../message/tree.js';
import type { CatalogContext } from '../context.js';
import type { TextProblem } from '../define-rule.js';
import { listed } from '../words.js';
import { at, type IcuText } from './texts.js';

const pluralsOf = ({ args }: IcuText): Choice[] =>
  [...args.values()].flatMap(({ choices }) => choices.filter(({ kind }) => kind !== 'select'));

/** A category without a branch, and the counts that therefore get `other`. */
interface Lacking {
  category: string;
  counts: number[];
}

function lackingCategories(locale: string, { kind, branches, offset }: Choice): Lacking[] {
  return [...pluralRulesOf(locale, kind === 'ordinal').numbers].flatMap(([category, numbers]) => {
    if (branches.has(category)) return [];
    const counts = numbers.map((each) => each + offset).filter((each) => !branches.has(`=${each}`));
    return counts.length > 0 ? { category, counts } : [];
  });
}

/** Whether `other` may well be the right words for all the counts that fall to it. */
function mayReadRight({ file, args }: IcuText, plural: Choice, lacking: Lacking[]): boolean {
  const { branches, kind, name, offset } = plural;
  const written = (key: string): string => JSON.stringify(branches.get(key));
  const inflects = [...pluralCategories, `=${offset + 1}`].some(
    (key) => branches.has(key) && written(key) !== written('other'),
  );
  // "File" and "Files" without a number need no more forms, even in Russian.
  if (!inflects || !args.get(name)?.isShown) return true;
  // A category of one number, such as Hebrew `two`, often has the words of `other`.
  const [first, second] = lacking.filter(({ counts }) => counts.length > 1);
  // No whole number is `other` in Russian or Polish, so it is often written as their `many`.
  const isOtherFree = !pluralRulesOf(file.locale, kind === 'ordinal').numbers.has('other');
  return !first || (isOtherFree && !second && first.category !== 'one');
}

export function* checkMissingCategories({ icuTexts }: CatalogContext): Generator<TextProblem> {
  for (const text of icuTexts) {
    const { locale } = text.file;
    for (const plural of pluralsOf(text)) {
      const lacking = lackingCategories(locale, plural);
      if (lacking.length === 0) continue;
      const categories = listed(lacking.map(({ category }) => `"${category}"`));
      const examples = lacking.flatMap(({ counts }) => counts.slice(0, lacking.length > 1 ? 1 : 3));
      yield {
        ...at(text, plural.start),
        message: `The plural lacks ${categories}, which ${locale} needs for counts such as ${listed(examples)}.`,
        fix: 'Add the missing branches. Until then those counts show "other".',
        isWarning: mayReadRight(text, plural, lacking),
      };
    }
  }
}

function fixForBranch(key: string, categories: string[]): string {
  if (key === 'zero') return 'Write =0 for a text that is shown for 0.';
  if (/^=?\d+$/.test(key)) return `Write =${Number(key.replace('=', ''))}.`;
  const isCategory = pluralCategories.some((category) => category === key);
  return `${isCategory ? 'Remove it' : 'Categories stay in English'}. The language has ${listed(categories)}.`;
}

export function* checkExtraCategories({ icuTexts }: CatalogContext): Generator<TextProblem> {
  for (const text of icuTexts) {
    const { locale } = text.file;
    for (const { kind, branches, start } of pluralsOf(text)) {
      const { all } = pluralRulesOf(locale, kind === 'ordinal');
      for (const key of branches.keys()) {
        if (all.includes(key) || key === `=${Number(key.slice(1))}`) continue;
        yield {
          ...at(text, start),
          message: `No count selects "${key}" in ${locale}, so this branch is never shown.`,
          fix: fixForBranch(key, all),
        };
      }
    }
  }
}
