import { nearest } from '@keyrail/core/internal';
import type { Call } from '../catalog/calls.js';
import { splitPluralForm } from '../catalog/plurals.js';
import type { CatalogContext } from './context.js';
import { defineRule, type TextProblem } from './define-rule.js';
import { checkUnknownArguments } from './icu/arguments.js';
import { callsOfText } from './text-calls.js';
import { lackingNames, type MarkedText, singleBraceNames, spelled } from './texts.js';
import { listed } from './words.js';

const rootOf = (name: string): string => name.split('.')[0] ?? name;

/** The names in a translation that not every call is known to fill. */
export function unknownNames(context: CatalogContext, text: MarkedText): string[] {
  const { original, placeholders } = text;
  if (!original) return [];
  const isFilled = (name: string): boolean => {
    const calls = callsOfText(context, text);
    return (
      context.code.defaultVariables.includes(name) ||
      (calls.length > 0 && calls.every(({ passed }) => passed.has(name)))
    );
  };
  const unknown = placeholders
    .map(({ name }) => name)
    .filter((name) => !original.names.has(name) && name && !/[{}]/.test(name))
    .filter((name) => !isFilled(name) && !isFilled(rootOf(name)));
  return unknown.length > 1 ? [...new Set(unknown)] : unknown;
}

/** Whether no call is sure to leave a name unfilled. */
function mayBePassed(context: CatalogContext, text: MarkedText, name: string): boolean {
  const calls = callsOfText(context, text);
  const seen = calls.filter(({ kind }) => kind !== 'unseen');
  // The values may also come in i18next's `replace` option.
  const mayFill = ({ passed, isOpen }: Call): boolean =>
    isOpen || passed.has(rootOf(name)) || passed.has('replace');
  return seen.length > 0 ? seen.every(mayFill) : calls.some(mayFill);
}

/** `{Nummer}` for `{number}`. i18next fills neither, but the app or a plugin may fill the source's. */
function findRenamedArgument(source: string, text: MarkedText): TextProblem | undefined {
  if (!text.counterpart) return undefined;
  const own = singleBraceNames(text);
  const originals = singleBraceNames(text.counterpart);
  const unknown = own.find((name) => !originals.includes(name));
  const lacking = originals.filter((name) => !own.includes(name));
  if (unknown === undefined || lacking.length === 0) return undefined;
  return {
    file: text.file,
    path: text.path,
    message: `{${unknown}} is not in the ${source} text, so whatever fills {${lacking[0]}} misses it.`,
    fix: `Write {${nearest(unknown, lacking) ?? lacking[0]}}.`,
    isWarning: true,
  };
}

export const placeholderUnknown = defineRule({
  code: 'placeholder-unknown',
  severity: 'error',
  summary: 'A translation has a placeholder that the source lacks',
  checkIcu: checkUnknownArguments,
  *check(context) {
    const { model } = context;
    for (const text of context.texts) {
      const renamed = findRenamedArgument(model.source, text);
      if (renamed) yield renamed;
      for (const name of unknownNames(context, text)) {
        const known = [...(text.original?.names ?? [])];
        const lacking = lackingNames(text);
        const meant = nearest(name, lacking) ?? (lacking.length === 1 ? lacking[0] : undefined);
        const inSingleBraces = text.counterpart ? singleBraceNames(text.counterpart) : [];
        const choices =
          listed([
            ...known.map((each) => spelled(model, each)),
            ...inSingleBraces.map((each) => `{${each}}`),
          ]) || 'no placeholders';
        // Only a call with a count selects a plural form, and an object may have more properties.
        const mayBeFilled =
          (name === 'count' && splitPluralForm(text.path, model.syntax.pluralSeparator)) ||
          (name.includes('.') && known.some((each) => rootOf(each) === rootOf(name)));
        yield {
          file: text.file,
          path: text.path,
          message: `${spelled(model, name)} is not in the ${model.source} text, so nothing fills it.`,
          fix: meant
            ? `Write ${spelled(model, meant)}.`
            : `The ${model.source} text has ${choices}.`,
          isWarning: Boolean(mayBeFilled) || mayBePassed(context, text, name),
        };
      }
    }
  },
});
