import { nearest } from '@keyrail/core/internal';
import { pluralCategories, pluralRulesOf } from '../../catalog/plurals.js';
import { argumentsOf } from '../../message/arguments.js';
import type { Choice } from '../../message/tree.js';
import type { CatalogContext } from '../context.js';
import type { TextProblem } from '../define-rule.js';
import { listed } from '../words.js';
import { findSwallowed } from './apostrophes.js';
import { at, braced, type IcuText } from './texts.js';

/** The arguments of a translation that the source lacks, and that not every call passes. */
function unknownNames({ code }: CatalogContext, { args, original, calls }: IcuText): string[] {
  const isFilled = (name: string): boolean =>
    code.defaultVariables.includes(name) ||
    (calls.length > 0 && calls.every(({ passed }) => passed.has(name)));
  return [...args.keys()].filter((name) => original && !original.args.has(name) && !isFilled(name));
}

const lackingNames = ({ args, original }: IcuText): string[] =>
  [...(original?.args.keys() ?? [])].filter((name) => !args.has(name));

export function* checkUnknownArguments(context: CatalogContext): Generator<TextProblem> {
  const { source } = context.model;
  for (const text of context.icuTexts) {
    for (const name of unknownNames(context, text)) {
      const lacking = lackingNames(text);
      const meant = nearest(name, lacking) ?? (lacking.length === 1 ? lacking[0] : undefined);
      const known = listed([...(text.original?.args.keys() ?? [])].map(braced)) || 'no arguments';
      yield {
        ...at(text),
        message: `${braced(name)} is not in the ${source} text, so nothing fills it.`,
        fix: meant ? `Write ${braced(meant)}.` : `The ${source} text has ${known}.`,
        isWarning:
          text.calls.length > 0 &&
          text.calls.every(({ passed, isOpen }) => isOpen || passed.has(name)),
      };
    }
  }
}

/** "One file" needs no number in German. In Russian it does, because 21 selects that branch too. */
function branchWithoutNumber({ file }: IcuText, plural: Choice): string | undefined {
  const shows = (category: string): boolean =>
    Boolean(argumentsOf(plural.branches.get(category) ?? []).get(plural.name)?.isShown);
  if (plural.kind === 'select' || !shows('other')) return undefined;
  const { numbers } = pluralRulesOf(file.locale, plural.kind === 'ordinal');
  return pluralCategories.find(
    (category) =>
      plural.branches.has(category) && (numbers.get(category)?.length ?? 0) > 2 && !shows(category),
  );
}

export function* checkMissingArguments(context: CatalogContext): Generator<TextProblem> {
  const { source } = context.model;
  for (const text of context.icuTexts) {
    const { original, args } = text;
    if (!original) continue;
    // A language may have no use for a value that only chooses a branch.
    const lacking = [...original.args].flatMap(([name, { isShown }]) =>
      isShown && !args.get(name)?.isShown ? name : [],
    );
    // A misspelt or a swallowed name is reported as that.
    if (lacking.length > unknownNames(context, text).length && !findSwallowed(text)) {
      yield {
        ...at(text),
        message: `The translation leaves out ${listed(lacking.map(braced))}.`,
        fix: `The ${source} text is "${original.text}".`,
      };
    }
    for (const plural of [...args.values()].flatMap(({ choices }) => choices)) {
      const category = branchWithoutNumber(text, plural);
      if (!category) continue;
      yield {
        ...at(text, plural.start),
        message: `The branch "${category}" leaves out the number, though many counts select it in ${text.file.locale}.`,
        fix: 'Put # in it. A text for just one count goes in a branch such as =1.',
      };
    }
  }
}
