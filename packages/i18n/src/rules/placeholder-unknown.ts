import { nearest } from '@keyrail/core/internal';
import { isAlwaysPassed } from '../catalog/calls.js';
import { splitPluralForm } from '../catalog/plurals.js';
import type { CatalogContext } from './context.js';
import { defineRule } from './define-rule.js';
import { lackingNames, type MarkedText, spelled } from './texts.js';
import { listed } from './words.js';

const rootOf = (name: string): string => name.split('.')[0] ?? name;

/** The names in a translation that no call is known to fill. */
export function unknownNames(
  { code }: CatalogContext,
  { original, placeholders }: MarkedText,
): string[] {
  if (!original) return [];
  const unknown = placeholders
    .map(({ name }) => name)
    .filter((name) => !original.names.has(name) && name && !/[{}]/.test(name))
    .filter((name) => !isAlwaysPassed(code, original.message, rootOf(name)));
  return unknown.length > 1 ? [...new Set(unknown)] : unknown;
}

export const placeholderUnknown = defineRule({
  code: 'placeholder-unknown',
  severity: 'error',
  summary: 'A translation has a placeholder that the source lacks',
  *check(context) {
    const { model } = context;
    for (const text of context.texts) {
      for (const name of unknownNames(context, text)) {
        const known = [...(text.original?.names ?? [])];
        const lacking = lackingNames(text);
        const meant = nearest(name, lacking) ?? (lacking.length === 1 ? lacking[0] : undefined);
        const choices = listed(known.map((each) => spelled(model, each))) || 'no placeholders';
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
          isWarning: Boolean(mayBeFilled),
        };
      }
    }
  },
});
